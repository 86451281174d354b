"""A label finds a place whose leader runs over no text."""

import shapely
from twinrail.export.drawing.extents import corners
from twinrail.export.drawing.label_places import BELOW_FIRST, TEXT_WEIGHT, place_around
from twinrail.export.drawing.obstacles import ObstacleIndex


def test_a_leader_bends_round_the_texts_that_hem_its_object_in():
    # A yard whose only way out runs to the right, and then up.
    texts = [(-6, -6, 16, -2), (-6, -2, -2, 2), (-6, 2, 8, 14), (12, -2, 16, 14)]
    index = ObstacleIndex()
    for box in texts:
        index.insert(corners(box), TEXT_WEIGHT)
    place = place_around(index, corners((-1, -1, 1, 1)), (7, 3), BELOW_FIRST)
    leader = shapely.LineString(place.leader)
    assert not any(leader.intersects(shapely.box(*box)) for box in texts)
    assert leader.distance(shapely.box(-1, -1, 1, 1)) < 1e-9
    assert leader.distance(shapely.Polygon(place.room((7, 3)))) < 1e-9
