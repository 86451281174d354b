"""What stands on railML 2 tracks: borders and their circuits, detectors, signals, derailers and roads."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any, NamedTuple
from xml.etree.ElementTree import Element

from ....core.messages import Message, msg
from ....core.node_kinds import PORTS
from ....core.records import SIDES, Derailer, Joint, LevelCrossing, OnTrack, Signal, other
from ...common.derailers import derailer_fields
from ...common.imported_network import CircuitName, DeclaredCircuit, ImportedObject, Leg
from ...common.report import Report, plural_noun
from ...common.xml_values import enum_value
from .lines import SourceLines, SourcePlace
from .tracks import OVERHANG_M, SAME_M, SourceTrack, distinct_names, label, name_of, value

_SIGNALS = {
    "main": "main",
    "combined": "main",
    "distant": "distant",
    "repeater": "distant",
    "shunting": "dwarf",
}
_TRUE = ("true", "1")


class _PlacedElement(NamedTuple):
    """An object of the file, with its place in the network."""

    element: Element
    place: SourcePlace  # Forward is where the line runs towards rising `pos`.

    @property
    def up(self) -> bool | None:
        """Whether it faces the line's end."""
        facing = enum_value(self.element, "dir")
        return (facing == "up") == self.place.forward if facing in ("up", "down") else None


def read_objects(
    infrastructure: Element, tracks: list[SourceTrack], lines: SourceLines, report: Report
) -> None:
    """Add the joints, circuits, axle counters, signals, derailers and level crossings to the network."""

    def placed(path: str, noun: Message) -> Iterator[_PlacedElement]:
        for track in tracks:
            for element in track.element.iterfind(path):
                at_m = track.position(element)
                if at_m is not None and abs(track.clamped(at_m) - at_m) > OVERHANG_M:
                    by_mileage = track.by_mileage(element)
                    if by_mileage is not None and 0 <= by_mileage <= track.length_m:
                        at_m = by_mileage
                        report.repair(
                            msg("{kind} past its track's end, placed by kilometrage", kind=noun),
                            label(element),
                        )
                if at_m is None:
                    report.leave_out(msg("{kind} with no position", kind=noun), label(element))
                elif abs(track.clamped(at_m) - at_m) > OVERHANG_M:
                    report.leave_out(msg("{kind} past its track's end", kind=noun), label(element))
                elif place := lines.place(track, track.clamped(at_m)):
                    yield _PlacedElement(element, place._replace(forward=place.forward == (track.sense > 0)))
                else:
                    report.leave_out(msg("{kind} on a track of no length", kind=noun), label(element))

    joints = _read_borders(list(placed(".//trackCircuitBorder", msg("border"))), lines, report)
    detectors = list(placed(".//trainDetector", msg("train detector")))
    _read_detectors(detectors, lines, report)
    _read_signals(list(placed(".//signals/signal", msg("signal"))), lines, report)
    for crossing in placed(".//levelCrossings/levelCrossing", msg("level crossing")):
        width_m = value(crossing.element, "length")
        fields = {"width_m": width_m} if width_m and 0.1 <= width_m <= 1000 else {}
        if not fields:
            report.assume(
                msg("level crossing with no usable width, given the usual one"), label(crossing.element)
            )
        _add(lines, LevelCrossing, crossing, name_of(crossing.element), fields, "" if fields else "width_m")
        lines.network.items[-1].road = _road(crossing.element)
    for derailer in placed(".//derailers/derailer", msg("derailer")):
        element = derailer.element
        kind, side = enum_value(element, "kind"), enum_value(element, "derailSide")
        # The side is as seen towards rising `pos`, whichever way the derailer faces.
        stated, guessed = derailer_fields(
            kind, derailer.up, side, derailer.place.forward, label(element), report
        )
        _add(lines, Derailer, derailer, name_of(element), stated, *guessed)
    _read_areas(infrastructure, joints, lines, report)


def _road(crossing: Element) -> str:
    """Each track has an element of its own. They are one crossing if they have one name and kilometrage."""
    name, at_m = crossing.get("code") or name_of(crossing), value(crossing, "absPos")
    return f"{name}\0{at_m:.0f}" if name and at_m is not None else ""


def _add(
    lines: SourceLines,
    kind: type[OnTrack],
    placed: _PlacedElement,
    name: str,
    fields: dict[str, Any],
    *guessed: str,
) -> str:
    line, at_m, _ = placed.place
    source_id = placed.element.get("id") or f"{placed.element.tag}-{len(lines.network.items) + 1}"
    lines.network.items.append(
        ImportedObject(
            source_id=source_id,
            name=name,
            kind=kind,
            line=line,
            at_m=at_m,
            fields=fields,
            guessed=frozenset(filter(None, guessed)),
        )
    )
    return source_id


def _leg_at(lines: SourceLines, place: SourcePlace, up: bool) -> Leg | None:
    """The leg at which the line ends right here, going this way."""
    line = lines.network.lines[place.line]
    if up:
        return line.end if line.length_m - place.at_m < SAME_M else None
    return line.start if place.at_m < SAME_M else None


def _by_place(objects: list[_PlacedElement], lines: SourceLines) -> list[list[_PlacedElement]]:
    """Those at one place together, also where two tracks that meet have each written one at their end."""
    groups: dict[tuple[str, float], list[_PlacedElement]] = defaultdict(list)
    for element, place in objects:
        for up in (True, False):
            leg = _leg_at(lines, place, up)
            if leg and leg.port == "b":
                across = lines.at_leg[Leg(leg.junction, "a")]
                place = across._replace(forward=place.forward == (across.forward == up))
                break
        groups[place.line, round(place.at_m, 1)].append(_PlacedElement(element, place))
    return list(groups.values())


