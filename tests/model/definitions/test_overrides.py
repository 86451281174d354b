"""An override in the lenient direction is a warning, and one in the strict direction is not."""

from pathlib import Path

import pytest
from support.plans import layouts
from twinrail.model import check, edits, load
from twinrail.model.definitions.custom import copy_of, from_table, to_table
from twinrail.model.records import Circuit, Relay
from twinrail.solver import rate

PLAN = layouts.three_in_a_row().plan


def warned(plan):
    findings = [finding for finding in check(plan) if finding.rule == "override" and not finding.remark]
    assert all(finding.severity == "warning" for finding in findings)
    return [finding.figures[0].name for finding in findings]


def own(kind, original, **changes):
    table = to_table(copy_of(PLAN.header, kind, original, "ours"))
    for key, change in changes.items():
        table[key] = table[key] | change if isinstance(change, dict) and key in table else change
    return (from_table(table),)


def test_a_mistyped_shunt_is_named_with_the_types_own():
    plan = load(Path(__file__).parents[2] / "data" / "verdicts" / "mistyped-shunt.twinrail")
    (finding,) = check(plan)
    assert (
        finding.severity == "warning" and "is 0.03 Ω in T1" in finding.message and "0.3 Ω" in finding.message
    )
    settings = {**plan.get(Circuit, "c6").settings, "test_shunt_ohm": 0.3}
    right = edits.change(plan, "c6", settings=settings)
    assert check(right) == [] and rate(right)[0].verdict == "fail"


@pytest.mark.parametrize("kind", [Circuit, Relay])
@pytest.mark.parametrize(
    ("name", "lenient", "strict"),
    [
        ("test_shunt_ohm", 0.2, 0.4),
        ("pick_up", 0.09, 0.1),
        ("drop_away", 0.07, 0.06),
        ("supply_tolerance", 0.0, 0.2),
        ("capacitor_tolerance", 0.05, 0.2),
        ("frequency_tolerance", 0.0, 0.05),
    ],
)
def test_a_setting(kind, name, lenient, strict):
    holder = PLAN.all(kind)[0].id
    assert warned(edits.change(PLAN, holder, settings={name: lenient})) == [name]
    assert warned(edits.change(PLAN, holder, settings={name: strict})) == []


@pytest.mark.parametrize(
    ("field", "lenient", "strict"),
    [
        ("wet_ballast_ohm_km", 3, 1),
        ("train_current_a", 500, 2000),
        ("supply_tolerance", 0.01, 0.1),
        ("limits", {"wet_ballast_ohm_km": 3}, {"wet_ballast_ohm_km": 1}),
        ("limits", {"dead_section_m": 3}, {"dead_section_m": 2}),
        ("limits", {"overhang_m": 3}, {"overhang_m": 5}),
        ("limits", {"shortest_circuit_m": 10}, {"cross_bond_m": 300}),
        ("severities", {"short": "warning"}, {"short": "error"}),
        ("severities", {"cross-bond": "info"}, {"cross-bond": "warning"}),
        ("severities", {"override": "info"}, {"override": "warning"}),
        ("severities", {"relay-end": "info"}, {"relay-end": "warning"}),
    ],
)
def test_the_header(field, lenient, strict):
    assert len(warned(edits.change_header(PLAN, **{field: lenient}))) == 1
    assert warned(edits.change_header(PLAN, **{field: strict})) == []


def test_a_circuit_cannot_undercut_the_plans_tolerance_unseen():
    plan = edits.change_header(PLAN, supply_tolerance=0.2)
    assert warned(edits.change(plan, plan.all(Circuit)[0].id, settings={"supply_tolerance": 0.1}))


@pytest.mark.parametrize(
    ("changes", "name"),
    [
        ({}, None),
        ({"values": {"coil_ohm": {"value": 5, "standing": "assumed"}}}, None),
        ({"values": {"drop_away": {"value": 0.09, "standing": "assumed"}}}, "ours.drop_away"),
        ({"values": {"bond_half_a": {"value": 900, "standing": "assumed"}}}, "ours.bond_half_a"),
        ({"rails": "either"}, "ours.rails=either"),
        (
            {"copied_from": "", "values": {"test_shunt_ohm": {"value": 0.01, "standing": "assumed"}}},
            "ours.test_shunt_ohm",
        ),
    ],
)
def test_an_own_type_counts_once_it_is_used(changes, name):
    plan = edits.change_header(PLAN, definitions=own("circuit_type", layouts.DOUBLE, **changes))
    assert warned(plan) == []
    assert warned(edits.change(plan, plan.all(Circuit)[0].id, type="ours")) == [name] * bool(name)


@pytest.mark.parametrize(
    ("changes", "name"),
    [
        ({}, None),
        ({"spur_error_m": {"value": 30}}, "spur_error_m"),
        ({"cross_bond_m": None}, "cross_bond_m=none"),
        ({"series_bonding": False}, "series_bonding=off"),
        ({"severities": {"override": "info"}}, "override=info"),
        ({"copied_from": "", "dead_section_m": {"value": 9}}, "dead_section_m"),
    ],
)
def test_an_own_rule_set(changes, name):
    plan = edits.change_header(PLAN, definitions=own("rule_set", "no", **changes), rules="ours")
    assert warned(plan) == [name] * bool(name)


def test_its_waiver_lapses_when_it_grows_more_lenient():
    plan = edits.waive(edits.change_header(PLAN, wet_ballast_ohm_km=3), "override", (), "Measured")
    for ohm_km, holds in ((2, True), (4, False)):
        assert [f.waived for f in check(edits.change_header(plan, wet_ballast_ohm_km=ohm_km))] == [holds]
