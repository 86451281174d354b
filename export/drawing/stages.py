"""The order in which a plan is drawn, a step for each thing.

Each step keeps clear of those before it, so what has the least choice of place goes first. A step knows
of the others only through the builder's index, bolts, bodies and stubs, so `redrawing` can run it alone.
"""

from collections.abc import Callable, Iterator
from typing import Any

from ...model.core.records import (
    Building,
    Cabinet,
    Circuit,
    CircuitEnd,
    Cloud,
    Derailer,
    Dimension,
    ImpedanceBond,
    Joint,
    Leader,
    LevelCrossing,
    NoCircuit,
    Node,
    Note,
    PlacedSymbol,
    Platform,
    Record,
    ReturnConductor,
    SheetArc,
    SheetLine,
    SheetRectangle,
    Signal,
    Substation,
    Track,
    Wire,
)
from . import annotations, continuations, equipment, labels, rails, roads, wires
from .builder import DrawingBuilder

Draw = Callable[[DrawingBuilder, Any], None]
# A record, the id of a track or slip curve, or the index of a gap in the rail graph.
Subject = Record | str | int


def steps(builder: DrawingBuilder) -> Iterator[tuple[Draw, Subject]]:
    plan, graph = builder.plan, builder.derived.graph

    def gaps(role: str) -> list[int]:
        return [index for index, gap in enumerate(graph.gaps) if gap.joint.role == role]

    stages = (
        (rails.draw_rails, graph.track_spans),
        (rails.draw_node, plan.all(Node)),
        (rails.draw_joint, plan.all(Joint)),
        (continuations.draw_continuation, [t for t in plan.all(Track) if t.continued_at is not None]),
        (continuations.draw_break_marks, [track for track in plan.all(Track) if track.shortened]),
        (equipment.draw_cabinet, plan.all(Cabinet)),
        (equipment.draw_impedance_bond, plan.all(ImpedanceBond)),
        (equipment.draw_derailer, plan.all(Derailer)),
        (roads.draw_level_crossing, plan.all(LevelCrossing)),
        (equipment.draw_no_circuit, plan.all(NoCircuit)),
        (annotations.draw_platform, plan.all(Platform)),
        (annotations.draw_building, plan.all(Building)),
        (annotations.draw_shape, (*plan.all(SheetLine), *plan.all(SheetRectangle), *plan.all(SheetArc))),
        (annotations.draw_placed_symbol, plan.all(PlacedSymbol)),
        (annotations.draw_note, plan.all(Note)),
        (annotations.draw_dimension, plan.all(Dimension)),
        (annotations.draw_cloud, plan.all(Cloud)),
        (labels.draw_label, [record for record in plan.all(Record) if record.label_offset is not None]),
        (equipment.draw_circuit_end, plan.all(CircuitEnd)),
        (equipment.draw_signal, plan.all(Signal)),
        (annotations.draw_leader, plan.all(Leader)),
        (wires.draw_return_conductor, plan.all(ReturnConductor)),
        (wires.draw_bolts, plan.all(Wire)),
        (wires.draw_wire, sorted(plan.all(Wire), key=lambda wire: wires.drawn_mm(builder, wire))),
        (equipment.draw_polarity, gaps("boundary")),
        (equipment.draw_substation, plan.all(Substation)),
        (equipment.draw_polarity, gaps("internal")),
        (labels.reserve_leads, plan.all(CircuitEnd)),
        (labels.name_between_rails, plan.all(Circuit)),
        (labels.reserve_middle, plan.all(Track)),
        (labels.draw_stub_labels, plan.all(Wire)),
        (labels.draw_label, labels.placed_last(plan)),
    )
    return ((draw, subject) for draw, subjects in stages for subject in subjects)
