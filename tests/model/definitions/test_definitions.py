"""A plan's own limits, severities, circuit types, rail profiles and rule sets."""

import json

import pytest
from support.plans import layouts
from twinrail.cli.main import main
from twinrail.examples import example
from twinrail.model import Plan, check, edits
from twinrail.model.catalogue import circuit_types, rail_profile
from twinrail.model.core.errors import EditError, FileError
from twinrail.model.definitions.custom import RECORDS, available, copy_of, from_table, to_table
from twinrail.model.editing.defining import define, follow_rules, undefine, with_needs
from twinrail.model.records import Circuit, Header, Relay, Track
from twinrail.model.storage import plan_file
from twinrail.solver.rating.rate import rate

GONE = object()


def own(kind, original, name, **changes):
    """A copy as a file holds it. A change's name is its path, with __ between the steps."""
    table = json.loads(json.dumps(to_table(copy_of(Header(), kind, original, name))))
    for path, value in changes.items():
        *above, last = (int(step) if step.isdigit() else step for step in path.split("__"))
        holder = table
        for step in above:
            holder = holder[step]
        if value is GONE:
            del holder[last]
        else:
            holder[last] = value
    return table


def own_plan(ohm_km=0.93):
    """Three circuits of the plan's own type, on its own rail."""
    rail = own("rail_profile", "NP 46", "My rail", standing="assumed", loop__2__ohm_km=ohm_km)
    kind = own("circuit_type", layouts.DOUBLE, "mine", rail_profile="My rail")
    plan = define(layouts.three_in_a_row().plan, from_table(rail), from_table(kind))
    return edits.change_many(plan, [circuit.id for circuit in plan.all(Circuit)], type="mine")


def test_every_finding_names_its_source():
    findings = check(example("nl-station-faults"))
    assert len({finding.rule for finding in findings}) >= 6
    assert all(finding.source for finding in findings)
    assert {f.source for f in findings if f.rule == "dead-section"} == {"Railtrack GK/RC0752"}


def test_a_plan_changes_limits_and_severities(tmp_path, capsys):
    plan = layouts.three_in_a_row(traction="none").plan
    plan = edits.change(plan, plan.all(Relay)[1].id, at_m=640)
    assert [finding.severity for finding in check(plan)] == ["warning"]
    plan = edits.change_header(plan, limits={"spur_error_m": 5})
    assert [(f.severity, f.source) for f in check(plan)] == [("error", "set for this plan")]
    plan_file.save(
        edits.change_header(plan, severities={"broken-rail": "info"}), path := tmp_path / "a.twinrail"
    )
    assert main(["check", str(path), "--json"]) == 0
    override, finding = json.loads(capsys.readouterr().out)["findings"]
    assert (override["rule"], override["severity"]) == ("override", "warning")
    assert (finding["severity"], finding["source"]) == (
        "info",
        "set for this plan; severity changed from error",
    )
    main(["check", str(path)])
    assert "spur_error_m = 5" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("header", "cause"),
    [
        ({"rules": "uk"}, "no rule set 'uk'; there are: nl, no, se"),
        ({"limits": {"spur": 1}}, "no limit 'spur'"),
        ({"limits": {"wet_ballast_ohm_km": 0}}, "at least 0.001"),
        ({"severities": {"shorts": "info"}}, "no check 'shorts'"),
        ({"severities": {"short": "off"}}, "'off'"),
    ],
)
def test_unknown_rules_are_refused(tmp_path, capsys, header, cause):
    path = tmp_path / "a.twinrail"
    path.write_text(json.dumps({"format": "twinrail", "version": 1, "header": header, "objects": []}))
    assert main(["check", str(path)]) == 2
    assert cause in capsys.readouterr().err
    with pytest.raises(EditError):
        edits.change_header(Plan(), **header)


def test_an_empty_plan_takes_its_rule_sets_gauge_and_traction():
    header = follow_rules(Plan(), "no").header
    assert (header.rail_gap_mm, header.traction) == (9, "ac")
    assert follow_rules(layouts.three_in_a_row().plan, "no").header.traction == "dc"


@pytest.mark.parametrize("kind", RECORDS)
def test_every_built_in_one_can_be_copied_and_saved_on_a_line(kind):
    plan = define(Plan(), *(copy_of(Header(), kind, name, f"my {name}") for name in available(kind)))
    data = plan_file.encode(plan)
    assert plan_file.decode(data, "a") == plan
    assert sum(line.startswith(b'{"kind"') for line in data.splitlines()) == len(available(kind))


def test_the_solver_sees_own_types_and_rails():
    built_in, copied, lossy = (
        rate(plan)[1] for plan in (layouts.three_in_a_row().plan, own_plan(), own_plan(9))
    )
    assert copied.pickup_margin == pytest.approx(built_in.pickup_margin)
    assert lossy.pickup_margin != pytest.approx(built_in.pickup_margin, rel=0.1)
    assert set(copied.assumed) - set(built_in.assumed) == {"rail My rail"}


