"""Every text of a rating and of the judgement can be translated whole, and shows no id."""

import re
from pathlib import Path

import pytest
from twinrail.model import load
from twinrail.model.catalogue import circuit_types, track_data
from twinrail.model.core.messages import Message, msg
from twinrail.solver.rating.judgement import judge, rating_basis, status_text

ROOT = Path(__file__).parents[3]
PLANS = [
    *sorted((ROOT / "tests/data/verdicts").glob("*.twinrail")),
    ROOT / "examples/nl-station-faults.twinrail",
]
SYMBOLS = {"±", "+", "A", "V", "VA", "W", "Ω", "µF", "°"}
KILOMETRE = re.compile(r"-?\d+\+\d{3}(\.\d+)?$")


def texts(judgement):
    yield from (judgement.title, judgement.summary, *judgement.reasons, *rating_basis(judgement.ratings))
    for rating in judgement.ratings:
        yield from (*rating.reasons, *rating.notes, *rating.cautions, *rating.assumed_titles)
        yield from (rating.coverage_of, rating.supply_range)
        yield from (hidden.where for hidden in rating.hidden_breaks)
        yield from (wire.name for wire in rating.wire_breaks)
        for test in rating.tests:
            yield from (
                test.title,
                test.where,
                test.conditions,
                test.worst_case,
                status_text(test),
                *test.remarks,
            )
            if test.scenario:
                yield test.scenario.condition.description


def plain_arguments(message):
    for value in message.arguments.values():
        if isinstance(value, Message):
            yield from plain_arguments(value)
        elif isinstance(value, str):
            yield value
        else:
            assert isinstance(value, int | float), f"{value!r} in {message.template!r}"


def proper_names(plan):
    """What is the same in every language: the user's own names, and the catalogue's names and keys."""
    names = {getattr(record, "name", "") for record in plan.objects.values()}
    names.update(profile.name for profile in track_data().profiles)
    for kind in circuit_types(plan).values():
        names.update((kind.name, *kind.values, *kind.settings))
    return names | SYMBOLS


def test_an_english_word_is_found_however_deep_it_lies():
    inner = msg("the {side} rail at {at_m:g} m", side="left", at_m=3.0)
    assert list(plain_arguments(msg("A break in {rail}.", rail=inner))) == ["left"]


@pytest.mark.parametrize("path", PLANS, ids=lambda path: path.stem)
def test_every_text_is_a_message_with_no_plain_english_and_no_id(path):
    plan = load(path)
    judgement, names = judge(plan), proper_names(plan)
    assert judgement.ratings
    for text in filter(None, texts(judgement)):
        assert isinstance(text, Message), text
        words = [word for word in plain_arguments(text) if KILOMETRE.sub("", word).strip() not in names]
        assert words == [], text
        assert plan.objects.keys().isdisjoint(re.findall(r"[\w-]+", text)), text
