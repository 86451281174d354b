"""Words on screen: translating ours, and keeping the user's as plain text."""

import html

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel

from ...model.core.records import Node, Record, kind_of
from .phrasebook import Phrasebook

CONTEXT, ENGINE_CONTEXT = "Twinrail", "Engine"
TRANSLATED: dict[str, str] = {}  # Filled at the start, by `translations.install`.
PHRASEBOOK = Phrasebook()  # Likewise.


def tr(text: str) -> str:
    return TRANSLATED.get(text, text)


def told(text: str) -> str:
    """What the engine wrote, such as a finding, in the user's language if it can be."""
    return PHRASEBOOK.translate(text)


def tr_noop(text: str) -> str:
    """Marks a string that is declared on import, and passed through `tr` when it is shown."""
    return text


def word(key: str) -> str:
    """A key of the model, such as `buffer_stop`, as a caption."""
    return tr(spell(key))


def spell(key: str) -> str:
    return key.replace("_", " ").capitalize()


def noun(record: Record) -> str:
    return word(record.type if isinstance(record, Node) else kind_of(record))


def caption(record: Record) -> str:
    return f"{noun(record)} {getattr(record, 'name', '') or record.id}"


def tooltip(text: str) -> str:
    """Qt guesses whether a tooltip is markup, so text is always escaped and passed as markup."""
    return f"<p style='white-space:pre-wrap'>{html.escape(text)}</p>" if text else ""


def label(text: str = "", role: str = "", wrap: bool = False) -> QLabel:
    """A label that never reads its text as markup. The theme styles it by `role`."""
    made = QLabel()
    made.setTextFormat(Qt.TextFormat.PlainText)
    made.setText(text)
    made.setWordWrap(wrap)
    made.setProperty("role", role)
    return made


def disclaimer() -> str:
    return tr("A design aid, not a certified tool")


def sheet_languages() -> dict[str, str]:
    """The choices for the language of a plan's sheets, each under its own name."""
    named = {"en": "English", "nl": "Nederlands", "no": "Norsk", "sv": "Svenska"}
    return {"automatic": tr("Automatic"), **named}
