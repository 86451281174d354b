"""A frozen file of format 1 keeps its content and its meaning, and the published schema is true.

The findings and ratings beside it are Twinrail's own, from when it was frozen. They pin compatibility, and
are no validation: the solver's tests do that. Never edit the plan. Change a result only where it was wrong.
"""

import json
import re
import shutil
from pathlib import Path

import jsonschema
import plan_schema
import pytest
from twinrail import examples
from twinrail.model import check, load, save
from twinrail.model.storage.migrations import later_content
from twinrail.model.storage.plan_file import decode, encode
from twinrail.solver import rate

FROZEN = Path(__file__).parents[1] / "data" / "frozen" / "version-1.twinrail"
RESULTS = json.loads(FROZEN.with_suffix(".json").read_bytes())
SCHEMA = json.loads(FROZEN.with_suffix(".schema.json").read_bytes())
FIGURES = ("pickup_margin", "drop_shunt_ohm", "broken_rail_coverage")


@pytest.fixture(scope="module")
def validator():
    schema = json.loads(plan_schema.PATH.read_bytes())
    jsonschema.Draft202012Validator.check_schema(schema)
    return jsonschema.Draft202012Validator(schema)


def test_it_uses_all_of_the_format():
    document, parts = json.loads(FROZEN.read_bytes()), SCHEMA["$defs"]
    jsonschema.validate(document, SCHEMA)
    assert document.keys() == SCHEMA["properties"].keys()
    kinds = {
        part["properties"]["kind"]["enum"][0] for part in parts.values() if "id" in part.get("required", ())
    }
    assert {item["kind"] for item in document["objects"]} == kinds and len(kinds) == 19
    nodes = {item["type"] for item in document["objects"] if item["kind"] == "node"}
    assert nodes == set(parts["Node"]["properties"]["type"]["enum"])
    assert {item["kind"] for item in document["definitions"]} == {"circuit_type", "rail_profile", "rule_set"}
    assert parts["Header"]["properties"].keys() - document["header"].keys() == {"traction"}  # At its default.


def test_it_opens_whole_and_is_saved_in_the_newest_format(tmp_path, validator):
    plan = load(shutil.copy(FROZEN, tmp_path))
    save(plan, again := tmp_path / "again.twinrail")
    old, new = json.loads(FROZEN.read_bytes()), json.loads(again.read_bytes())
    validator.validate(new)
    assert load(again) == plan
    assert (new["definitions"], new["numbers"]) == (old["definitions"], old["numbers"])
    assert new["header"]["next_id"] >= old["header"].pop("next_id")
    assert old["header"].items() <= new["header"].items()
    saved = {item["id"]: item for item in new["objects"]}
    assert [item for item in old["objects"] if not item.items() <= saved[item["id"]].items()] == []


def test_exactly_the_keys_of_format_1_are_accepted_in_it(validator):
    for name, part in validator.schema["$defs"].items():
        if name == "Header" or "id" in part.get("required", ()):
            kind = "header" if name == "Header" else part["properties"]["kind"]["enum"][0]
            accepted = {key for key in part["properties"] if not later_content(1, kind, {key: 0})}
            assert accepted == SCHEMA["$defs"].get(name, {}).get("properties", {}).keys(), name


def test_it_gives_its_findings_again():
    findings = [(f.rule, f.severity, list(f.objects), f.waived) for f in check(load(FROZEN))]
    # Its header is more lenient than its rule set in three values, of which the release said nothing.
    corrections = [("override", "warning", [], False)] * 3
    assert sorted(findings) == sorted([*(tuple(each.values()) for each in RESULTS["findings"]), *corrections])


def test_it_gives_its_ratings_again():
    for rating, frozen in zip(rate(load(FROZEN)), RESULTS["ratings"], strict=True):
        statuses = {test.key: test.status for test in rating.tests}
        # The release put no trains in other circuits. Only that test may have made a verdict worse.
        worse = frozen["verdict"] == "pass" and statuses["trains-shunt"]
        assert (rating.name, rating.verdict) == (frozen["name"], worse or frozen["verdict"])
        # A single-rail feed has a rated fuse. The release judged no feed that had a part with no rating.
        judged = {"feed-load": "pass"} if rating.coverage_of == "the signal rail" else {}
        assert (frozen["tests"] | judged).items() <= statuses.items()
        # The release took ±10 % on the track coil alone. On both coils a converter's ±5 % is much the same.
        if rating.supply_tolerance == 0.1:
            assert rating.pickup_margin == pytest.approx(0.9 * frozen["pickup_margin"], rel=0.01)
            assert rating.drop_shunt_ohm < frozen["drop_shunt_ohm"] / 1.1
            frozen = frozen | {"pickup_margin": rating.pickup_margin, "drop_shunt_ohm": rating.drop_shunt_ohm}
        for figure in FIGURES:
            wanted = frozen[figure] and pytest.approx(frozen[figure], rel=0.01)
            assert getattr(rating, figure) == wanted, (rating.name, figure)


def test_the_published_schema_is_current():
    assert plan_schema.PATH.read_text("utf-8") == plan_schema.text(), (
        "run python docs/generate/plan_schema.py"
    )


def test_the_examples_fit_the_schema(validator):
    for name in examples.names():
        validator.validate(json.loads(Path(examples.__file__).with_name(f"{name}.twinrail").read_bytes()))


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ('"version":2', '"version":3'),
        ('"title"', '"titel"'),
        ('"length_m":300.0', '"length_m":1e9'),
        ('"kind":"joint",', ""),
        ('"id":"j4"', '"id":"j 4"'),
        ('["n1","end"]', '["n1"]'),
    ],
)
def test_the_file_in_the_manual_is_sound_and_the_schema_sees_damage_to_it(validator, old, new):
    page = (plan_schema.PATH.parent / "reference" / "plan-file.md").read_text("utf-8")
    text = re.search(r"```json\n(.*?)```", page, re.DOTALL)[1]
    assert encode(decode(text.encode(), "manual")).decode() == text
    assert validator.is_valid(json.loads(text))
    assert not validator.is_valid(json.loads(text.replace(old, new)))
