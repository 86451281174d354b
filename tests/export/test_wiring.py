"""The wiring diagram of every type in the catalogue."""

from itertools import combinations

import pytest
import shapely
from layouts import proved_turnout
from twinrail.export.drawing import text_box
from twinrail.export.drawing.primitives import Line, Text
from twinrail.export.wiring import draw_wiring
from twinrail.model.catalogue import circuit_types
from twinrail.model.derived import derive


@pytest.mark.parametrize("name", circuit_types())
def test_every_link_is_labelled_clear_of_the_rest(name):
    (circuit,) = derive(proved_turnout(name).plan).circuits.all
    kind, items = circuit.type, draw_wiring(circuit).primitives
    texts = [shapely.Polygon(text_box(item)) for item in items if isinstance(item, Text)]
    assert len(texts) == 1 + len(kind.feed.chain + kind.bond) + 2 * (2 + len(kind.relay.chain + kind.bond))
    lines = shapely.MultiLineString([item.points for item in items if isinstance(item, Line)])
    assert not any(a.intersects(b) for a, b in combinations([lines, *texts], 2))
