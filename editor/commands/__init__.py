"""Every command, by menu."""

from . import draw, edit, file, help, plan, view, windows
from .command import Menu


def menus() -> tuple[Menu, ...]:
    return file.menu(), edit.menu(), view.menu(), draw.menu(), plan.menu(), windows.menu(), help.menu()
