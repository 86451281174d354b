"""One straight circuit of any type, with its bonding complete."""

from twinrail.model.records import Circuit, Joint
from twinrail.solver.designer import complete_bonding

from support.plans.layouts import Sketch


def bonded_line(type, length_m, **settings):
    sketch = Sketch("none")
    sketch.track((0, 0), (500, 0), length_m=length_m + 100)
    track = sketch.on(250)
    for at_m in (50, 50 + length_m):
        sketch.add(Joint, track, at_m)
    sketch.add(Circuit, track, 60, name="1 T", type=type, settings=settings)
    return complete_bonding(sketch.plan)
