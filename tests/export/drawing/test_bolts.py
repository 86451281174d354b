import math

import pytest
import shapely
from twinrail import examples
from twinrail.export.drawing import draw
from twinrail.export.drawing.primitives import Segment, Symbol
from twinrail.model.records import Wire


@pytest.mark.parametrize("name", ["nl-station", "no-large-station"])
def test_no_wire_runs_over_the_bolt_of_another(name):
    plan = examples.example(name)
    items, wires = draw(plan).primitives, {wire.id for wire in plan.all(Wire)}
    bolts = [item.at for item in items if isinstance(item, Symbol) and item.block == "BOLT"]
    tree = shapely.STRtree(shapely.points(bolts))
    over = [
        line.owner
        for line in items
        if isinstance(line, Segment) and line.owner in wires
        for index in tree.query(shapely.LineString(line.points), "dwithin", 0.7)
        if min(math.dist(bolts[index], end) for end in (line.points[0], line.points[-1])) > 2
    ]
    assert bolts and over == []
