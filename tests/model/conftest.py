"""The ways in which one railway can be drawn or stored."""

import json
import random

import pytest
from twinrail.model import edits
from twinrail.model.records import Track
from twinrail.model.storage import plan_file


def reversed_tracks(plan):
    for track in plan.all(Track):
        plan = edits.reverse_track(plan, track.id)
    return plan


def half_reversed(plan):
    for track in plan.all(Track)[::2]:
        plan = edits.reverse_track(plan, track.id)
    return plan


def split_tracks(plan):
    """Split each track inside a turnout's steel and in the open, and turn the middle part round."""
    for track in plan.all(Track):
        before = edits.split_track(plan, track.id, track.length_m * 0.61)
        plan = edits.split_track(before, track.id, 7.3)
        plan = edits.reverse_track(plan, plan.added_since(before, Track)[0].id)
    return plan


def reordered(plan):
    document = json.loads(plan_file.encode(plan))
    random.Random(1).shuffle(document["objects"])
    return plan_file.decode(json.dumps(document).encode(), "reordered")


@pytest.fixture(params=[None, edits.mirror, reversed_tracks, half_reversed, split_tracks, reordered])
def seen(request):
    """The same railway, drawn or stored another way."""
    return lambda sketch: request.param(sketch.plan) if request.param else sketch.plan
