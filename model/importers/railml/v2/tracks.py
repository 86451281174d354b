"""A railML 2 track as the file gives it: its length, and its kilometrage and wiring along that length."""

from bisect import bisect_right
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from xml.etree.ElementTree import Element

from ....core.messages import Message, msg
from ....core.records import MAX_LENGTH_M
from ...common.report import Report
from ...common.xml_values import enum_value, finite_number

# Positions closer than this are one place.
SAME_M = 0.05
# A position this far past its track's end is a matter of rounding.
OVERHANG_M = 1.0
_UNKNOWN_LENGTH_M = 100.0
_MAX_MILEAGE_M = 1e7


def value(element: Element | None, attribute: str) -> float | None:
    return None if element is None else finite_number(element.get(attribute, "").replace(",", "."))


def name_of(element: Element) -> str:
    further = next((e.get("name", "") for e in element.findall("additionalName")), "")
    return element.get("name") or further or element.get("code", "")


def label(element: Element) -> str:
    """How the report names it. Names are often shared, so the id goes with it."""
    return " ".join(dict.fromkeys(filter(None, (name_of(element), element.get("id"))))) or element.tag


def distinct_names(elements: Iterable[Element], noun: Message, report: Report) -> dict[Element, str]:
    """Some exporters give every object its type for a name. The id then tells them apart."""
    names = {element: name_of(element) for element in elements}
    uses = Counter(names.values())
    for element, name in names.items():
        if name and (uses[name] > 2 or uses[name] == len(names) > 1):
            names[element] = label(element)
            report.repair(
                msg("{kind} that shares its name with others, given its id as well", kind=noun),
                names[element],
            )
    return names


@dataclass(eq=False)
class SourceTrack:
    """A <track>. Positions are metres from its `trackBegin`."""

    element: Element
    begin: Element
    end: Element
    origin: float = 0.0
    sense: int = 1  # -1 where `pos` falls from its begin to its end.
    length_m: float = 0.0
    length_guessed: bool = False
    line_name: str = ""
    # Stretches of unbroken mileage, each as (from, mileage there, mileage per metre).
    mileage: list[tuple[float, float | None, float]] = field(default_factory=list)
    # Each as (from, whether it is electrified).
    wiring: list[tuple[float, bool | None]] = field(default_factory=list)

    def position(self, element: Element) -> float | None:
        """It may lie off the track."""
        if (pos := value(element, "pos")) is not None:
            return (pos - self.origin) * self.sense
        return self.by_mileage(element)

    def by_mileage(self, element: Element) -> float | None:
        here, first, last = (_mileage(e) for e in (element, self.begin, self.end))
        if here is None or first is None or last is None or first == last or len(self.mileage) > 1:
            return None
        return (here - first) / (last - first) * self.length_m

    def clamped(self, at_m: float) -> float:
        return min(max(at_m, 0.0), self.length_m)

    def changes(self) -> list[float]:
        return [stretch[0] for stretch in (*self.mileage[1:], *self.wiring[1:])]

    def kilometres(self, from_m: float, to_m: float) -> tuple[float | None, float | None]:
        index = bisect_right(self.mileage, (from_m + to_m) / 2, key=lambda stretch: stretch[0]) - 1
        start, metres, slope = self.mileage[max(index, 0)] if self.mileage else (0.0, None, 1.0)
        if metres is None:
            return None, None
        first, last = (round((metres + slope * (at_m - start)) / 1000, 6) for at_m in (from_m, to_m))
        return first, last

    def is_wired(self, at_m: float) -> bool | None:
        return self.wiring[max(bisect_right(self.wiring, at_m, key=lambda stretch: stretch[0]) - 1, 0)][1]


def read_tracks(infrastructure: Element, report: Report) -> list[SourceTrack]:
    """The tracks that have a begin or an end, in the order of the file."""
    groups = {
        group.get("id"): _is_wired(electrification)
        for group in infrastructure.iterfind("infraAttrGroups/infraAttributes")
        if (electrification := group.find("electrification")) is not None
    }
    line_names = _line_names(infrastructure)
    tracks: list[SourceTrack] = []
    for element in infrastructure.iterfind("tracks/track"):
        begin, end = (element.find(f"trackTopology/{tag}") for tag in ("trackBegin", "trackEnd"))
        if begin is None and end is None:
            report.leave_out(
                msg("track with no begin and no end, with all that stands on it"), label(element)
            )
            continue
        begin, end = (Element("") if tip is None else tip for tip in (begin, end))
        track = SourceTrack(element, begin, end, line_name=line_names.get(element.get("id", ""), ""))
        _measure(track, report)
        stated = (groups.get(ref.get("ref")) for ref in element.iter("infraAttrGroupRef"))
        _read_wiring(track, next((wired for wired in stated if wired is not None), None), report)
        tracks.append(track)
    ends = [(t, e) for t in tracks for e in (t.begin, t.end) if _mileage(e) is not None]
    branching = any(track.element.find(".//switch") is not None for track in tracks)
    from_zero = all(t.origin == 0 and _mileage(e) == value(e, "pos") for t, e in ends)
    if branching and from_zero and len({track for track, _ in ends}) == len(tracks) > 1:
        report.leave_out(msg("kilometrage, which starts again from 0 on every track"))
    else:
        for track in tracks:
            _read_mileage(track)
    return tracks


