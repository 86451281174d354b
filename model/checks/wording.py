"""The parts of findings that several checks share: lists of names, sources and severities."""

from collections.abc import Iterable

from ..core.messages import Message, listed, msg
from ..core.records import Record, Severity
from ..topology.circuits import TrackCircuit
from ..topology.derived import Derived

SEVERITY_NAMES: dict[Severity, Message] = {
    "error": msg("error"),
    "warning": msg("warning"),
    "info": msg("info"),
}


def name_list(derived: Derived, subjects: Iterable[Record | TrackCircuit | str], most: int = 6) -> Message:
    """Records, circuits or ids, as in "21 AT, 22 T and 23 T". Those past `most` are counted."""
    return listed((derived.names.of(s.record if isinstance(s, TrackCircuit) else s) for s in subjects), most)
