"""Numbering what lies along a route, in the order in which a train passes it."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Literal, NamedTuple

from ..core.errors import EditError
from ..core.messages import msg
from ..core.node_kinds import TURNOUT
from ..core.plan import Plan
from ..core.records import Cabinet, Circuit, CircuitEnd, End, Joint, Node, Place, Point, Signal, Track
from ..topology.derived import Derived, derive
from ..topology.distances import Passage, passages
from ..topology.sections import Section
from ..topology.track_layout import forks
from .name_parts import NameParts, halves, in_pattern, parts_of_name, restyled
from .naming import names_after_turnouts
from .renaming import name_clashes, name_in_use, rename

Numbered = Circuit | Node | Signal | Cabinet
# The facing signals are those that a train on the route obeys.
Subject = Literal["circuits", "turnouts", "signals", "facing_signals", "cabinets"]


class _Half(NamedTuple):
    """A name, or one of a slip's two."""

    record: Numbered
    index_in_name: int
    parts: NameParts | None


def renumber(plan: Plan, start: Place, end: Place, subject: Subject, first: str = "1", step: int = 1) -> Plan:
    """Renumber along the shortest route between two places, from the name or number `first`.

    Names keep their prefixes and suffixes, unless `first` has its own. A pair such as 21A and 21B keeps one
    number, even where one of the two is off the route. It is refused if a name would be used twice.
    """
    names = new_names(plan, start, end, subject, first, step)
    for _, holder in name_clashes(plan, names):
        cause = name_in_use(plan, holder, names)
        raise EditError(msg("{cause}. Choose another first name or step", cause=cause))
    return rename(plan, names)


def route_between(derived: Derived, start: Place, end: Place) -> list[Passage]:
    for place in (start, end):
        if not 0 <= place.at_m <= (length_m := derived.plan.get(Track, place.track).length_m):
            raise EditError(msg("This track is only {length:g} m long", length=length_m))
    if not (way := passages(derived.layout, start, end)):
        raise EditError(msg("No train can run between these places without reversing"))
    return way


def new_names(
    plan: Plan, start: Place, end: Place, subject: Subject, first: str, step: int
) -> dict[str, str]:
    """What `renumber` would name each object, by id, whether or not that name is free."""
    derived, typed = derive(plan), parts_of_name(first.strip())
    if typed is None:
        raise EditError(msg("The first name needs a number, as in 101 or S101"))
    if not step:
        raise EditError(msg("The step cannot be 0"))
    records = along(derived, route_between(derived, start, end), subject)
    if not records:
        raise EditError(msg("There is nothing of this kind to renumber on this route"))
    rules = derived.rules
    patterns = {Circuit: rules.circuit_name, Node: rules.turnout_name, Cabinet: rules.cabinet_name}
    pattern = patterns.get(type(records[0]), rules.signal_name)
    names = _after_turnouts(derived, records) if subject == "circuits" else {}
    reserved = {int(parts.digits) for name in names.values() if (parts := parts_of_name(name))}
    groups = _pairs(derived, [record for record in records if record.id not in names])
    parities = [_parity(derived, group[0].record) for group in groups]
    pieces = {half.record.id: halves(half.record.name) for group in groups for half in group}
    for group, number in zip(groups, _numbers(int(typed.digits), step, parities, reserved), strict=True):
        if number < 0:
            raise EditError(msg("The numbers would go below 0. Start higher"))
        for record, index, parts in group:
            pieces[record.id][index] = restyled(parts, typed, number, pattern)
    names |= {key: "/".join(each) for key, each in pieces.items()}
    return names | (_following_circuits(derived, names) if subject == "turnouts" else {})


def along(derived: Derived, way: Sequence[Passage], subject: Subject) -> list[Numbered]:
    """In the order of the route. A cabinet counts where the first feed or relay that it serves stands."""
    return list({record.id: record for record in _passed(derived, way, subject)}.values())


def sections_along(derived: Derived, way: Sequence[Passage]) -> Iterator[tuple[float, Section]]:
    """The section after each joint and node of a route, with the metres from the route's start to there."""
    run_m = 0.0
    for track_id, from_m, to_m in way:
        standing = derived.layout.between(track_id, min(from_m, to_m), max(from_m, to_m))
        cuts = {from_m, to_m, *(joint.at_m for joint in standing if isinstance(joint, Joint))}
        for a, b in pairwise(sorted(cuts, reverse=to_m < from_m)):
            yield run_m + abs(a - from_m), derived.sections.at(track_id, (a + b) / 2)
        run_m += abs(to_m - from_m)


