"""The commands, as a user or a script calls them."""

import json
import os
import subprocess
import sys

import pytest
from support.files.imx_files import siding
from support.plans.layouts import three_in_a_row
from twinrail import examples
from twinrail.cli.main import main
from twinrail.export.formats import FORMATS
from twinrail.model import Plan, check, edits, load, save
from twinrail.model.records import Circuit, CircuitEnd, Feed, Waiver

FAULTS = [name for name in examples.names() if "faults" in name]


@pytest.fixture
def twinrail(capsys, tmp_path, monkeypatch):
    """Runs a command in an empty folder, and gives (status, output, errors)."""
    monkeypatch.chdir(tmp_path)
    return lambda *words: (main([str(word) for word in words]), *capsys.readouterr())


def in_a_process(*words, **options):
    command = [sys.executable, "-m", "twinrail.cli", *map(str, words)]
    return subprocess.run(
        command, timeout=120, check=False, **{"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **options}
    )


def test_examples_are_listed_by_name_and_written(twinrail):
    status, out, _ = twinrail("example")
    assert (status, [line.split()[0] for line in out.splitlines()]) == (0, examples.names())
    assert twinrail("example", examples.DEFAULT, "-o", "a.twinrail")[0] == 0
    assert load("a.twinrail") == examples.example()


def test_check_passes_the_clean_example_and_fails_the_faulty_one(twinrail):
    twinrail("example", "-o", "clean.twinrail")
    status, out, _ = twinrail("check", "clean.twinrail")
    assert status == 0 and "0 errors" in out
    twinrail("example", FAULTS[0], "-o", "faults.twinrail")
    status, out, _ = twinrail("check", "faults.twinrail", "--json")
    findings = json.loads(out)["findings"]
    assert status == 1 and findings[0]["severity"] == "error"
    assert set(findings[0]) >= {"rule", "severity", "message", "objects", "waived"}


@pytest.mark.parametrize("command", ["check", "rate"])
def test_a_plan_with_no_circuits_is_not_judged(twinrail, command):
    save(Plan(), "a.twinrail")
    assert "Not judged: the plan has no track circuits" in twinrail(command, "a.twinrail")[1]
    save(three_in_a_row().plan, "a.twinrail")
    assert "no track circuits" not in twinrail(command, "a.twinrail")[1]


def test_a_count_of_findings_is_not_taken_for_a_rating(twinrail):
    save(Plan(), "a.twinrail")
    assert "leaves out the ratings" in twinrail("design", "a.twinrail")[1]
    plan = three_in_a_row().plan
    starved = plan.all(Circuit)[0]
    save(edits.change(plan, starved.id, settings={"feed_v": 10.0}), "a.twinrail")
    out = twinrail("fix", "a.twinrail", "-o", "b.twinrail")[1]
    assert "0 errors" in out and f"Failing or unrated: {starved.name}" in out


def test_waived_errors_are_listed_and_do_not_fail(twinrail):
    plan = examples.example(FAULTS[0])
    for finding in check(plan):
        plan = edits.waive(plan, finding.rule, finding.objects, "Known")
    waivers = plan.all(Waiver)
    save(plan, "a.twinrail")
    status, out, _ = twinrail("check", "a.twinrail")
    assert status == 0 and out.count("(waived: Known)") == len(waivers) > 0


def test_design_shows_without_writing_and_keeps_to_what_is_named(twinrail):
    plan = three_in_a_row().plan
    save(Plan((r for r in plan.objects.values() if not isinstance(r, CircuitEnd)), plan.header), "a.twinrail")
    status, out, _ = twinrail("design", "a.twinrail")
    assert status == 0 and "3 feeds" in out and "Nothing was written" in out
    assert os.listdir() == ["a.twinrail"] and not load("a.twinrail").all(Feed)
    only = plan.all(Circuit)[0].name
    report = json.loads(twinrail("design", "a.twinrail", "--only", only, "--json", "-o", "b.twinrail")[1])
    assert report["added"]["feed"] == len(load("b.twinrail").all(Feed)) == 1
    assert (report["joints"], report["conflicts"]) == ({"added": 0, "bound": 0, "proven": True}, [])


def test_import_design_check_rate_and_export_run_in_turn(twinrail, tmp_path):
    status, out, _ = twinrail("import", siding().write(tmp_path), "-o", "raw.twinrail")
    assert status == 0 and "circuits 3" in out and "Assumed:" in out
    status, out, _ = twinrail("check", "raw.twinrail", "--json")
    circuits = {circuit["name"]: circuit for circuit in json.loads(out)["circuits"]}
    assert status == 1
    assert circuits["2T"]["source_joints"] == ["J2", "J3", "J4"]
    assert circuits["2T"]["length_m"] == pytest.approx(10 + 60 + 60, abs=0.01)
    assert twinrail("design", "raw.twinrail", "-o", "done.twinrail")[0] == 0
    assert len(load("done.twinrail").all(Feed)) == 3 and not load("raw.twinrail").all(Feed)
    ratings = json.loads(twinrail("rate", "done.twinrail", "--json")[1])["circuits"]
    assert [rating["verdict"] != "unrated" for rating in ratings] == [True] * 3
    files = {key: key + file_format.suffixes[0] for key, file_format in FORMATS.items()}
    assert twinrail("export", "done.twinrail", *(f"--{key}={name}" for key, name in files.items()))[0] == 0
    assert all(os.path.getsize(name) > 500 for name in files.values())


@pytest.mark.parametrize(
    "words",
    [
        ["check"],
        ["check", "--json"],
        ["rate"],
        ["design", "-o", "kept"],
        ["export", "--dxf", "kept"],
        ["import", "-o", "kept"],
        ["edit"],
    ],
    ids=" ".join,
)
def test_a_bad_file_exits_2_with_one_line_and_changes_nothing(twinrail, tmp_path, words):
    save(examples.example(), "bad.twinrail")
    os.truncate("bad.twinrail", 900)
    (tmp_path / "kept").write_text("mine")
    status, out, err = twinrail(*words, "bad.twinrail")
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert "bad.twinrail: " in err and ("cut short" in err or words[0] == "import")
    assert (tmp_path / "kept").read_text() == "mine" and len(os.listdir()) == 2


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("chek a.twinrail", "neither a file nor a command"),
        ("absent.twinrail", "cannot be read"),
        ("check", "PLAN"),
        ("check a.twinrail --colour", "--colour"),
        ("design a.twinrail --only nowhere", "named 'nowhere'"),
        ("example nowhere -o b.twinrail", "no example 'nowhere'"),
        ("example -o absent/b.twinrail", "does not exist"),
        ("export a.twinrail", "--dxf"),
        ("export a.twinrail --dxf ./a.twinrail", "the file being read"),
        ("export a.twinrail --dxf b --oa b", "two outputs"),
        ("import a.twinrail -o a.twinrail", "the file being read"),
    ],
)
def test_unusable_arguments_exit_2_with_one_line(twinrail, words, cause):
    save(examples.example(), "a.twinrail")
    status, out, err = twinrail(*words.split())
    assert (status, out, err.count("\n")) == (2, "", 1) and cause in err
    assert os.listdir() == ["a.twinrail"] and load("a.twinrail") == examples.example()


