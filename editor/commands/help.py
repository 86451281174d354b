"""The Help menu."""

from functools import partial

from PySide6.QtCore import QLocale

from .. import i18n
from ..dialogs.manual.window import show_manual
from ..i18n.text import tr
from ..support.preferences import remember
from ..widgets import message_boxes
from .command import Command, Menu, Shell


def menu() -> Menu:
    return Menu(
        tr("&Help"),
        (
            Command("first_steps", tr("First steps"), _first_steps, shortcuts=("F1",)),
            Command("manual", tr("Manual"), lambda w: show_manual(w.widget), shortcuts=("Shift+F1",)),
            *_languages(),
            Command("about", tr("About Twinrail"), _about, "info"),
        ),
    )


def _languages() -> list[Menu]:
    """Nothing while English is all there is."""
    names = {code: QLocale(code).nativeLanguageName() or code for code in i18n.available()}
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


def _choose_language(code: str, window: Shell) -> None:
    window.appearance.language = code
    remember(language=code)
    window.workspace.show_status(tr("The language changes at the next start"))


def _first_steps(window: Shell) -> None:
    steps = (
        tr("T draws track, L a passing loop and V a crossover. Type a number for a real length."),
        tr("B places a boundary between circuits, F a feed and R a relay."),
        tr("Ctrl+D designs the rest. Click a finding or a circuit to go to it."),
        tr("Q is the fault probe, and Ctrl+1 to Ctrl+6 are the views."),
        tr("Type MOVE, COPY, TRIM or another AutoCAD word, and press Enter. F8 is ortho."),
        tr("Esc puts a tool down, and Space takes it up again. Ctrl+K finds any command by name."),
    )
    message_boxes.inform(window.widget, tr("A key picks a tool at once, without Enter."), "\n\n".join(steps))


def _about(window: Shell) -> None:
    text = tr(
        "Twinrail is a design aid, not a certified tool. Its findings and ratings come from a model, "
        "some of whose values are assumed. They do not replace a signalling engineer's check, "
        "or tests on site."
    )
    message_boxes.inform(window.widget, tr("Twinrail draws, checks and rates track circuit plans."), text)
