"""The flags and JSON keys that scripts rely on. Entries may be added here, and never changed or removed."""

import json
import re

import pytest
from support.plans.layouts import three_in_a_row
from twinrail.cli.main import main
from twinrail.examples import example
from twinrail.model import save

FLAGS = {
    "edit": "--example",
    "example": "-o --output",
    "import": "-o --output --situation --rules --axle-counters --box --km --around --layers --units "
    "--tolerance -v --verbose",
    "tidy": "-o --output",
    "design": "-o --output --only --json",
    "fix": "-o --output --rule --warnings",
    "adjust": "-o --output --circuit --json",
    "settings": "--template -o --output --decimal --encoding --json",
    "check": "--json --fixes",
    "rate": "--json --detail --circuit",
    "verify": "--json",
    "traction": "--circuit --track --at --current --json",
    "export": "--dxf --pdf --svg --oa --report --spice --paper --language --title-block --layer-map --since "
    "--report-language --train --worst --test",
    "diff": "--json --drawing",
    "calc": "--length --frequency --feed-at --ballast --shunt --at --set --adjust --types --json",
}

ENTRY = "action kind name title old_id new_id place fields"
# By command and by the path to an object, its keys. A list is passed through.
KEYS = {
    "check reversed --fixes": {
        "findings": "rule severity message objects waived source fix",
        "rules": "name limits severities",
        "circuits": "name type length_m source_joints",
    },
    "rate clean": {
        "circuits": "name circuit_id verdict reasons pickup_margin drop_shunt_ohm broken_rail_coverage "
        "assumed notes tests",
        "circuits.tests": "key title status margin where place conditions concern advisory remarks",
        "circuits.tests.place": "track from_m to_m rail",
    },
    "verify faults": {
        "": "verdict passed reasons counts findings circuits",
        "counts": "errors failing unrated warnings marginal unknown_induction "
        "waived cautions unjudged remarks",
        "findings": "rule severity message objects waived source figures waiver remark",
        "circuits": "name verdict reasons cautions supply_tolerance coverage_of",
        "circuits.tests": "key status applies",
    },
    "design clean": {
        "": "added changed reversed_feeds joints conflicts remaining written",
        "joints": "added bound proven",
        "remaining": "errors warnings",
    },
    "adjust clean --circuit 25_T": {
        "circuits": "name settings clear_va occupied_va battery_ah battery_hours occupied_battery_hours"
    },
    "settings clean table.csv": {
        "": "rows changes skipped notes written",
        "changes": "id object field title old new",
        "skipped": "place text",
    },
    "traction clean --circuit 25_T": {"": "train_a hz standing rail_v rails bonds"},
    "diff clean faults": {
        "": "added removed changed drawing_only findings ratings",
        "removed": ENTRY,
        "changed": ENTRY,
        "changed.fields": "field title before after remark drawing_only",
        "findings": "action rule severity message objects waived",
        "ratings": "name before after reasons fields",
    },
    "calc nl-double-rail-75 --length 600": {
        "": "relay_level relay_levels relay_current_a rail_voltage_v feed_current_a shunt_current_a settings"
    },
}


def objects_at(document, path):
    objects = [document]
    for key in filter(None, path.split(".")):
        values = [item[key] for item in objects if item[key] is not None]
        objects = [item for value in values for item in (value if isinstance(value, list) else [value])]
    return objects


@pytest.mark.parametrize("command", FLAGS)
def test_a_command_keeps_its_flags(command, capsys):
    assert main([command, "--help"]) == 0
    assert set(FLAGS[command].split()) <= set(re.findall(r"-[-\w]+", capsys.readouterr().out))


@pytest.mark.parametrize("line", KEYS)
def test_a_command_keeps_its_json_keys(line, capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    save(three_in_a_row(("left",) * 3, "none").plan, "reversed")
    save(example("nl-station"), "clean")
    save(example("nl-station-faults"), "faults")
    (tmp_path / "table.csv").write_text("circuit,feed_ohm\n25 T,7.5\nabsent,1\n")
    assert main([*(word.replace("_", " ") for word in line.split()), "--json"]) in (0, 1)
    document = json.loads(capsys.readouterr().out)
    for path, keys in KEYS[line].items():
        objects = objects_at(document, path)
        assert objects and all(set(keys.split()) <= item.keys() for item in objects), path