def test_help_and_check_load_nothing_heavy(tmp_path):
    save(examples.example(), tmp_path / "a.twinrail")
    script = (
        "import sys; from twinrail.cli.main import main; main(['--help']); main(['check', sys.argv[1]]);"
        "print({'PySide6', 'scipy', 'ezdxf'} & set(sys.modules))"
    )
    out = subprocess.check_output([sys.executable, "-c", script, tmp_path / "a.twinrail"], timeout=60)
    assert out.splitlines()[-1] == b"set()"


def test_help_loads_no_numpy():
    script = "import sys; from twinrail.cli.main import main; main(['--help']); print('numpy' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", script], timeout=60).splitlines()[-1] == b"False"


def test_output_survives_a_narrow_code_page_and_control_characters(tmp_path):
    station = siding()
    station.circuit("Ω→é&#x9b;", "gone")
    environment = {**os.environ, "PYTHONIOENCODING": "cp1252"}
    done = in_a_process("import", station.write(tmp_path), "-o", tmp_path / "a.twinrail", env=environment)
    assert (done.returncode, done.stderr) == (0, b"")
    assert r"ohm\u2192é\u009b" in done.stdout.decode("cp1252")


def test_a_closed_pipe_is_quiet_and_keeps_the_status(tmp_path):
    save(examples.example(FAULTS[0]), tmp_path / "a.twinrail")
    reader, writer = os.pipe()
    os.close(reader)
    done = in_a_process("check", tmp_path / "a.twinrail", "--json", stdout=writer)
    os.close(writer)
    assert (done.returncode, done.stderr) == (1, b"")
