"""The Draw menu: a command for each tool."""

from itertools import groupby

from ..i18n.text import tr
from ..tools import TOOLS
from ..tools.tool import Tool
from .command import Command, Menu


def menu() -> Menu:
    items: list[Command | None] = []
    for _, tools in groupby(TOOLS, key=lambda tool: tool.group):
        items += (*map(_command, tools), None)
    return Menu(tr("&Draw"), tuple(items))


def _command(tool: type[Tool]) -> Command:
    return Command(
        f"tool.{tool.key}",
        tr(tool.title),
        lambda w: w.toolbox.choose(tool.key),
        tool.icon,
        (tool.shortcut,) if tool.shortcut else (),
        checked=lambda w: w.toolbox.tool.key == tool.key,
        toolbar="tools",
    )
