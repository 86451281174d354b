"""The Help menu."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QLocale

from .. import dialogs, translations
from ..preferences import remember
from ..wording import tr
from .command import Command, Menu

if TYPE_CHECKING:
    from ..window import Window


def menu() -> Menu:
    return Menu(
        tr("&Help"),
        (
            *_languages(),
            Command("about", tr("About Twinrail"), _about, "info"),
        ),
    )


def _languages() -> list[Menu]:
    """Nothing while English is all there is."""
    names = {code: QLocale(code).nativeLanguageName() or code for code in translations.available()}
    commands = tuple(
        Command(
            f"language.{code}",
            name,
            partial(_choose_language, code),
            checked=lambda w, code=code: w.appearance.language == code,
        )
        for code, name in ({"": tr("As the system"), "en": "English"} | names).items()
    )
    return [Menu(tr("Language"), commands)] if names else []


def _choose_language(code: str, window: "Window") -> None:
    window.appearance.language = code
    remember(language=code)
    window.workspace.say(tr("The language changes at the next start"))


def _about(window: "Window") -> None:
    text = tr(
        "Twinrail is a design aid, not a certified tool. Its findings and ratings come from a model, "
        "some of whose values are assumed. They do not replace a signalling engineer's check, "
        "or tests on site."
    )
    dialogs.inform(window, tr("Twinrail draws, checks and rates track circuit plans."), text)
