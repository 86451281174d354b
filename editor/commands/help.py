"""The Help menu."""

from typing import TYPE_CHECKING

from .. import dialogs
from ..wording import tr
from .command import Command, Menu

if TYPE_CHECKING:
    from ..window import Window


def menu() -> Menu:
    return Menu(tr("&Help"), (Command("about", tr("About Twinrail"), _about, "info"),))


def _about(window: "Window") -> None:
    text = tr(
        "Twinrail is a design aid, not a certified tool. Its findings and ratings come from a model, "
        "some of whose values are assumed. They do not replace a signalling engineer's check, "
        "or tests on site."
    )
    dialogs.inform(window, tr("Twinrail draws, checks and rates track circuit plans."), text)
