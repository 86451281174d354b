"""A made-up Dutch station: double track, a crossover and a loop, with double rail on the line."""

from ...model import edits
from ...model.core.plan import Plan
from ...model.core.records import Circuit, Joint, Signal
from ...model.topology.derived import derive
from ...solver.designer import design
from .builder import ExampleBuilder, surveyed

_SINGLE, _DOUBLE = "nl-single-rail-75", "nl-double-rail-75"


def clean() -> Plan:
    builder = ExampleBuilder(title="Veenhorst: double track with a crossover and a loop")
    builder.track((0, 40), (700, 40), main=True)
    builder.track((0, 0), (700, 0), main=True)
    builder.track((170, 40), (250, 0))
    builder.track((310, 0), (390, -40), (490, -40), (570, 0), name="3")
    for (x, y), name in {(170, 40): "21A", (250, 0): "21B", (310, 0): "23", (570, 0): "25"}.items():
        builder.node(x, y, name=name)
    north_west, north, crossover = builder.on(50, 40), builder.on(400, 40), builder.on(210, 20)
    west, throat, main, loop, east = (
        builder.on(*p) for p in ((50, 0), (280, 0), (440, 0), (440, -40), (650, 0))
    )
    lengths = {
        north_west: 700,
        north: 1250,
        crossover: 62,
        west: 762,
        throat: 60,
        main: 420,
        loop: 424,
        east: 708,
    }
    for track, length_m in lengths.items():
        builder.do(edits.set_length, track, length_m)
    builder.chain(41.2, north_west, north)
    builder.chain(41.2, west, throat, main, east)
    builder.do(edits.change, north, name="1")
    builder.do(edits.change, main, name="2")

    boundaries = {
        north_west: (60, 560),
        north: (150, 600, 1180),
        crossover: (31,),
        west: (60, 600),
        throat: (30,),
        main: (70, -70),
        loop: (75, -75),
        east: (110, 630),
    }
    for track, places in boundaries.items():
        for at_m in places:
            builder.place(Joint, track, at_m)
    for name, track, at_m, circuit_type in (
        ("622 T", north_west, 300, _DOUBLE),
        ("21 AT", north, 90, _SINGLE),
        ("1 T", north, 380, _DOUBLE),
        ("626 T", north, 900, _DOUBLE),
        ("621 T", west, 300, _DOUBLE),
        ("21 BT", west, 680, _SINGLE),
        ("23 T", main, 45, _SINGLE),
        ("2 T", main, 210, _SINGLE),
        ("3 T", loop, 210, _SINGLE),
        ("25 T", east, 55, _SINGLE),
        ("625 T", east, 370, _DOUBLE),
    ):
        builder.place(Circuit, track, at_m, name=name, type=circuit_type)
    for name, track, at_m, direction in (
        ("20", west, 591, "up"),
        ("28", main, -79, "up"),
        ("30", loop, -84, "up"),
        ("22", north, 159, "down"),
        ("32", north, 609, "down"),
    ):
        builder.place(Signal, track, at_m, name=name, direction=direction)
    return surveyed(edits.confirm(design(builder.plan)))


def with_faults() -> Plan:
    """The same station, with a fault planted for each of the main checks."""
    plan = edits.change_header(clean(), title="Veenhorst with planted faults")
    derived = derive(plan)
    sections = {circuit.name: circuit.section for circuit in derived.circuits.all}
    cuts = {derived.sections.at(j.track, j.at_m): j for j in plan.all(Joint) if j.role == "internal"}
    relay = sections["3 T"].relays[0]
    plan = edits.reverse_feeds(plan, sections["626 T"].feeds[0].id)
    plan = edits.change(plan, relay.id, at_m=relay.at_m + (25 if relay.at_m < 200 else -25))
    plan = edits.delete(plan, cuts[sections["25 T"]].id)
    plan = edits.delete(plan, sections["621 T"].bonds[0].id)
    plan = edits.delete(plan, sections["622 T"].relays[0].id)
    blank = sections["2 T"]
    return edits.delete(plan, *(record.id for record in (*blank.circuits, *blank.feeds, *blank.relays)))
