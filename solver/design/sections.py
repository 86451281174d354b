"""Makes a circuit of every section that the drafter bounded and left blank."""

from collections import Counter

from ...model.edits.draft import Draft
from ...model.edits.naming import next_name
from ...model.records import Circuit
from ...model.sections import Section

# A shorter stub before a buffer stop is left without a circuit.
_SHORTEST_STUB_M = 20.0


def name_circuits(draft: Draft) -> None:
    derived = draft.derived
    rules, spans = derived.rules, derived.graph.spans
    names = [circuit.name for circuit in draft.each(Circuit)]
    ends = Counter(section for boundary in derived.sections.boundaries for section, _ in boundary.sides)
    for section in derived.sections.all:
        if _wants_circuit(section, ends[section]):
            span = max(
                (spans[index] for index in section.spans if spans[index].track in draft.objects),
                key=lambda span: span.length_m,
            )
            double = section.bonds or section.length_m > rules.longest_single_rail_m.value
            names.append(next_name(rules.circuit_name, names))
            draft.add(
                Circuit,
                track=span.track,
                at_m=round((span.from_m + span.to_m) / 2, 3),
                name=names[-1],
                type=rules.double_rail_type if double else rules.single_rail_type,
            )


def _wants_circuit(section: Section, boundaries: int) -> bool:
    if section.circuits or section.no_circuit or section.stagger:
        return False
    if section.feeds or section.relays or boundaries > 1:
        return True
    runs_off = any(node.type == "open_end" for node in section.nodes)
    return boundaries == 1 and not runs_off and section.length_m >= _SHORTEST_STUB_M
