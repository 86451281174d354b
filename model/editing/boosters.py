"""The standard arrangement of a booster transformer: its neutral section, joints, bonds and cables."""

from typing import Literal, get_args

from ..core.errors import EditError
from ..core.messages import msg
from ..core.plan import Plan
from ..core.records import (
    SIDES,
    Booster,
    Circuit,
    Feed,
    ImpedanceBond,
    Joint,
    NoCircuit,
    OnTap,
    Relay,
    ReturnBond,
    Side,
    Terminal,
    Track,
)
from ..topology.circuits import TrackCircuit
from ..topology.clamps import LEAD_M
from ..topology.derived import Derived, derive
from ..topology.track_layout import Heading
from .draft import Draft
from .naming import next_circuit_name, next_object_name

# What one end of the winding is on: an impedance bond's centre tap, or that rail of the track.
Return = Literal["auto", "bond", "left", "right"]


def add_booster(
    plan: Plan,
    track_id: str,
    at_m: float,
    before: Return = "auto",
    after: Return = "auto",
    neutral_m: float = 2.5,
) -> Plan:
    """A neutral section centred on a place, tied to the middle of a booster's winding that bridges it.

    With `auto`, the winding ends on the return rail of a single-rail circuit, and otherwise on a new
    impedance bond. A circuit that it cuts becomes two, and each gets the end that it lost. A neutral section
    within the rule set's dead section is marked as having no circuit; a longer one is left to be given one.
    """
    if not {before, after} <= set(get_args(Return)):
        raise EditError(
            msg("Each end of a booster is on one of: {choices}", choices=", ".join(get_args(Return)))
        )
    if not neutral_m >= 2 * LEAD_M:
        raise EditError(msg("A neutral section must be at least {length_m:g} m long", length_m=2 * LEAD_M))
    draft, derived, track = Draft(plan), derive(plan), plan.get(Track, track_id)
    reach_m = neutral_m / 2 + LEAD_M
    if not reach_m < at_m < track.length_m - reach_m:
        raise EditError(msg("There is no room for the neutral section so near the end of the track"))
    index = derived.graph.span_at(track_id, at_m)
    span = derived.graph.spans[index]
    if span.node or not span.from_m < at_m - reach_m < at_m + reach_m < span.to_m:
        raise EditError(
            msg(
                "A booster needs {length_m:g} m of plain track with no joint or connection on it",
                length_m=2 * reach_m,
            )
        )
    circuit = derived.circuits.of_span(index)

    sides = [Heading(track_id, round(at_m + way * reach_m, 3), way > 0) for way in (-1, 1)]
    ends: list[Terminal] = []
    for way, side, choice in zip((-1, 1), sides, (before, after), strict=True):
        draft.add(Joint, track=track_id, at_m=round(at_m + way * neutral_m / 2, 3))
        if choice == "auto":
            single = circuit and circuit.type and circuit.type.rails == "single"
            choice = _rail_of(derived, index, circuit.return_rail) if circuit and single else "bond"
        if choice == "bond":
            ends.append(OnTap(draft.add(ImpedanceBond, track=track_id, at_m=side.at_m).id))
        else:
            ends.append(Heading(track_id, side.at_m, True).rail(choice))
    name = next_object_name(plan, Booster)
    booster = draft.add(Booster, a=ends[0], b=ends[1], name=name, length_m=2 * reach_m + 4)
    for rail in SIDES:
        draft.add(ReturnBond, a=Heading(track_id, at_m, True).rail(rail), b=OnTap(booster.id))
    if neutral_m <= derived.rules.dead_section_m.value:
        draft.add(NoCircuit, track=track_id, at_m=at_m)
    for record in derived.layout.between(track_id, at_m - reach_m, at_m + reach_m):
        if isinstance(record, Circuit):
            draft.change(record, at_m=sides[0].at_m)
    if circuit:
        _split_circuit(draft, circuit, sides, _rail_of(derived, index, circuit.plus))
    return draft.done()


def _rail_of(derived: Derived, span: int, conductor: int | None) -> Side:
    return "left" if derived.graph.rails_of(span)[0] == conductor else "right"


def _split_circuit(draft: Draft, circuit: TrackCircuit, sides: list[Heading], plus: Side) -> None:
    """Both parts keep the polarity, so that their far boundaries stay as they were."""
    old = circuit.record
    for side in sides:
        section = draft.derived.sections.at(*side)
        place = {"track": side.track, "at_m": side.at_m}
        if not section.circuits:
            name = next_circuit_name(draft.derived, section)
            draft.add(
                Circuit,
                **place,
                name=name,
                type=old.type,
                frequency_hz=old.frequency_hz,
                settings=old.settings,
            )
        if section.feeds and circuit.relays:
            draft.add(Relay, **place, cabinet=circuit.relays[0].cabinet)
        elif section.relays and circuit.feeds:
            draft.add(Feed, **place, plus=plus, cabinet=circuit.feeds[0].cabinet)
