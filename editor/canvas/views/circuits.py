"""A colour and a line for each circuit, other than those of its neighbours."""

from collections import Counter

from ....model.topology.derived import Derived
from ...i18n.text import tr_noop
from .view import (
    AMBER,
    BLUE,
    DASH_DOT,
    DASH_DOT_DOT,
    DASHES,
    DOTS,
    GREEN,
    GREY,
    INK,
    LONG_DASHES,
    MEDIUM,
    NO_CIRCUIT,
    PURPLE,
    THIN,
    VERMILION,
    Look,
    Marking,
    Ratings,
    View,
)

_LINES = (
    (BLUE, ()),
    (VERMILION, DASHES),
    (GREEN, DASH_DOT),
    (PURPLE, LONG_DASHES),
    (AMBER, DOTS),
    (INK, DASH_DOT_DOT),
)
LOOKS = tuple(Look(tr_noop("One circuit each"), colours, MEDIUM, dashes) for colours, dashes in _LINES)
SHARED = Look(tr_noop("Return rail, or not insulated"), GREY, THIN)


def mark(derived: Derived, _ratings: Ratings) -> Marking:
    graph, circuits, sections = derived.graph, derived.circuits, derived.sections.all
    marking = Marking()
    chosen: dict[int, Look] = {}  # By section.
    for circuit in circuits.all:
        section = circuit.section
        beyond = (
            far
            for adjacent in section.neighbours
            if sections[adjacent].stagger
            for far in sections[adjacent].neighbours
        )
        taken = Counter(chosen.get(index) for index in (*section.neighbours, *beyond))
        first = len(chosen) % len(LOOKS)
        look = min(LOOKS[first:] + LOOKS[:first], key=taken.__getitem__)
        marking.names[circuit.record.id] = chosen.setdefault(section.index, look)
    for index, edge in enumerate(graph.edges):
        conductor = graph.conductor[edge.a]
        if owner := circuits.of_signal_rail(conductor):
            marking.edges[index] = chosen[owner.section.index]
        elif edge.kind == "rail":
            circuit = circuits.of_span(edge.span)
            marking.edges[index] = SHARED if circuit and conductor in circuit.conductors else NO_CIRCUIT
    return marking


VIEW = View("circuits", tr_noop("Circuits"), (*LOOKS, SHARED, NO_CIRCUIT), mark)
