"""The parts of findings that several checks share: lists of names, sources and severities."""

from collections.abc import Iterable

from ..core.messages import Message, joined, listed, msg
from ..core.records import Record, Severity
from ..topology.circuits import TrackCircuit
from ..topology.derived import Derived

SEVERITY_NAMES: dict[Severity, Message] = {
    "error": msg("error"),
    "warning": msg("warning"),
    "info": msg("info"),
}
# Our own words in a source. The title of a publication is not translated.
_SOURCE_WORDS: dict[str, Message] = {
    str(words): words
    for words in (msg("assumed"), msg("fitted"), msg("published"), msg("the plan"), msg("margin: assumed"))
}


def name_list(derived: Derived, subjects: Iterable[Record | TrackCircuit | str], most: int = 6) -> Message:
    """Records, circuits or ids, as in "21 AT, 22 T and 23 T". Those past `most` are counted."""
    return listed((derived.names.of(s.record if isinstance(s, TrackCircuit) else s) for s in subjects), most)


def source_text(*sources: str) -> Message:
    """The sources of limits or catalogue values, each once, for `Finding.source`."""
    pieces = (piece for source in dict.fromkeys(sources) for piece in source.split("; "))
    return joined((_SOURCE_WORDS.get(piece, piece) for piece in pieces), "; ")
