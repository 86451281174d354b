"""A made-up Norwegian crossing station on a single line, with a booster transformer outside it."""

from ...model import edits
from ...model.core.plan import Plan
from ...model.core.records import Circuit, Joint, Signal
from ...solver.designer import design
from .builder import ExampleBuilder, surveyed


def clean() -> Plan:
    title = "Granli: two tracks on a single line, with a booster transformer"
    builder = ExampleBuilder(title=title, rules="no", traction="ac", rail_gap_mm=9)
    builder.track((0, 0), (1000, 0), main=True)
    builder.track((340, 0), (440, -50), (680, -50), (780, 0), name="2")
    west, main, loop, east = (builder.on(*point) for point in ((100, 0), (560, 0), (560, -50), (900, 0)))
    for track, length_m in {west: 1700, main: 590, loop: 592, east: 950}.items():
        builder.do(edits.set_length, track, length_m)
    builder.chain(86.0, west, main, east)
    builder.do(edits.change, main, name="1")
    for track, places in {
        west: (230, 1530, 1690),
        main: (60, 295, -60),
        loop: (60, 296, -60),
        east: (10, 170, 520, 870),
    }.items():
        for at_m in places:
            builder.place(Joint, track, at_m)
    for name, track, at_m, direction in (
        ("A", west, 1529.5, "up"),
        ("M", main, 60.5, "down"),
        ("O", loop, 60.5, "down"),
        ("L", main, -60.5, "up"),
        ("N", loop, -60.5, "up"),
        ("B", east, 170.5, "down"),
    ):
        builder.place(Signal, track, at_m, name=name, direction=direction)
    for name, track, at_m in (
        ("A", west, 1600),
        ("01a", main, 180),
        ("01b", main, 400),
        ("02a", loop, 180),
        ("02b", loop, 400),
        ("B", east, 90),
    ):
        builder.place(Circuit, track, at_m, name=f"Sf. {name}", type="no-type-1", area="station")
    builder.do(edits.add_booster, west, 880, "bond", "bond")
    # No booster parts the eastern return, so a single circuit there would hide a break by way of the masts.
    for name, track, at_m in (("L1", west, 550), ("L2", west, 1200), ("L3", east, 350), ("L4", east, 700)):
        builder.place(Circuit, track, at_m, name=f"Sf. {name}", type="no-type-3", area="line")
    builder.relay_room(560, 35, "Relerom")
    return surveyed(edits.confirm(design(builder.plan)))
