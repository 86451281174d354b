"""Words on screen: translating ours, and keeping the user's as plain text."""

import html

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel

from ...model.core.messages import Message, MessagePart, capitalised, parts, render
from ...model.core.records import Node, Record, kind_of
from ...model.topology.derived import Derived

# Both are set at the start, by `i18n.install`.
TRANSLATED: dict[str, str] = {}
message_language = "en"


def tr(text: str) -> str:
    """One of the editor's own strings, in the user's language."""
    return TRANSLATED.get(text, text)


def current_language() -> str:
    """The code of the language in which the editor shows messages, such as "nl"."""
    return message_language


def tr_message(text: str) -> str:
    """A `Message` of the engine, such as a finding, in the user's language. Plain text stays as it is."""
    return render(text, message_language)


def message_parts(text: str) -> list[MessagePart]:
    """As `tr_message`, in pieces, each with the object or place that it names."""
    return list(parts(text, message_language))


def compose(template: str, /, **arguments: object) -> Message:
    """As `template.format`, for a template from `tr`. Messages among the arguments keep their links."""
    return Message(template, arguments)


def tr_noop(text: str) -> str:
    """Marks a string that is declared on import, and passed through `tr` when it is shown."""
    return text


def tr_key(key: str) -> str:
    """A key of the model, such as `buffer_stop`, as a caption."""
    return tr(humanise(key))


def humanise(key: str) -> str:
    """A key as English words: `buffer_stop` gives "Buffer stop"."""
    return key.replace("_", " ").capitalize()


def noun(record: Record) -> str:
    """What kind of object it is, as a caption."""
    return tr_key(record.type if isinstance(record, Node) else kind_of(record))


def caption(derived: Derived, record: Record) -> str:
    """An object as the sheet names it, such as "Turnout 21A" or "The relay of 21 AT at 42+050"."""
    return tr_message(capitalised(derived.names.of(record)))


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