def _passed(derived: Derived, way: Sequence[Passage], subject: Subject) -> Iterator[Numbered]:
    plan = derived.plan
    for track_id, from_m, to_m in way:
        track, up = plan.get(Track, track_id), to_m >= from_m
        order = 1 if up else -1
        standing = derived.layout.between(track_id, min(from_m, to_m), max(from_m, to_m))[::order]
        if subject == "turnouts":
            ends = ((track.start, 0.0), (track.end, track.length_m))[::order]
            nodes = (plan.get(Node, end.node) for end, at_m in ends if at_m in (from_m, to_m))
            yield from filter(forks, nodes)
        elif subject == "circuits":
            for _, section in sections_along(derived, [(track_id, from_m, to_m)]):
                yield from section.circuits
        elif subject == "cabinets":
            served = (
                plan.get(Cabinet, e.cabinet) for e in standing if isinstance(e, CircuitEnd) and e.cabinet
            )
            yield from (cabinet for cabinet in served if not cabinet.relay_room)
        else:
            signals = (record for record in standing if isinstance(record, Signal))
            yield from (s for s in signals if subject == "signals" or (s.direction == "up") == up)


def drawn_at(derived: Derived, record: Numbered) -> Point:
    if isinstance(record, Node | Cabinet):
        return record.x, record.y
    return derived.geometry[record.track].point(record.at_m)


def _halves_of(record: Numbered) -> list[_Half]:
    return [_Half(record, index, parts_of_name(text)) for index, text in enumerate(halves(record.name))]


def _pairs(derived: Derived, records: list[Numbered]) -> list[list[_Half]]:
    """The names that share a number and differ in their suffixes, from the route and from beside it."""
    groups: list[list[_Half]] = []
    by_stem: dict[tuple[str, ...], list[list[_Half]]] = defaultdict(list)

    def has_room(group: list[_Half], parts: NameParts) -> bool:
        suffixes = [half.parts.suffix.strip() for half in group if half.parts]
        return all(suffixes) and parts.suffix.strip() not in ("", *suffixes)

    for half in (half for record in records for half in _halves_of(record)):
        alike = by_stem[half.parts[:2]] if half.parts else []
        if half.parts and alike and has_room(alike[-1], half.parts):
            alike[-1].append(half)
        else:
            groups.append([half])
            alike.append(groups[-1])
    on_route = {record.id for record in records}
    others = (r for r in (derived.plan.all(type(records[0])) if records else ()) if r.id not in on_route)
    offers = [
        (
            math.dist(drawn_at(derived, half.record), drawn_at(derived, group[0].record)),
            half,
            half.parts,
            group,
        )
        for half in (half for record in others for half in _halves_of(record))
        if half.parts
        for group in by_stem.get(half.parts[:2], ())
    ]
    placed: set[tuple[str, int]] = set()
    # A plan of several stations may have 21B more than once. The nearest is the partner.
    for _, half, parts, group in sorted(offers, key=lambda offer: offer[0]):
        if (half.record.id, half.index_in_name) not in placed and has_room(group, parts):
            placed.add((half.record.id, half.index_in_name))
            group.append(half)
    return groups


def _parity(derived: Derived, record: Numbered) -> int | None:
    """1 or 0 for a turnout that the rule set gives an odd or an even number."""
    odd_side = derived.rules.odd_turnouts_face
    if odd_side == "any" or not isinstance(record, Node) or record.type != TURNOUT:
        return None
    track, at_m, up = derived.layout.leaving(End(record.id, "right" if record.hand == "left" else "left"))
    towards = derived.geometry[track].direction(at_m)[0] * (1 if up else -1)
    return int((towards >= 0) == (odd_side == "right"))


def _numbers(first: int, step: int, parities: list[int | None], reserved: set[int]) -> Iterator[int]:
    """Where some must be odd or even, the odd and the even numbers each count by themselves."""
    sign = 1 if step > 0 else -1
    upcoming = {0: first}
    if any(parity is not None for parity in parities):
        upcoming, step = {first % 2: first, (first + 1) % 2: first + sign}, step * (2 if step % 2 else 1)
    for parity in parities:
        series = min(upcoming, key=lambda key: sign * upcoming[key]) if parity is None else parity
        while upcoming[series] in reserved:
            upcoming[series] += step
        yield upcoming[series]
        upcoming[series] += step


def _turnouts_by_circuit(derived: Derived) -> Iterator[tuple[Circuit, Node, str]]:
    """Empty unless the rule set names circuits after their turnouts."""
    if derived.rules.circuit_named_after_turnout:
        for section, node, name in names_after_turnouts(derived):
            yield from ((circuit, node, name) for circuit in section.circuits[:1])


def _after_turnouts(derived: Derived, records: list[Numbered]) -> dict[str, str]:
    """Of several turnouts in a circuit, the one that it is named after already goes first."""
    wanted, names = {record.id for record in records}, {}
    for circuit, _, name in _turnouts_by_circuit(derived):
        if circuit.id in wanted and (circuit.id not in names or name == circuit.name):
            names[circuit.id] = name
    return names


def _following_circuits(derived: Derived, turnouts: dict[str, str]) -> dict[str, str]:
    """A circuit that is named after its turnout stays so."""
    return {
        circuit.id: in_pattern(derived.rules.circuit_name, turnouts[node.id])
        for circuit, node, name in _turnouts_by_circuit(derived)
        if node.id in turnouts and circuit.name == name
    }
