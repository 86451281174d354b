"""The public Python API, as docs/api.md promises it for ever. Entries may be added, and never changed."""

import inspect
import re
import subprocess
import sys
from importlib import import_module
from pathlib import Path

import pytest
from support.files.imx_files import siding
from twinrail.examples import example
from twinrail.export.formats import FORMATS
from twinrail.model import Plan, TwinrailError, check, edits, load, records
from twinrail.model.importers import import_file
from twinrail.solver import rate

PAGE = (Path(__file__).parents[2] / "docs" / "api.md").read_text("utf-8")

CALLS = [
    ("twinrail.model", "load(path)"),
    ("twinrail.model", "save(plan, path)"),
    ("twinrail.model", "check(plan)"),
    ("twinrail.solver", "rate(plan)"),
    ("twinrail.solver", "design(plan)"),
    ("twinrail.solver", "adjust(plan, circuit_ids=None)"),
    ("twinrail.export", "export(plan, *, since=None, scenario=None, language=None, hide=None, **paths)"),
    ("twinrail.model.importers", "import_file(path, situation=None, *, axle_counters=False, rules=None)"),
    ("twinrail.model.edits", "draw_track(plan, points, length_m=None, **fields)"),
    ("twinrail.model.edits", "set_length(plan, track_id, length_m)"),
    ("twinrail.model.edits", "add(plan, kind, /, **fields)"),
    ("twinrail.model.edits", "change(plan, object_id, /, **fields)"),
    ("twinrail.model.edits", "change_header(plan, /, **fields)"),
    ("twinrail.model.edits", "delete(plan, *ids)"),
    ("twinrail.model.edits", "set_circuit_type(plan, circuit_id, type_name)"),
    ("twinrail.model.edits", "reverse_feeds(plan, *feed_ids)"),
    ("twinrail.model.edits", 'waive(plan, rule, objects, reason, *, by="", date="")'),
    ("twinrail.model.edits", "tidy(plan)"),
    ("twinrail.model.edits", "locate(plan, point)"),
]
METHODS = ["all(kind)", "get(kind, object_id)", "named(kind, name)", "added_since(earlier, kind)"]
RESULTS = {
    "A finding": "rule severity message objects waived source remark",
    "A rating": "circuit_id name verdict reasons pickup_margin drop_shunt_ohm broken_rail_coverage "
    "assumed notes tests cautions supply_tolerance coverage_of",
    "Each of its tests": "key title status margin where conditions concern advisory remarks applies scenario",
}
ON_TRACK, WIRE = "track at_m", "a b name length_m doubled"
CIRCUIT_END = f"{ON_TRACK} cabinet cable_m cable_mm2 settings"
OBJECTS = {
    "Node": "x y type name ratio hand frog_m",
    "Track": "start end length_m via name name_drawn electrified main km_start km_end rail_profile",
    "Joint": f"{ON_TRACK} rail role fouling name",
    "Circuit": f"{ON_TRACK} name type frequency_hz area settings",
    "NoCircuit": ON_TRACK,
    "Feed": f"{CIRCUIT_END} plus",
    "Relay": CIRCUIT_END,
    "ImpedanceBond": f"{ON_TRACK} name tuned",
    **dict.fromkeys(("Jumper", "ReturnBond", "CrossBond", "Booster"), WIRE),
    "ReturnConductor": "points length_m name",
    "Neighbours": "track from_m to_m other other_from_m other_to_m side distance_m",
    "Substation": "to name length_m",
    "Cabinet": "x y name",
    "Signal": f"{ON_TRACK} name type direction",
    "Derailer": f"{ON_TRACK} name type direction side",
    "LevelCrossing": f"{ON_TRACK} name width_m ballast_ohm_km",
    "Note": "x y text",
    "Waiver": "rule objects reason",
}
RECORDS = {
    **{name: f"id source_id label_offset {fields}" for name, fields in OBJECTS.items()},
    "Header": "title rules traction wet_ballast_ohm_km train_current_a rail_gap_mm metres_per_mm project "
    "number revision date drawn_by checked_by language paper limits severities supply_tolerance masts_s_km",
    "End": "node port",
    "OnRail": "track at_m rail",
    "OnTap": "object at_m",
}


def assert_takes(function, call):
    """It has the promised parameters, in their places and with their defaults, and needs no other."""
    promised = inspect.signature(eval(f"lambda {call.partition('(')[2][:-1]}: None")).parameters
    actual = inspect.signature(function).parameters
    for index, (name, wanted) in enumerate(promised.items()):
        assert (actual[name].kind, actual[name].default) == (wanted.kind, wanted.default)
        assert wanted.kind > wanted.POSITIONAL_OR_KEYWORD or list(actual)[index] == name
    for extra in (actual[name] for name in actual.keys() - promised.keys()):
        assert extra.default is not extra.empty or extra.kind in (extra.VAR_POSITIONAL, extra.VAR_KEYWORD)


def test_the_page_lists_exactly_what_is_pinned():
    assert re.findall(r"^\| `(twinrail[\w.]*)` \| `(.*?)` \|", PAGE, re.MULTILINE) == CALLS
    assert re.findall(r"^\| `(\w+\(.*?)` \|", PAGE, re.MULTILINE) == METHODS
    assert set(re.findall(r"`([A-Z]\w+)`", PAGE)) - {"Path", "None"} == RECORDS.keys()
    for title, fields in RESULTS.items():
        assert f"| {title} | {', '.join(f'`{name}`' for name in fields.split())} |" in PAGE


@pytest.mark.parametrize(("module", "call"), CALLS)
def test_a_function_keeps_its_signature(module, call):
    assert_takes(getattr(import_module(module), call.partition("(")[0]), call)


@pytest.mark.parametrize("call", METHODS)
def test_a_plan_keeps_its_methods(call):
    assert_takes(getattr(Plan(), call.partition("(")[0]), call)


@pytest.mark.parametrize("name", RECORDS)
def test_a_record_keeps_its_fields(name):
    assert set(RECORDS[name].split()) <= set(getattr(records, name).__struct_fields__)


def test_results_keep_their_fields(tmp_path):
    plan = example("nl-station-faults")
    rating = rate(plan)[0]
    for result, fields in zip((check(plan)[0], rating, rating.tests[0]), RESULTS.values(), strict=True):
        assert set(fields.split()) <= set(dir(result))
    place = edits.locate(plan, (50, 0))
    assert 0 < place.at_m < plan.objects[place.track].length_m
    assert {"dxf", "pdf", "svg", "oa", "report", "spice"} <= FORMATS.keys()
    imported = import_file(siding().write(tmp_path))
    assert isinstance(imported.plan.header, records.Header) and "Read:" in str(imported.report)
    with pytest.raises(TwinrailError, match="absent"):
        load(tmp_path / "absent.twinrail")


def test_the_worked_script_prints_what_the_page_says_and_loads_no_qt(tmp_path):
    script, printed = re.findall(r"```\w+\n(.*?)```", PAGE, re.DOTALL)
    command = [sys.executable, "-c", f"{script}import sys\nassert 'PySide6' not in sys.modules"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, timeout=120, check=False)
    assert (done.returncode, done.stdout) == (0, printed), done.stderr
    assert {path.suffix for path in tmp_path.iterdir()} == {".twinrail", ".dxf", ".xlsx"}
