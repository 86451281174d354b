"""Every finding and every entry of a list of changes can be translated whole, and shows no id."""

import random
from contextlib import suppress
from functools import cache
from pathlib import Path

import pytest
from msgspec.structs import replace
from support.oracles.messages import assert_translatable, users_words, wording_faults
from support.plans.mutations import mutations
from support.plans.position_edits import degraded
from support.plans.showcase import showcase
from twinrail.examples import example, names
from twinrail.model import Plan, check, edits, load
from twinrail.model.catalogue import circuit_types
from twinrail.model.core.errors import EditError
from twinrail.model.core.messages import Message, msg
from twinrail.model.records import Circuit, CircuitEnd, Joint, Node, Record, Signal, Track, Waiver
from twinrail.model.revisions import Matching, list_changes
from twinrail.model.rules import CHECK_KEYS

VERDICTS = {
    path.stem: path for path in sorted((Path(__file__).parents[2] / "data" / "verdicts").glob("*.twinrail"))
}
STARTS = (*names(), *VERDICTS, "showcase")


def rewritten(plan, change):
    return Plan(map(change, plan.all(Record)), plan.header)


def unnamed(plan):
    """This is where a message is most likely to fall back on an id."""
    return rewritten(plan, lambda record: replace(record, name="") if hasattr(record, "name") else record)


def misconfigured(plan, rng):
    """With any types, settings and severities, changed joints, and one number used everywhere."""
    kinds = sorted(circuit_types())

    def change(record):
        if isinstance(record, Circuit):
            settings = rng.choice(({}, {"test_shunt_ohm": 0.01}, {"no_such_key": 1}))
            area = rng.choice(("automatic", "station", "line"))
            return replace(record, type=rng.choice(kinds), settings=settings, area=area, guessed=("type",))
        if isinstance(record, CircuitEnd):
            return replace(
                record, cable_m=rng.choice((0, 20_000)), settings=rng.choice(({}, {"pick_up": 1e3}))
            )
        if isinstance(record, Joint):
            return replace(record, fouling=rng.random() < 0.3, rail=rng.choice((*[record.rail] * 5, "left")))
        if isinstance(record, Node):
            return replace(record, ratio=rng.choice((9, 9, 30)), guessed=("ratio", "name"))
        if isinstance(record, Signal):
            return replace(
                record, at_m=record.at_m * rng.uniform(0.7, 1), direction=rng.choice(("up", "down"))
            )
        return replace(record, main=rng.random() < 0.5) if isinstance(record, Track) else record

    numbers = tuple(replace(entry, labels=dict.fromkeys(entry.labels, "1")) for entry in plan.header.numbers)
    header = replace(
        plan.header,
        rules=rng.choice(("nl", "no", "se")),
        traction=rng.choice(("none", "dc", "ac")),
        severities={rng.choice(CHECK_KEYS): "info"},
        numbers=numbers,
        guessed=("rules", "traction"),
    )
    return Plan(map(change, plan.all(Record)), header)


@cache
def variants(start):
    """The plan itself, and then seeded mutations of it."""
    plan = (
        showcase().plan
        if start == "showcase"
        else load(VERDICTS[start])
        if start in VERDICTS
        else example(start)
    )
    rng, plans = random.Random(start), [plan]
    choices = list(mutations(plan))
    for *_, mutate in rng.sample(choices, min(len(choices), 3)):
        with suppress(EditError):
            plans.append(mutate())
    with suppress(EditError):
        plans.append(edits.delete(plan, rng.choice(plan.all(Track)).id))
    if start == "showcase":  # With a track dragged over the others.
        stray = edits.draw_track(plan, [(100, 5000), (130, 7000)])
        plans.append(edits.move_on_sheet(stray, [stray.added_since(plan, Track)[0].id], 0, -6000))
    longest = max(plan.all(Track), key=lambda track: track.length_m)
    plans.append(edits.set_length(plan, longest.id, 3 * longest.length_m))
    return [*plans, degraded(plan, rng), misconfigured(plan, rng), unnamed(misconfigured(plan, rng))]


@cache
def findings_of(start):
    return [(plan, check(plan)) for plan in variants(start)]


def lapsed(finding):
    """With each kind of waiver that can have lapsed."""
    better = {f.name: f.value + (1 if f.lower_is_worse else -1) for f in finding.figures if not f.is_choice}
    same = {figure.name: figure.value for figure in finding.figures}
    for accepted, severity in (({}, None), ({"other=key": 1, **better}, None), (same, "info")):
        waiver = Waiver(
            id="w", rule=finding.rule, objects=(), reason="-", accepted=accepted, severity=severity
        )
        yield type(finding)(**vars(finding) | {"waiver": waiver})


@pytest.mark.parametrize("start", STARTS)
def test_findings_are_messages_and_show_no_id(start):
    for plan, findings in findings_of(start):
        allowed = users_words(plan)
        for finding in findings:
            texts = [finding.message, finding.fix and finding.fix.label, *(f.lapse for f in lapsed(finding))]
            for text in filter(None, texts):
                assert_translatable(text, allowed, plan.objects)
            assert isinstance(finding.source, Message)


def test_those_plans_bring_out_every_check():
    rules = {finding.rule for start in STARTS for _, findings in findings_of(start) for finding in findings}
    assert rules == set(CHECK_KEYS)


@pytest.mark.parametrize("start", [*names(), "showcase"])
def test_revision_entries_are_messages_and_show_no_id(start):
    first, *others = variants(start)
    actions = set()
    for old, new in (*((first, plan) for plan in others), (Plan(), others[-1]), (first, Plan())):
        allowed, ids = users_words(old, new), {*old.objects, *new.objects}
        for entry in list_changes(Matching(old, new)):
            actions.add(entry.action)
            for text in (
                entry.title,
                entry.message,
                *(difference.message for difference in entry.differences),
            ):
                assert_translatable(text, allowed, ids)
    assert actions == {"added", "removed", "changed"}


def test_a_refused_edit_names_its_object_as_the_sheet_does():
    plan = unnamed(example())
    joint = plan.all(Joint)[0]
    with pytest.raises(EditError, match=r"no room for the joint at \d+\+\d{3}") as refusal:
        edits.move_object(plan, joint.id, joint.track, 1e6)
    assert_translatable(refusal.value.message, users_words(plan), plan.objects)


def test_the_guard_sees_plain_english_and_ids():
    faults = wording_faults(msg("Move {object}.", object="joint j7"), set(), {"j7"})
    assert faults == ["English: joint", "English: j7", "id: j7"]
