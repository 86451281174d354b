"""The cabinet of the published sporenstaat, and a plan's workbook read back."""

import io

import openpyxl
from twinrail.export.schedules.workbook import xlsx_bytes
from twinrail.model import edits
from twinrail.model import records as r

from support.plans import layouts


def workbook(plan):
    return openpyxl.load_workbook(io.BytesIO(xlsx_bytes(plan)))


def cabinet_30(name="30 AT"):
    """Both feeds of two single-rail circuits, and the relay of the second, in one cabinet."""
    sketch = layouts.Sketch("dc", language="nl")
    sketch.track((0, 0), (400, 0))
    sketch.row(sketch.on(200), (50, 130, 330), ("left", "right"), type=layouts.SINGLE)
    first, second = sketch.plan.all(r.Circuit)
    sketch.do(edits.change, first.id, name=name, settings={"feed_ohm": 22.5})
    sketch.do(edits.change, second.id, name="30 BT")
    cabinet = sketch.add(r.Cabinet, x=0, y=-30, name="Rk 30")
    for end in (*sketch.plan.all(r.Feed), sketch.plan.all(r.Relay)[1]):
        sketch.do(edits.change, end.id, cabinet=cabinet.id)
    return sketch
