"""What a readable placing of tracks must satisfy."""

import math
from itertools import pairwise

import shapely
from twinrail.export.drawing import draw, text_box
from twinrail.export.drawing.primitives import Text
from twinrail.model.core.polyline import angle_between, dot
from twinrail.model.records import End, Node, Track, other
from twinrail.model.topology.derived import derive
from twinrail.model.topology.track_layout import forks, is_crossing


def assert_forks_open(plan):
    """Each left leg leaves to the left of its right leg, at an angle that shows the frog."""
    shapes = derive(plan).geometry
    for node in plan.all(Node):
        for left, right in forks(node):
            assert 10 < math.degrees(angle_between(shapes.outwards(right), shapes.outwards(left))) < 54, node


def assert_tracks_apart(plan):
    """No tracks cross, and they are 20 mm apart except where they draw in to a node that they share."""
    tracks = plan.all(Track)
    lines = [derive(plan).geometry.figure(track.id) for track in tracks]
    for a, b in shapely.STRtree(lines).query(lines, "dwithin", 19.9).T:
        shared = {tracks[a].start.node, tracks[a].end.node} & {tracks[b].start.node, tracks[b].end.node}
        assert shared and not lines[a].crosses(lines[b]), (tracks[a], tracks[b])
        nodes = shapely.MultiPoint([(plan.objects[node].x, plan.objects[node].y) for node in shared])
        beyond = lines[a].difference(nodes.buffer(110))
        assert a == b or beyond.is_empty or beyond.distance(lines[b]) > 19.9, (tracks[a], tracks[b])


def assert_hands_kept(plan):
    """A through route is straight, and the branch leaves it to the side of the turnout's hand."""
    shapes = derive(plan).geometry
    for node in (node for node in plan.all(Node) if node.type == "turnout"):
        toe, through, branch = (
            shapes.outwards(End(node.id, p)) for p in ("toe", other(node.hand), node.hand)
        )
        assert dot(toe, through) < -0.9999, node
        assert (angle_between(through, branch) > 0) == (node.hand == "left"), node


def assert_one_slope(plan, pitch=40):
    """Every line is level or 1 in 2, except where a track doubles back, and levels keep their steps."""
    heights = []
    for track in plan.all(Track):
        for _, (x0, y0), (x1, y1) in derive(plan).geometry.line(track.id).segments():
            run, rise = abs(x1 - x0), abs(y1 - y0)
            assert min(run, rise, abs(run - 2 * rise)) < 0.05, track
            heights += [y0] * (rise < 0.05)
    crossings = [node.y for node in plan.all(Node) if is_crossing(node)]
    rises = [sorted(plan.objects[end.node].y for end in (t.start, t.end)) for t in plan.all(Track)]
    for low, high in pairwise(sorted(heights)):
        # In fifths of a pitch: 4 for each level, up to 2 more for a connection, and 3 for a scissors.
        fifths = round(5 * (high - low) / pitch)
        assert abs(high - low - fifths * pitch / 5) < 0.05, (low, high)
        joined = any(a < high - 1 and b > low + 1 and a < b for a, b in rises)
        scissors = len({round(y) for y in crossings if low + 1 < y < high - 1})
        levels = range(fifths // 4 + 1)
        assert any(fifths - 4 * n <= 2 * n * joined + min(scissors, n) for n in levels), (low, high)


def assert_labels_apart(plan):
    texts = [item for item in draw(plan).primitives if isinstance(item, Text)]
    boxes = [shapely.Polygon(text_box(text)).buffer(-0.05) for text in texts]
    pairs = shapely.STRtree(boxes).query(boxes, "intersects").T if boxes else ()
    assert [(texts[a], texts[b]) for a, b in pairs if a < b] == []
