"""The Draw menu: a command for each tool that has a button."""

from itertools import groupby

from ..i18n.text import tr
from ..tools import TOOLS
from ..tools.tool import Tool
from .command import Command, Menu


def menu() -> Menu:
    items: list[Command | Menu | None] = []
    for _, tools in groupby((tool for tool in TOOLS if tool.icon), key=lambda tool: tool.group):
        for flyout, members in groupby(tools, key=lambda tool: tool.flyout):
            commands = tuple(map(_command, members))
            items += (Menu(tr(flyout), commands),) if flyout else commands
        items.append(None)
    return Menu(tr("&Draw"), tuple(items))


def commands_of(group: str) -> list[Command]:
    """For another menu: those of a group of tools that have no button."""
    return [_command(tool) for tool in TOOLS if tool.group == group and not tool.icon]


def _command(tool: type[Tool]) -> Command:
    return Command(
        f"tool.{tool.key}",
        tr(tool.title),
        lambda w: w.toolbox.choose(tool.key),
        tool.icon,
        (tool.shortcut,) if tool.shortcut else (),
        checked=lambda w: w.toolbox.tool.key == tool.key,
        toolbar="tools" if tool.icon else "",
        flyout=tool.flyout and tr(tool.flyout),
        context=tool.key == "move",
    )
