"""Makes a circuit of every section that the drafter bounded and left blank."""

from collections.abc import Iterable

from ...model.catalogue import circuit_types
from ...model.core.node_kinds import OPEN_END
from ...model.core.records import Circuit
from ...model.editing.draft import Draft
from ...model.sectioning.runs import return_connections
from ...model.topology.default_type import default_type
from ...model.topology.derived import Derived
from ...model.topology.sections import Section
from ...model.topology.track_layout import Heading, forks
from .choices import Choice, ExtraBoundary, OtherType
from .scope import Selection, selected_sections


def add_circuits(draft: Draft, within: Selection) -> None:
    """Adds a circuit with a guessed type to each selected section that needs one. `names` then names it."""
    derived = draft.derived
    spans = derived.graph.spans
    chosen = selected_sections(derived, within)
    for section in derived.sections.all:
        tracks = [spans[index] for index in section.spans if spans[index].track in draft.objects]
        if section not in chosen or not wants_circuit(derived, section):
            continue
        span = max(tracks, key=lambda span: span.length_m)
        at_m = round((span.from_m + span.to_m) / 2, 3)
        kind = _type_to_design(derived, section)
        draft.add(Circuit, track=span.track, at_m=at_m, name="", type=kind, guessed=("type",))


def wants_circuit(derived: Derived, section: Section) -> bool:
    if section.circuits or section.no_circuit or section.stagger or section.is_empty:
        return False
    boundaries = len(derived.sections.ways_into(section))
    if section.feeds or section.relays or boundaries > 1:
        return True
    # The track that leaves the plan goes without, as does a short stub before a buffer stop.
    runs_off = any(node.type == OPEN_END for node in section.nodes)
    return not runs_off and section.length_m >= derived.rules.shortest_circuit_m.value


def suits_single_rail(derived: Derived, section: Section) -> bool:
    longest_m = derived.rules.longest_single_rail_m.value
    # Double rail has little to spare with several relays, and single-rail branches lie in parallel.
    if any(map(forks, section.nodes)) and not derived.rules.series_bonding:
        longest_m *= 1.5
    return section.length_m <= longest_m


def _type_to_design(derived: Derived, section: Section) -> str:
    connected = section in derived.cached(return_connections)
    return default_type(derived, section, connected or suits_single_rail(derived, section))


def change_types(draft: Draft, choices: Iterable[Choice]) -> None:
    """Gives circuits the types that the choices ask for, and clears their settings."""
    sections, types = draft.derived.sections, list[tuple[Heading, str]]()
    for choice in choices:
        if isinstance(choice, OtherType):
            types.append((choice.place, choice.type))
        elif isinstance(choice, ExtraBoundary) and choice.type:
            types += ((place, choice.type) for place in (choice.place, choice.place.turned()))
    for place, kind in types:
        section = sections.at(*place)
        for circuit in (c for c in section.circuits if draft.get(Circuit, c.id).type != kind):
            offered = circuit_types(draft.plan)[kind].frequencies_hz
            entered_hz = "frequency_hz" not in circuit.guessed and circuit.frequency_hz in offered
            hz = circuit.frequency_hz if entered_hz else None
            draft.change(circuit, type=kind, settings={}, frequency_hz=hz, guessed=("type",))
            for end in (*section.feeds, *section.relays):
                draft.change(end, settings={})
