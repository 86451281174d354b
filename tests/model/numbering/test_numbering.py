"""The numbers in a cabinet stay with their equipment."""

import random

import pytest
from msgspec.structs import replace
from twinrail import examples
from twinrail.export.schedules.cabinet import schedules
from twinrail.model import Plan, check, edits
from twinrail.model import records as r
from twinrail.model.core.errors import EditError, FileError
from twinrail.model.storage import plan_file
from twinrail.solver import design
from twinrail.solver.fixes import find_fix

PLAN = examples.example("nl-station")
BARE = Plan(PLAN.objects.values(), replace(PLAN.header, numbers=()))


def numbers(plan):
    rows = (row for schedule in schedules(plan) for row in schedule.rows)
    return {(row.end.cabinet, row.end.id, key): text for row in rows for key, text in row.labels.items()}


def twice(plan):
    return [finding for finding in check(plan) if "more than once" in finding.message]


def sharing():
    """Two feeds on one transformer."""
    found = numbers(PLAN)
    cabinet, second, key = next(place for place, text in found.items() if text.endswith("-II"))
    wanted = found[cabinet, second, key][:-1]
    return next(end for (at, end, _), text in found.items() if (at, text) == (cabinet, wanted)), second


def circuit_of(plan, end_id):
    return next(row.circuit for s in schedules(plan) for row in s.rows if row.end.id == end_id).record


@pytest.mark.parametrize("start", [PLAN, BARE], ids=["with a register", "without"])
@pytest.mark.parametrize("seed", range(2))
def test_no_edit_changes_a_number_or_gives_one_twice(start, seed):
    rng, plan, ever = random.Random(seed), start, numbers(start)

    def any_(kind):
        return rng.choice(plan.all(kind))

    steps = [
        lambda: edits.change(plan, any_(r.Circuit).id, name=str(rng.randrange(999))),
        lambda: edits.change(plan, any_(r.CircuitEnd).id, cabinet=rng.choice((any_(r.Cabinet).id, None))),
        lambda: edits.delete(plan, any_(rng.choice((r.CircuitEnd, r.Joint))).id),
        lambda: edits.add_circuit_end(plan, rng.choice((r.Feed, r.Relay)), any_(r.Track).id, 1.0),
        lambda: edits.set_circuit_type(plan, any_(r.Circuit).id, "nl-single-rail-75"),
        lambda: edits.set_length(plan, any_(r.Track).id, rng.choice((90, 900))),
        lambda: edits.paste(plan, edits.copy_part(start, start.objects), 0, 1000 * len(plan.objects)),
        lambda: plan_file.decode(plan_file.encode(plan), "plan"),
    ]
    for _ in range(14):
        try:
            plan = rng.choice(steps)()
        except EditError:
            continue
        assert all(ever.setdefault(place, text) == text for place, text in numbers(plan).items())
        assert twice(plan) == []


@pytest.mark.slow
def test_adding_a_circuit_or_designing_renumbers_nothing():
    circuit = next(row.circuit for row in schedules(PLAN)[0].rows)
    without = edits.delete(BARE, circuit.record.id, *(end.id for end in (*circuit.feeds, *circuit.relays)))
    added = without
    for end in (*circuit.feeds, *circuit.relays):
        added = edits.add_circuit_end(added, type(end), end.track, end.at_m)
    assert numbers(without).items() < numbers(added).items()
    assert numbers(without).items() <= numbers(PLAN).items()
    assert numbers(without).items() <= numbers(design(without)).items()


def test_an_end_that_replaces_another_takes_its_numbers():
    old = PLAN.get(r.Feed, sharing()[0])
    plan = edits.add(edits.delete(PLAN, old.id), r.Feed, track=old.track, at_m=old.at_m, cabinet=old.cabinet)
    assert sorted(numbers(plan).values()) == sorted(numbers(PLAN).values())


def test_another_frequency_leaves_a_shared_transformer_and_nothing_else():
    first, second = sharing()
    plan = edits.set_circuit_type(PLAN, circuit_of(PLAN, first).id, "nl-single-rail-50")
    before, after = numbers(PLAN), numbers(plan)
    assert [place[1:] for place in before if after.get(place, before[place]) != before[place]] == [
        (first, "transformer.feed_v")
    ]
    assert twice(plan) == []
    back = before[PLAN.get(r.Feed, first).cabinet, first, "transformer.feed_v"]
    [finding] = twice(edits.set_number(plan, first, "transformer.feed_v", back))
    assert set(finding.objects) > {first, second}


@pytest.mark.parametrize("key", ["transformer.feed_v", "terminal.1", "cable"])
def test_a_slot_used_twice_is_a_finding_with_a_fix(key):
    first, second = sharing()
    plan = edits.set_number(
        PLAN, second, key, numbers(PLAN)[PLAN.get(r.Feed, first).cabinet, first, key].lower()
    )
    [finding] = twice(plan)
    assert (finding.rule, finding.severity) == ("equipment", "error")
    assert twice(find_fix(plan, finding, adjusting=False).plan) == []


def test_overrides_are_pasted_with_a_cabinet_and_dropped_by_renumbering():
    end = PLAN.all(r.Feed)[0]
    plan = edits.set_number(PLAN, end.id, "cable", "Ø 7")
    pasted = edits.paste(Plan(), edits.copy_part(plan, plan.objects), 0, 0)
    assert sorted(numbers(pasted).values()) == sorted(numbers(plan).values())
    assert numbers(edits.renumber_cabinet(plan, end.cabinet)) == numbers(BARE)


def test_bad_input():
    end = PLAN.all(r.Feed)[0].id
    for key, label in (("nothing", "1"), ("cable", "x" * 17), ("cable", "a\nb"), ("cable", 3)):
        with pytest.raises(EditError):
            edits.set_number(PLAN, end, key, label)
    with pytest.raises(FileError, match="numbers, entry 1"):
        plan_file.decode(plan_file.encode(PLAN).replace(b'"slot":', b'"slot":-', 1), "plan")
