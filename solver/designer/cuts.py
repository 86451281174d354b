"""Cuts a section that is too long for a type into parts that are likely to work."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from msgspec.structs import replace

from ...model.catalogue import CircuitType, circuit_types
from ...model.checks.circuit_type import against
from ...model.checks.finding import Fix
from ...model.core.errors import EditError
from ...model.core.messages import msg, msg_plural
from ...model.core.plan import Plan
from ...model.core.records import Circuit, Joint, OnRail, ReturnBond, terminals
from ...model.editing.draft import Draft
from ...model.editing.naming import next_circuit_name
from ...model.sectioning import boundaries_for
from ...model.sectioning.costs import longest_in_a_station_m, share_on_masts
from ...model.sectioning.runs import free_place, runs_of
from ...model.topology.derived import Derived, derive
from ...model.topology.sections import Section
from ...model.topology.track_layout import Heading, forks
from ..analysis.length_bound import is_likely_to_work, likely_length_m
from .scope import Selection, selected_sections, selected_tracks
from .sections import is_long_under_dc, new_type, wants_circuit
from .type_choice import TypeChoice, longest_by_rule_m, retype

_OF_THE_ESTIMATE = 0.9  # A part is this share of the likely length.
_ON_BONDS = 0.7  # The share for double rail under DC traction, where the estimate is more generous.


class Cut(NamedTuple):
    """New boundaries in a section."""

    places: list[Heading]
    longest_m: float  # Of plain track in one part.
    new_type: str | None = None  # Of all the parts, if it is not the present one.
    barred: bool = False  # Whether that is because a check forbids the present one here.


def working_length_m(derived: Derived, section: Section, kind: CircuitType) -> float:
    """How long a new circuit of a type may be here: by the rule set, the type's rule and the estimate."""
    rules, record = derived.rules, section.circuits[0] if section.circuits else None
    usual = rules.longest_on_the_line_m if kind.rails == "double" else rules.longest_single_rail_m
    settings = record.settings if record and record.type == kind.name else {}
    hz = TypeChoice(derived, section).frequency_of(kind)
    traction = derived.plan.header.traction if derived.sections.is_electrified(section) else "none"
    share = _ON_BONDS if (traction, kind.rails) == ("dc", "double") else _OF_THE_ESTIMATE
    likely_m = share * likely_length_m(derived, section, kind, hz, settings)
    by_rule_m = 0.98 * longest_by_rule_m(derived, kind, at_best=False)
    return min(
        share_on_masts(derived, section) * usual.value,  # The estimate knows nothing of masts.
        likely_m,
        2 * by_rule_m if kind.feed_at == "centre" else by_rule_m,
    )


def cut_for(derived: Derived, section: Section, kind: CircuitType) -> Cut | None:
    """None if the section is short enough or has no room, or if no length of that type is likely to work."""
    longest_m = working_length_m(derived, section, kind)
    if not 2 * derived.rules.shortest_circuit_m.value < longest_m < section.length_m:
        return None
    stricter = _with_limit(derived, longest_m, share_on_masts(derived, section))
    places = boundaries_for(stricter, stricter.sections.of_span(section.spans[0]))
    return Cut(places, longest_m) if places else None


def cut_to_offer(derived: Derived, record: Circuit, kind: CircuitType) -> Cut | None:
    """As `cut_for`, but long plain single rail under DC traction becomes double rail where it can.

    The drop along one return rail adds up over a row of circuits, so shorter single rail fails as well.
    A type that is not allowed there gives way to one on the same rails.
    """
    section = derived.sections.at(record.track, record.at_m)
    under_dc = derived.plan.header.traction == "dc" and derived.sections.is_electrified(section)
    if under_dc and kind.rails != "double" and not any(map(forks, section.nodes)):
        draft = Draft(derived.plan)
        _remove_return_bonds(draft, section)
        bare = draft.derived.sections.at(record.track, record.at_m)
        choice = TypeChoice(draft.derived, bare)
        suitable = (t for t in choice.all(False) if t.rails == "double" and not choice.drawbacks(t).barred)
        if (double := next(suitable, None)) and (cut := cut_for(draft.derived, bare, double)):
            return cut._replace(new_type=double.name)
    if any(grade == "error" for grade, *_ in against(derived, section, kind, record.area)):
        choice = TypeChoice(derived, section)
        alike = (t for t in choice.all() if (t.rails == "double") == (kind.rails == "double"))
        allowed = next((t for t in alike if not choice.drawbacks(t).barred), None)
        cut = allowed and cut_for(derived, section, allowed)
        return cut._replace(new_type=allowed.name, barred=True) if allowed and cut else None
    return cut_for(derived, section, kind)


