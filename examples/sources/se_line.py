"""A made-up Swedish block line: centre-fed polarised circuits, and a salted level crossing."""

from ...model import edits
from ...model.core.plan import Plan
from ...model.core.records import Circuit, Joint, LevelCrossing, Signal
from ...solver.designer import design
from .builder import ExampleBuilder


def clean() -> Plan:
    builder = ExampleBuilder(
        title="Ekmyra to Lindviken: block line with a level crossing", rules="se", traction="ac"
    )
    builder.track((0, 0), (620, 0), length_m=3300, main=True)
    line = builder.on(300, 0)
    builder.chain(212.4, line)
    for at_m in (100, 850, 1550, 1750, 2450, 3200):
        builder.place(Joint, line, at_m, rail="left")
    for name, at_m in (("SL1", 300), ("SL2", 1000), ("SL3", 1900), ("SL4", 2600)):
        builder.place(Circuit, line, at_m, name=name, type="se-epl", area="line")
    builder.place(Circuit, line, 1600, name="Sv 214", type="se-etv100", area="line")
    builder.place(LevelCrossing, line, 1650, name="V 214", width_m=10, ballast_ohm_km=0.1)
    for name, at_m, direction in (
        ("L1", 99, "up"),
        ("L2", 851, "down"),
        ("L3", 2449, "up"),
        ("L4", 3201, "down"),
    ):
        builder.place(Signal, line, at_m, name=name, direction=direction)
    return edits.confirm(design(builder.plan))
