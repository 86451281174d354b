"""A setting that has no effect is an error."""

import pytest
from support.plans import layouts
from twinrail.model import check, edits
from twinrail.model.records import Circuit, Feed, Relay


def errors(kind, key):
    plan = layouts.three_in_a_row().plan
    plan = edits.change(plan, plan.all(kind)[0].id, settings={key: 1.2})
    return [f.message for f in check(plan) if (f.rule, f.severity) == ("equipment", "error")]


@pytest.mark.parametrize(
    ("kind", "key", "advice"),
    [
        (Circuit, "test_shunt", "'test_shunt_ohm'"),
        (Feed, "FEED_V", "'feed_v'"),
        (Relay, "feed_v", "on the feed"),
        (Relay, "test_shunt_ohm", "on the feed"),
        (Feed, "relay_uf", "on the relay"),
        (Feed, "drop_away", "on the relay"),
    ],
)
def test_a_stray_setting_is_named_with_what_was_meant(kind, key, advice):
    (message,) = errors(kind, key)
    assert repr(key) in message and advice in message


@pytest.mark.parametrize(
    ("kind", "key"), [(Circuit, "relay_uf"), (Feed, "feed_v"), (Feed, "test_shunt_ohm"), (Relay, "pick_up")]
)
def test_a_setting_in_its_place_is_no_error(kind, key):
    assert errors(kind, key) == []