def cut_fix(derived: Derived, record: Circuit, cut: Cut) -> Fix:
    """Adds all the boundaries. The new parts are left to Design, unless an unusual type was entered."""

    def apply(plan: Plan) -> Plan:
        draft = Draft(plan)
        if any(place.track not in plan.objects for place in cut.places):
            raise EditError(msg("The track has changed since these boundaries were proposed."))
        like = _retyped(draft, record.id, cut.new_type, cut.barred) if cut.new_type else record
        for place in cut.places:
            draft.add(Joint, track=place.track, at_m=place.at_m)
        now, rules = draft.derived, draft.derived.rules
        is_usual = record.type in (rules.single_rail_type, rules.double_rail_type)
        has_hz = record.frequency_hz is not None and "frequency_hz" not in record.guessed
        if cut.new_type or has_hz or record.area != "automatic" or not (is_usual or "type" in record.guessed):
            for part in (part for part in _beside(now, cut.places) if wants_circuit(now, part)):
                _add_like(draft, now, part, like)
        return draft.done()

    label = msg_plural(
        "Cut {circuit} with {count} more boundary",
        "Cut {circuit} with {count} more boundaries",
        len(cut.places),
        circuit=derived.names.of(record),
    )
    if cut.new_type:
        label = msg("{cut}, and bond the parts afresh as {type}", cut=label, type=cut.new_type)
    return Fix(label, apply)


def _retyped(draft: Draft, circuit_id: str, name: str, same_rails: bool) -> Circuit:
    record = draft.get(Circuit, circuit_id)
    section = draft.derived.sections.at(record.track, record.at_m)
    if not same_rails:
        _remove_return_bonds(draft, section)
    retype(draft, section, name)
    draft.change(record, type=name)  # The drafter has now chosen it.
    return draft.get(Circuit, circuit_id)


def _remove_return_bonds(draft: Draft, section: Section) -> None:
    """Those on its rails, which would unbalance double rail. Design ties the centre taps instead."""
    sections = draft.derived.sections
    for bond in draft.plan.all(ReturnBond):
        ends = (end for end in terminals(bond) if isinstance(end, OnRail))
        if any(sections.at(end.track, end.at_m) is section for end in ends):
            draft.remove(bond.id)


def cut_blank_sections(draft: Draft, within: Selection) -> None:
    """Cuts plain track that is to get a circuit, where the best type for it is not likely to work."""
    derived = draft.derived
    chosen, tracks = selected_sections(derived, within), selected_tracks(derived, within)
    for section in (each for each in derived.sections.all if each in chosen and wants_circuit(derived, each)):
        if section.feeds or section.relays or any(map(forks, section.nodes)):
            continue
        kind = new_type(derived, section)
        hz, is_long = (
            TypeChoice(derived, section).frequency_of(kind),
            is_long_under_dc(derived, section, kind),
        )
        if is_long or not is_likely_to_work(derived, section, kind, hz, section.length_m):
            limit_m = longest_in_a_station_m(derived) if is_long else math.inf
            places = _evenly(derived, section, min(working_length_m(derived, section, kind), limit_m))
            for place in (place for place in places if place.track in tracks):
                draft.add(Joint, track=place.track, at_m=place.at_m)


def cut_for_single_rail(draft: Draft, within: Selection, places: Iterable[Heading]) -> None:
    """Cuts the blank plain track at these places, which cannot be double rail, to suit single rail."""
    derived, tracks = draft.derived, selected_tracks(draft.derived, within)
    kind = circuit_types(draft.plan)[derived.rules.single_rail_type]
    for section in dict.fromkeys(derived.sections.at(*place) for place in places):
        if wants_circuit(derived, section) and not (section.feeds or section.relays):
            cuts = _evenly(derived, section, working_length_m(derived, section, kind))
            for place in (place for place in cuts if place.track in tracks):
                draft.add(Joint, track=place.track, at_m=place.at_m)


def _evenly(derived: Derived, section: Section, longest_m: float) -> list[Heading]:
    """The places that cut plain track into equal parts of at most this length."""
    if any(map(forks, section.nodes)) or longest_m < 2 * derived.rules.shortest_circuit_m.value + 2:
        return []
    counts = ((run, math.ceil(run.length_m / (longest_m + 1))) for run in runs_of(derived, section))
    return [free_place(derived, run, run.length_m * step / n) for run, n in counts for step in range(1, n)]


def _with_limit(derived: Derived, longest_m: float, share: float) -> Derived:
    """The same plan under a rule that no new circuit is longer. All the circuits of a type share it.

    `share` is what the choice of boundaries takes of the rule for the line.
    """
    known, plan = derived.cached(_stricter_plans), derived.plan
    if (longest_m, share) not in known:
        single_m = min(longest_m, derived.rules.longest_single_rail_m.value)
        limits = {
            **plan.header.limits,
            "longest_on_the_line_m": longest_m / share,
            "longest_single_rail_m": single_m,
        }
        known[longest_m, share] = derive(Plan(plan.objects.values(), replace(plan.header, limits=limits)))
    return known[longest_m, share]


def _stricter_plans(_: Derived) -> dict[tuple[float, float], Derived]:
    return {}


def _beside(derived: Derived, places: list[Heading]) -> list[Section]:
    return list(
        dict.fromkeys(derived.sections.at(*way) for place in places for way in (place, place.turned()))
    )


def _add_like(draft: Draft, derived: Derived, part: Section, record: Circuit) -> None:
    spans = (derived.graph.spans[index] for index in part.spans)
    span = max((s for s in spans if s.track in derived.plan.objects), key=lambda span: span.length_m)
    at_m = round((span.from_m + span.to_m) / 2, 3)
    now = draft.derived
    name = next_circuit_name(now, now.sections.at(span.track, at_m))
    fields = {field: getattr(record, field) for field in ("type", "frequency_hz", "area", "guessed")}
    draft.add(Circuit, track=span.track, at_m=at_m, name=name, **fields)
