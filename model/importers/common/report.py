"""What an import read, repaired, assumed and left out."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ...core.messages import Message, joined, msg
from ...core.node_kinds import BUFFER_STOP, DIAMOND, DOUBLE_SLIP, LINK, OPEN_END, SINGLE_SLIP, TURNOUT

# Each remark, with the names of the objects that it is about. One about the whole file has none.
Remarks = dict[Message, list[str]]

_SUFFIX = re.compile(r" (\([^()]*\)|[A-Z])$")
_PLURALS = {
    "axle_counter": msg("axle counters"),
    BUFFER_STOP: msg("buffer stops"),
    "centre_line": msg("centre lines"),
    "circuit": msg("circuits"),
    "derailer": msg("derailers"),
    DIAMOND: msg("diamonds"),
    DOUBLE_SLIP: msg("double slips"),
    "impedance_bond": msg("impedance bonds"),
    "joint": msg("joints"),
    "level_crossing": msg("level crossings"),
    LINK: msg("links"),
    OPEN_END: msg("open ends"),
    "signal": msg("signals"),
    SINGLE_SLIP: msg("single slips"),
    "track": msg("tracks"),
    TURNOUT: msg("turnouts"),
}


class ReportedPlace(NamedTuple):
    """Something that has no name in the file. The report names it by its place in the finished plan."""

    track: str  # The id of a track of the plan.
    at_m: float
    section_m: float | None = None  # If it is the section at this place: its length.


@dataclass
class Report:
    """`str(report)` is the report in English, and `message()` can be rendered in any language."""

    source: str = ""  # The format and its version.
    situation: str = ""
    area: str = ""
    situations: tuple[str, ...] = ()  # All that the file offers.
    read: Counter[str] = field(default_factory=Counter)  # By `plural_noun`.
    repaired: Remarks = field(default_factory=dict)
    assumed: Remarks = field(default_factory=dict)
    left_out: Remarks = field(default_factory=dict)
    unused: Counter[str] = field(default_factory=Counter)  # Kinds of object that a plan has no place for.
    # The places that have no name yet, each with its group and its remark.
    _places: list[tuple[Remarks, Message, ReportedPlace]] = field(default_factory=list, repr=False)

    def repair(self, remark: Message, *objects: str | ReportedPlace) -> None:
        self._add(self.repaired, remark, objects)

    def assume(self, remark: Message, *objects: str | ReportedPlace) -> None:
        self._add(self.assumed, remark, objects)

    def leave_out(self, remark: Message, *objects: str | ReportedPlace) -> None:
        self._add(self.left_out, remark, objects)

    def forget(self, names: set[str]) -> None:
        """Remove these objects, also where a note in brackets or a leg's letter follows the name."""
        for remarks in (self.repaired, self.assumed, self.left_out):
            for remark, objects in list(remarks.items()):
                remarks[remark] = [
                    name for name in objects if names.isdisjoint((name, _SUFFIX.sub("", name)))
                ]
                if objects and not remarks[remark]:
                    del remarks[remark]

    def move_places(self, new_place: Callable[[ReportedPlace], ReportedPlace | None]) -> None:
        """Follow a change of the plan. A place for which `new_place` gives None is removed."""
        places, self._places = self._places, []
        for remarks, remark, place in places:
            if moved := new_place(place):
                self._places.append((remarks, remark, moved))
        remaining = {remark for _, remark, _ in self._places}
        for remarks, remark, _ in places:
            if remark not in remaining and not remarks.get(remark):
                remarks.pop(remark, None)

    def name_places(self, name_of: Callable[[ReportedPlace], str]) -> None:
        """Add the places to their remarks. Call it when the plan is finished."""
        for remarks, remark, place in self._places:
            remarks[remark].append(name_of(place))
        self._places = []

    def message(self, examples: int | None = 3) -> Message:
        """The whole report, in lines. Each remark names up to `examples` objects, or all if that is None."""
        heading = joined((self.source, self.situation), ", ")
        if others := [name for name in self.situations if name != self.situation]:
            heading = msg("{file} (the file also holds {others})", file=heading, others=", ".join(others))
        lines = [heading, *([msg("Only {area}", area=self.area)] if self.area else [])]
        left_out = _lines(self.left_out, examples)
        if self.unused:
            kinds = with_counts(self.unused.most_common())
            left_out.append(
                _line(msg("no part of a track circuit plan"), self.unused.total(), kinds, examples)
            )
        for title, group in (
            (msg("Read:"), [joined(with_counts(self.read.items()), ", ")]),
            (msg("Repaired:"), _lines(self.repaired, examples)),
            (msg("Assumed:"), _lines(self.assumed, examples)),
            (msg("Left out:"), left_out),
        ):
            if group:
                lines.append(joined((title, *group), "\n  "))
        return joined(lines, "\n")

    def text(self, examples: int | None = 3) -> str:
        """The `message` in English."""
        return str(self.message(examples))

    def __str__(self) -> str:
        return self.text()

    def _add(self, remarks: Remarks, remark: Message, objects: Iterable[str | ReportedPlace]) -> None:
        names = remarks.setdefault(remark, [])
        for subject in objects:
            if isinstance(subject, ReportedPlace):
                self._places.append((remarks, remark, subject))
            else:
                names.append(subject)


def plural_noun(kind: str) -> Message:
    """The key in `Report.read` for a record's kind or a node's type: "buffer_stop" gives "buffer stops"."""
    return _PLURALS[kind]


def with_counts(counts: Iterable[tuple[str, int]]) -> list[Message]:
    """Each noun with its count, as in "turnouts 12"."""
    return [joined((noun, str(count))) for noun, count in counts]


def _lines(remarks: Remarks, examples: int | None) -> list[Message]:
    return [
        _line(remark, len(names), names, examples) if names else remark for remark, names in remarks.items()
    ]


def _line(remark: Message, count: int, names: Sequence[str], examples: int | None) -> Message:
    shown = list(names[:examples])
    if len(shown) < len(names):
        shown.append("...")
    return joined((joined((remark, f"({count}):")), joined(shown, ", ")))
