"""Makes a circuit of every section that the drafter bounded and left blank."""

from ...model.catalogue import CircuitType
from ...model.core.node_kinds import OPEN_END
from ...model.core.records import Circuit
from ...model.editing.draft import Draft
from ...model.sectioning.costs import longest_in_a_station_m
from ...model.sectioning.plain_track import is_on_the_line
from ...model.sectioning.runs import runs_of
from ...model.topology.derived import Derived
from ...model.topology.in_service import in_service
from ...model.topology.sections import Section
from ...model.topology.track_layout import forks
from .scope import Selection, selected_sections
from .type_choice import TypeChoice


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
        kind = new_type(derived, section).name
        draft.add(Circuit, track=span.track, at_m=at_m, name="", type=kind, guessed=("type",))


def new_type(derived: Derived, section: Section) -> CircuitType:
    """For a blank section. On the line, double rail takes over where single rail is too long."""
    choice = TypeChoice(derived, section)
    kind = choice.first()
    if is_long_under_dc(derived, section, kind) and any(
        is_on_the_line(derived, section, run) for run in runs_of(derived, section)
    ):
        return choice.first(False)
    return kind


def is_long_under_dc(derived: Derived, section: Section, kind: CircuitType) -> bool:
    """Whether plain single rail needs so strong a feed that it keeps a neighbour's relay up."""
    return (
        kind.rails != "double"
        and derived.plan.header.traction == "dc"
        and derived.sections.is_electrified(section)
        and section.length_m > longest_in_a_station_m(derived) + 1
        and not any(map(forks, section.nodes))
    )


def wants_circuit(derived: Derived, section: Section) -> bool:
    if section.circuits or section.no_circuit or section.stagger or section.is_empty:
        return False
    boundaries = len(derived.sections.ways_into(section))
    if section.feeds or section.relays:
        return True
    if boundaries > 1:
        return not _is_too_short(derived, section)
    # The track that leaves the plan goes without, as does a short stub before a buffer stop.
    runs_off = any(node.type == OPEN_END for node in section.nodes)
    return not runs_off and section.length_m >= derived.rules.shortest_circuit_m.value


def _is_too_short(derived: Derived, section: Section) -> bool:
    """Whether a circuit would be an error. Between joints in service, an assumed limit only warns."""
    limit = derived.rules.shortest_circuit_m
    built = limit.source == "assumed" and all(map(in_service, section.joints))
    return section.length_m <= (derived.rules.dead_section_m if built else limit).value
