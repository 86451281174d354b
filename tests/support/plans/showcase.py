"""A plan with every kind of object that has a place on the sheet."""

from twinrail.model import edits
from twinrail.model import records as r

from support.plans.layouts import cross_bonded


def showcase():
    sketch = cross_bonded()
    lower, upper = sketch.on(250), sketch.on(250, 30)
    sketch.do(edits.change, upper, name="Spoor 2")
    cabinet = sketch.add(r.Cabinet, x=120, y=-30, name="Rk 1")
    for end in sketch.plan.all(r.CircuitEnd)[:4]:
        sketch.do(edits.change, end.id, cabinet=cabinet.id)
    for index, type in enumerate(("main", "distant", "dwarf", "other")):
        sketch.add(r.Signal, lower, 350 + 60 * index, name=str(60 + index), type=type)
    sketch.add(r.Signal, upper, 350, name="70", direction="down")
    sketch.add(r.LevelCrossing, lower, 200, name="Dorpsstraat", width_m=16)
    sketch.add(r.NoCircuit, lower, 20)
    sketch.add(r.Note, x=0, y=-30, text="Two lines\nof a note")
    aerial = sketch.add(r.ReturnConductor, points=((150, 60), (450, 60)), length_m=600, name="RC 1")
    sketch.add(r.ReturnBond, a=r.OnTap(aerial.id, 50), b=r.OnTap(sketch.bond_at(upper, 349.5).id))
    sketch.add(r.Substation, to=r.OnTap(sketch.bond_at(lower, 49.5).id), name="OS West")
    sketch.do(edits.add_transposition, upper, 200)
    sketch.track((0, -60), (60, -60), (90, -75), (200, -75))
    siding = sketch.on(30, -60)
    sketch.track((110, -75), (150, -95), (200, -95))
    sketch.do(edits.change, sketch.plan.all(r.Node)[-1].id, name="A")
    end = next(node for node in sketch.plan.all(r.Node) if (node.x, node.y) == (200, -95))
    sketch.do(edits.change, end.id, type="buffer_stop")
    sketch.add(r.Joint, siding, 30, name="ES 1")
    sketch.add(r.Booster, a=r.OnRail(siding, 24, "left"), b=r.OnRail(siding, 36, "left"), name="BT 1")
    sketch.add(r.Jumper, a=r.OnRail(siding, 45, "right"), b=r.OnRail(siding, 105, "right"), doubled=True)
    sketch.bond_nodes()
    return sketch
