"""Tells whether a text can be translated whole, and whether it shows an id of its plan."""

import re

from twinrail.model.catalogue import circuit_types
from twinrail.model.core.messages import Message, parts
from twinrail.model.records import Circuit, Record, Waiver
from twinrail.model.rules import CHECK_KEYS, limit_titles, rule_sets

_WORD = re.compile(r"[^\W\d][\w-]+")
_UNITS_AND_SYMBOLS = "Hz km mm VA Ah mH ac dc AC DC"
_TEXT_FIELDS = ("name", "line", "text", "reason", "by", "date", "rail_profile", "source_id")


def users_words(*plans):
    """The words that stay as they are in every language: the user's own, keys of the file, and units."""
    texts = [_UNITS_AND_SYMBOLS, *CHECK_KEYS, *limit_titles()]
    for plan in plans:
        header = plan.header
        texts += [
            header.title,
            header.project,
            header.number,
            header.revision,
            header.drawn_by,
            header.checked_by,
        ]
        texts += [*rule_sets(header), *(label for entry in header.numbers for label in entry.labels.values())]
        for name, kind in circuit_types(plan).items():
            texts += [name, *kind.values, *kind.settings]
        for record in plan.all(Record):
            texts += [*(getattr(record, name, "") for name in _TEXT_FIELDS), *getattr(record, "settings", ())]
            texts += [record.type] if isinstance(record, Circuit) else []
            texts += record.accepted if isinstance(record, Waiver) else []
    return set(_WORD.findall(" ".join(texts)))


def wording_faults(text, allowed, ids):
    """The plain English that is left in a text, and the ids that it shows."""
    plain = " ".join(part.text for part in parts(text, "en") if part.verbatim)
    words = [word for word in _WORD.findall(plain) if word not in allowed]
    shown = [
        word for word in re.findall(r"[\w#]+", text) if word.partition("#")[0] in ids and word not in allowed
    ]
    return [*(f"English: {word}" for word in words), *(f"id: {word}" for word in shown)]


def assert_translatable(text, allowed, ids):
    assert isinstance(text, Message), text
    assert wording_faults(text, allowed, ids) == [], text
