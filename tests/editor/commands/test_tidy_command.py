"""The Tidy command."""

from support.plans.random_layouts import random_station
from twinrail.model import edits


def test_tidying_is_one_undo_step(drafter):
    drafter.start_on(plan := random_station(1))
    drafter.command("tidy")
    drafter.settle()
    assert (drafter.document.undo_name, drafter.plan) == ("Tidy", edits.tidy(plan))
    drafter.command("undo")
    assert drafter.plan == plan