def test_a_copy_keeps_its_originals_limits_and_own_rules_change_them():
    plan = layouts.three_in_a_row(traction="none", type="no-type-1").plan
    plan = define(plan, copy_of(plan.header, "circuit_type", "no-type-1", "mine"))
    plan = edits.change_many(plan, [circuit.id for circuit in plan.all(Circuit)], type="mine")
    assert [finding.rule for finding in check(plan)] == ["length"] * 3
    rules = own("rule_set", "no", "ours", types={"mine": {"longest_m": 400, "source": "trials"}})
    assert [f.rule for f in check(follow_rules(define(plan, from_table(rules)), "ours"))] == [
        "override",
        "relay-end",
    ]


def test_what_is_in_use_stays():
    for kind, name, user in (
        ("circuit_type", "mine", "in use by 1 T"),
        ("rail_profile", "My rail", "type mine"),
    ):
        with pytest.raises(EditError, match=user):
            undefine(own_plan(), kind, name)


def test_a_pasted_part_brings_its_definitions_and_overwrites_none():
    plan = own_plan()
    part = plan_file.decode(plan_file.encode(edits.copy_part(plan, [t.id for t in plan.all(Track)])), "clip")
    assert edits.paste(Plan(), part, 0, 0).header.definitions == plan.header.definitions
    assert edits.paste(plan, part, 0, 50).header.definitions == plan.header.definitions
    pasted = edits.paste(edits.paste(own_plan(2.0), part, 0, 50), part, 0, 100)
    assert [circuit.type for circuit in pasted.all(Circuit)] == ["mine"] * 3 + ["mine (2)"] * 6
    rails = (rail_profile(circuit_types(pasted)[name].rail_profile, pasted) for name in ("mine", "mine (2)"))
    assert [rail.loop[2].ohm_km for rail in rails] == [2.0, 0.93]


def test_calc_takes_a_file_of_types(tmp_path, capsys):
    path = tmp_path / "mine.twinrail-types"
    plan_file.save_definitions(with_needs(own_plan(), [("circuit_type", "mine")]), path)
    levels = []
    for name in ("mine", layouts.DOUBLE):
        assert main(["calc", name, "--length", "900", "--types", str(path), "--json"]) == 0
        levels.append(json.loads(capsys.readouterr().out)["relay_level"])
    assert levels[0] == pytest.approx(levels[1])


TYPE, RAIL, RULES = ("circuit_type", "se-etv100"), ("rail_profile", "NP 46"), ("rule_set", "no")


@pytest.mark.parametrize(
    ("original", "changes", "said"),
    [
        (TYPE, {"values__pick_up": GONE}, "values: pick_up is missing"),
        (TYPE, {"values__residual_v": GONE}, "residual_v is missing"),
        (TYPE, {"values__drop_away__value": 99}, "values.drop_away: it must not be more than pick_up"),
        (TYPE, {"values__drop_away__value": float("nan")}, "values.drop_away.value: it must be a finite"),
        (TYPE, {"values__pick_up__value": "high"}, "values.pick_up.value: Expected `float`"),
        (TYPE, {"values__supply_tolerance__value": -0.1}, "values.supply_tolerance"),
        (TYPE, {"settings__test_shunt_ohm__minimum": 0}, "settings.test_shunt_ohm"),
        (TYPE, {"settings__feed_ohm__step": 0}, "settings.feed_ohm: its step"),
        (TYPE, {"feed__chain__0": {"kind": "series", "ohm": "typo"}}, "feed.chain[0]: there is no value"),
        (TYPE, {"relay__chain": []}, "relay.chain"),
        (TYPE, {"frequencies_hz": []}, "frequencies_hz"),
        (TYPE, {"rail_profile": "S 49"}, "rail_profile: there is no rail profile 'S 49'"),
        (TYPE, {"name": "NL-DC"}, "is taken"),
        (TYPE, {"kind": ["x"]}, "its kind must be"),
        (RAIL, {"loop": []}, "loop"),
        (RAIL, {"loop__1__ohm_km": 0}, "loop[1].ohm_km"),
        (RULES, {"double_rail_type": "no-type-1"}, "impedance bond"),
        (RULES, {"circuit_name": "T"}, "circuit_name"),
        (RULES, {"overhang_m__value": -1}, "overhang_m.value"),
    ],
)
def test_a_malformed_definition_is_refused_with_place_and_cause(original, changes, said):
    table = own(*original, "mine", **{k: v for k, v in changes.items() if k not in ("name", "kind")})
    table |= {key: changes[key] for key in ("name", "kind") if key in changes}
    document = {"format": "twinrail", "version": 1, "definitions": [table], "objects": []}
    with pytest.raises(FileError) as refusal:
        plan_file.decode(json.dumps(document).encode(), "a.twinrail")
    assert said in str(refusal.value)
