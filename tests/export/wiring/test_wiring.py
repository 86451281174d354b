"""The wiring diagram of every type in the catalogue."""

from itertools import combinations

import pytest
import shapely
from support.plans.layouts import proved_turnout, three_in_a_row
from twinrail.export.drawing import text_box
from twinrail.export.drawing.primitives import Segment, Text
from twinrail.export.wiring.across import wiring_rows
from twinrail.export.wiring.diagram import draw_wiring, wiring_stages
from twinrail.model.catalogue import circuit_types
from twinrail.model.topology.derived import derive


@pytest.mark.parametrize("name", circuit_types())
def test_every_link_is_labelled_clear_of_the_rest(name):
    derived = derive(proved_turnout(name).plan)
    (circuit,) = derived.circuits.all
    items = draw_wiring(circuit, derived.names).primitives
    texts = [shapely.Polygon(text_box(item)) for item in items if isinstance(item, Text)]
    assert len(texts) > len(circuit.type.chain("feed")) + 2 * len(circuit.type.chain("relay"))
    lines = shapely.MultiLineString([item.points for item in items if isinstance(item, Segment)])
    assert not any(a.intersects(b) for a, b in combinations([lines, *texts], 2))

    # Laid across a page, it has every caption that stands beside the ladder.
    across = []
    for row, height in wiring_rows(wiring_stages(circuit, derived.names, True, "en"), 180):
        captions = [item for item in row.primitives if isinstance(item, Text)]
        boxes = [shapely.Polygon(text_box(item)) for item in captions]
        lines = shapely.MultiLineString([e.points for e in row.primitives if isinstance(e, Segment)])
        assert not any(a.intersects(b) for a, b in combinations([lines, *boxes], 2))
        assert all(shapely.box(-0.1, 0, 180.1, height).contains(each) for each in (lines, *boxes))
        across += (item.text for item in captions)
    assert all(item.text in " ".join(across) for item in items if isinstance(item, Text) and item.at[0] > 0)


@pytest.mark.parametrize(
    ("name", "traction", "shown", "absent"),
    [
        ("nl-single-rail-50", True, ["Fuse, 6.25 A", "Balance impedance", "TPR"], ["Lightning"]),
        ("nl-single-rail-50", False, ["Lightning", "TPR"], ["6.25 A", "Balance"]),
        ("no-type-2", True, ["made up to 10 Ω", "Feed resistor, 4 Ω, 300 W", "300 VA"], ["Impedance bond"]),
        ("no-type-3", True, ["Impedance bond"], []),
        ("se-epl", True, ["Series choke", "Parallel resistor", "Fuse", "Battery"], []),
        ("se-epl", False, ["Polarised relay"], ["choke", "mH", "Fuse"]),
        ("se-ekl", True, ["DC reversed at 1 Hz", "Pole changer"], []),
    ],
)
def test_parts_are_shown_where_they_are_fitted(name, traction, shown, absent):
    derived = derive(three_in_a_row(type=name).plan)
    drawing = draw_wiring(derived.circuits.all[0], derived.names, traction)
    words = "\n".join(item.text for item in drawing.primitives if isinstance(item, Text))
    assert [text for text in (*shown, *absent) if text in words] == shown