def _line_names(infrastructure: Element) -> dict[str, str]:
    """The name of each track's line, by the track's id. A line's id serves only to tell it from others."""
    lines = infrastructure.findall("trackGroups/line")
    return {
        ref.get("ref") or ref.get("id", ""): name_of(line) or (line.get("id", "") if len(lines) > 1 else "")
        for line in reversed(lines)
        for ref in line.iter("trackRef")
    }


def _mileage(element: Element, attribute: str = "absPos") -> float | None:
    metres = value(element, attribute)
    if metres is None or abs(metres) > _MAX_MILEAGE_M:
        return None
    return metres


def _measure(track: SourceTrack, report: Report) -> None:
    track.origin = value(track.begin, "pos") or 0.0
    end = value(track.end, "pos")
    if end is not None and abs(end - track.origin) <= MAX_LENGTH_M:
        track.length_m, track.sense = abs(end - track.origin), 1 if end >= track.origin else -1
        return
    first, last = _mileage(track.begin), _mileage(track.end)
    if first is not None and last is not None and 0 < abs(last - first) <= MAX_LENGTH_M:
        track.length_m = abs(last - first)
        remark = msg("track with no usable length, measured by its kilometrage")
    else:
        places = (track.position(element) or 0.0 for element in track.element.iter())
        furthest = max(at_m for at_m in (0.0, *places) if at_m < MAX_LENGTH_M - _UNKNOWN_LENGTH_M)
        track.length_m = furthest + _UNKNOWN_LENGTH_M
        remark = msg(
            "track with no usable length, ended {length:g} m past its last object", length=_UNKNOWN_LENGTH_M
        )
    track.length_guessed = True
    report.assume(remark, label(track.element))


def _read_mileage(track: SourceTrack) -> None:
    def placed(elements: Iterable[Element]) -> list[tuple[float, Element]]:
        positions = ((track.position(e), e) for e in elements if value(e, "pos") is not None)
        on_track = [(at_m, e) for at_m, e in positions if at_m is not None and 0 <= at_m <= track.length_m]
        return sorted(on_track, key=lambda pair: pair[0])

    jumps = placed(track.element.iter("mileageChange"))
    starts = [0.0, *(at_m for at_m, _ in jumps)]
    known: list[list[tuple[float, float | None]]] = [[] for _ in starts]
    for at_m, element in placed(e for e in track.element.iter() if e.tag != "mileageChange"):
        index = bisect_right(starts, at_m) - 1
        if not index or at_m - starts[index] > SAME_M:
            known[index].append((at_m, _mileage(element)))
    falling = [enum_value(track.begin, "absDir") == "falling"]
    for index, (at_m, jump) in enumerate(jumps):
        known[index].append((at_m, _mileage(jump, "absPosIn")))
        known[index + 1].insert(0, (at_m, _mileage(jump)))
        falling.append(enum_value(jump, "absDir") == "falling" or enum_value(jump, "dir") == "down")
    for start, pairs, falls in zip(starts, known, falling, strict=True):
        marks = [(at_m, metres) for at_m, metres in pairs if metres is not None]
        if not marks:
            track.mileage.append((start, None, 1.0))
            continue
        (first_m, first), (last_m, last) = marks[0], marks[-1]
        slope = (last - first) / (last_m - first_m) if last_m - first_m >= 1 else -1.0 if falls else 1.0
        if abs(slope) > 2:  # No curve explains that: the mileage jumps, and the file does not say where.
            slope = 1.0 if slope > 0 else -1.0
        track.mileage.append((start, first - slope * (first_m - start), slope))


def _is_wired(element: Element) -> bool:
    return enum_value(element, "type") != "none" and enum_value(element, "isElectrified") not in (
        "false",
        "0",
    )


def _read_wiring(track: SourceTrack, wired: bool | None, report: Report) -> None:
    up: list[tuple[float, bool | None]] = []
    down: list[tuple[float, bool | None]] = []
    for change in track.element.iter("electrificationChange"):
        if (at_m := track.position(change)) is None:
            report.leave_out(msg("change of electrification with no position"), label(change))
        else:
            (down if enum_value(change, "dir") == "down" else up).append(
                (track.clamped(at_m), _is_wired(change))
            )
    if down and not up:  # Each tells of the track before it.
        down.sort(key=lambda change: change[0])
        starts = [0.0, *(at_m for at_m, _ in down)]
        up = list(zip(starts, [*(state for _, state in down), wired], strict=True))
    for at_m, state in [(0.0, wired), *sorted(up, key=lambda change: change[0])]:
        if track.wiring and at_m - track.wiring[-1][0] < SAME_M:
            track.wiring.pop()
        if not track.wiring or track.wiring[-1][1] != state:
            track.wiring.append((at_m, state))