def _read_borders(borders: list[_PlacedElement], lines: SourceLines, report: Report) -> dict[str, str]:
    """Gives the source id of the joint that each border has become."""
    groups = _by_place(borders, lines)

    def is_pair(group: list[_PlacedElement]) -> bool:
        return {b.up for b in group} >= {True, False} and len({name_of(b.element) for b in group}) > 1

    # Where borders come in pairs named after the circuit on each side, the odd single one is named so too.
    names_circuits = 3 * sum(map(is_pair, groups)) >= len(groups)
    names = distinct_names([] if names_circuits else [g[0].element for g in groups], msg("border"), report)
    joints: dict[str, str] = {}
    for group in groups:
        first = group[0]
        naming = [b for b in group if b.up is not None] if names_circuits or is_pair(group) else []
        name = "" if naming else names.get(first.element, name_of(first.element))
        rail = _rail(group, report)
        source_id = _add(lines, Joint, first, name, {"rail": rail or "both"}, "" if rail else "rail")
        joints |= {border.element.get("id", ""): source_id for border in group}
        for border in group[1:]:
            report.repair(
                msg("second border at one place, made one joint with the first"), label(border.element)
            )
        for border in naming:
            _name_circuit(border, lines, report)
    return joints


def _rail(group: list[_PlacedElement], report: Report) -> str | None:
    """None where the file does not say."""
    rails: set[str] = set()
    for element, place in group:
        stated = enum_value(element, "insulatedRail")
        rails.update(side if place.forward else other(side) for side in SIDES if stated in (side, "both"))
    if not rails:
        jointless = any(enum_value(border.element, "insulatedRail") == "none" for border in group)
        remark = (
            msg("border with no insulated rail, taken as a joint in both rails")
            if jointless
            else msg("border that does not say its rail, taken as a joint in both rails")
        )
        report.assume(remark, label(group[0].element))
        return None
    return rails.pop() if len(rails) == 1 else "both"


def _name_circuit(border: _PlacedElement, lines: SourceLines, report: Report) -> None:
    if not (name := name_of(border.element)):
        return
    place, up = border.place, bool(border.up)
    if leg := _leg_at(lines, place, up):
        legs = (Leg(leg.junction, port) for port in PORTS[lines.network.junctions[leg.junction].type])
        beyond = next((lines.at_leg[each] for each in legs if each != leg and each in lines.at_leg), None)
        if beyond is None:
            report.leave_out(msg("circuit that lies beyond the file's tracks"), name)
            return
        place, up = beyond, beyond.forward
    lines.network.circuit_names.append(
        CircuitName(source_id="", name=name, line=place.line, at_m=place.at_m, up=up)
    )


def _read_detectors(detectors: list[_PlacedElement], lines: SourceLines, report: Report) -> None:
    counting: list[_PlacedElement] = []
    for detector in detectors:
        if enum_value(detector.element, "axleCounting") in ("false", "0"):
            report.leave_out(msg("train detector that counts no axles"), label(detector.element))
        else:
            counting.append(detector)
    for first, *others in _by_place(counting, lines):
        lines.network.axle_counters.append((first.place.line, first.place.at_m))
        report.read[plural_noun("axle_counter")] += 1
        for second in others:
            report.repair(
                msg("second train detector at one place, made one with the first"), label(second.element)
            )


def _read_signals(signals: list[_PlacedElement], lines: SourceLines, report: Report) -> None:
    names = distinct_names((signal.element for signal in signals), msg("signal"), report)
    for signal in signals:
        element = signal.element
        if enum_value(element, "virtual") in _TRUE:
            report.leave_out(msg("virtual signal"), label(element))
            continue
        if signal.up is None:
            report.assume(msg("signal with no one direction, taken to face up its track"), label(element))
        kind = _SIGNALS.get(enum_value(element, "type"), "other")
        if not element.get("type") and enum_value(element, "function") in (
            "home",
            "exit",
            "blocking",
            "intermediate",
        ):
            kind = "main"
        up = signal.place.forward if signal.up is None else signal.up
        fields = {"type": kind, "direction": "up" if up else "down"}
        _add(lines, Signal, signal, names[element], fields, "direction" if signal.up is None else "")


def _read_areas(infrastructure: Element, joints: dict[str, str], lines: SourceLines, report: Report) -> None:
    """The sections of the Norwegian extension, and of version 2.5, which list what limits them."""
    tips = (e for tag in ("trackBegin", "trackEnd") for e in infrastructure.iter(tag))
    ends = {e.get("id") for tip in tips for e in tip.iter()}
    detectors = {e.get("id") for e in infrastructure.iter("trainDetector")}
    for area in (e for e in infrastructure.iter() if e.tag in ("area", "genericArea")):
        limits = {limit.get("ref", "") for limit in area.iter("isLimitedBy")}
        purposes = {enum_value(e, name) for e in area.iter() for name in ("type", "purpose")}
        if purposes.isdisjoint(("tracksection", "tvdsection", "trackcircuit")):
            report.unused[area.tag] += 1
        elif limits & detectors:
            report.leave_out(msg("section that a train detector limits, so no track circuit"), label(area))
        elif limits.isdisjoint(joints) or not all(ref in joints or ref in ends for ref in limits):
            report.leave_out(msg("section whose limits are not borders in this file"), label(area))
        else:
            bounds = frozenset(joints[ref] for ref in limits if ref in joints)
            lines.network.circuits.append(
                DeclaredCircuit(source_id=area.get("id", ""), name=name_of(area), joints=bounds)
            )
