"""What a readable placing of tracks must satisfy."""

import math

import shapely
from twinrail.model.derived import derive
from twinrail.model.layout import forks
from twinrail.model.polyline import angle_between
from twinrail.model.records import Node, Track


def assert_forks_open(plan):
    """Each left leg leaves to the left of its right leg, at an angle that shows the frog."""
    shapes = derive(plan).shapes
    for node in plan.all(Node):
        for left, right in forks(node):
            assert 10 < math.degrees(angle_between(shapes.outwards(right), shapes.outwards(left))) < 50, node


def assert_tracks_apart(plan):
    """No tracks cross, and they are 20 mm apart except where they draw in to a node that they share."""
    tracks = plan.all(Track)
    lines = [shapely.LineString(derive(plan).shapes.line(track.id).points) for track in tracks]
    for a, b in shapely.STRtree(lines).query(lines, "dwithin", 19.9).T:
        shared = {tracks[a].start.node, tracks[a].end.node} & {tracks[b].start.node, tracks[b].end.node}
        assert shared and not lines[a].crosses(lines[b]), (tracks[a], tracks[b])
        nodes = shapely.MultiPoint([(plan.objects[node].x, plan.objects[node].y) for node in shared])
        beyond = lines[a].difference(nodes.buffer(80))
        assert a == b or beyond.is_empty or beyond.distance(lines[b]) > 19.9, (tracks[a], tracks[b])
