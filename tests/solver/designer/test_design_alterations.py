"""A design says what it did to the objects that were there."""

from pathlib import Path

from support.plans.layouts import DOUBLE, SINGLE, three_in_a_row
from twinrail.cli.main import main
from twinrail.model import edits
from twinrail.model.core.records import other
from twinrail.model.records import Circuit, Feed, Relay
from twinrail.solver.designer.alterations import alterations

BY_HAND = Path(__file__).parents[2] / "data" / "design" / "hand-bonded-turnout.twinrail"


def deeds(given, designed):
    return [(a.message.partition(":")[0], a.objects, a.overrides) for a in alterations(given, designed)]


def test_blanks_that_are_filled_in_are_not_called_changes(capsys):
    main(["design", str(BY_HAND), "--only", "1 T"])
    out = capsys.readouterr().out
    assert "  Settings filled in: 1 T\n" in out and "  Cabinet filled in: the feed of 1 T" in out
    assert "  Cable length filled in: " in out and "Changed" not in out and "Would change" not in out


def test_what_overrides_the_drafter_comes_first():
    plan = three_in_a_row().plan
    feed, relay, circuit = plan.all(Feed)[0], plan.all(Relay)[0], plan.all(Circuit)[0]
    given = edits.change(plan, circuit.id, type=SINGLE, guessed=("type",), settings={"feed_v": 10.0})
    designed = edits.change(given, circuit.id, type=DOUBLE, settings={"feed_v": 12.0})
    designed = edits.delete(edits.change(designed, feed.id, plus=other(feed.plus)), relay.id)
    found = deeds(given, designed)
    assert sorted(found[:-1]) == [
        ("Removed", (relay.id,), True),
        ("Reversed", (feed.id,), True),
        ("Settings adjusted", (circuit.id,), True),
    ]
    assert found[-1] == ("Guessed type revised", (circuit.id,), False)
    assert deeds(plan, plan) == []
