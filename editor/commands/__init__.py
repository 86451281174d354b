"""Every command, by menu."""

from . import draw, edit, file, help, plan, view
from .command import Menu


def menus() -> tuple[Menu, ...]:
    return file.menu(), edit.menu(), view.menu(), draw.menu(), plan.menu(), help.menu()
