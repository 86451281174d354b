"""The manual's commands run, and its links, pictures, paths and options exist."""

import re
import shlex
import shutil
import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path

import pictures
import pytest
from support.files import cad_drawings, imx_files
from twinrail.cli.main import main
from twinrail.editor.dialogs.manual import pages
from twinrail.model import Plan, check, edits, save
from twinrail.model.definitions.custom import copy_of
from twinrail.model.records import Circuit, Joint, Track
from twinrail.model.storage.plan_file import save_definitions
from twinrail.solver import design, rate

ROOT = Path(__file__).resolve().parents[2]
PAGES = {path: path.read_text("utf-8") for path in (ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md")))}
FENCED = re.compile(r"^```(\w*)\n(.*?)^```$", re.DOTALL | re.MULTILINE)
PROGRAMS = ("twinrail", "ngspice")  # The others install, test or measure, which takes minutes.


def name_of(path):
    return path.relative_to(ROOT).as_posix()


def code_in(text):
    """Each line of a shell block, and each piece of code in a sentence."""
    lines = [line for kind, block in FENCED.findall(text) if kind == "sh" for line in block.splitlines()]
    return lines + [" ".join(span.split()) for span in re.findall(r"`([^`]+)`", FENCED.sub("", text))]


def commands_in(text):
    return [shlex.split(code, comments=True) for code in code_in(text) if code.split()[0] in PROGRAMS]


def help_of(capsys, *command):
    assert main([*command, "--help"]) == 0
    return capsys.readouterr().out


@pytest.fixture(scope="module")
def inputs(tmp_path_factory):
    """The files that the commands read. The plan is small, and has names that the example station has too."""
    folder = tmp_path_factory.mktemp("manual")
    plan = edits.draw_track(Plan(), [(0, 0), (300, 0)], length_m=600, name="1")
    (track,) = plan.all(Track)
    for at_m in (50, 300, 550):
        plan = edits.add(plan, Joint, track=track.id, at_m=at_m)
    for name, at_m in (("1 T", 175), ("2 T", 425)):
        plan = edits.add(plan, Circuit, track=track.id, at_m=at_m, name=name, type="nl-single-rail-75")
    save(plan, folder / "old.twinrail")
    plan = design(plan)
    for name in ("station", "new"):
        save(plan, folder / f"{name}.twinrail")
    own_type = copy_of(plan.header, "circuit_type", "nl-single-rail-75", "My type")
    save_definitions([own_type], folder / "mine.twinrail-types")

    line = imx_files.line()
    line.joint("J1", "line", 100)
    line.joint("J2", "line", 400)
    line.circuit("1T", "J1", "J2")
    line.write(folder)
    yard = cad_drawings.drawing()
    yard.modelspace().add_line((0, 0), (500, 0), {"layer": "Track 1"})
    yard.saveas(folder / "yard.dxf")
    return folder


@pytest.mark.parametrize("path", [path for path in PAGES if commands_in(PAGES[path])], ids=name_of)
def test_the_commands_of_a_page_run_in_their_order(path, inputs, tmp_path, monkeypatch, capsys):
    shutil.copytree(inputs, tmp_path / "work")
    monkeypatch.chdir(tmp_path / "work")
    monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path / "share"))
    monkeypatch.setattr("twinrail.editor.shell.app.run", lambda **_: 0)  # It would wait for the user.
    for program, *words in commands_in(PAGES[path]):
        if program == "ngspice":
            if shutil.which(program):
                printed = subprocess.check_output([program, *words], text=True, timeout=60)
                assert re.search(r"^relay \w+ level \S+", printed, re.MULTILINE)
            continue
        only_named = len(words) == 1 and words[0].isalpha()  # As in "`twinrail verify` reads it".
        changes_the_system = words[:1] == ["desktop"] and sys.platform != "linux"
        status = main([*words, "--help"] if only_named or changes_the_system else words)
        assert status == 0, (words, capsys.readouterr())


@pytest.mark.parametrize("path", PAGES, ids=name_of)
def test_no_command_hides_in_an_indented_or_unmarked_block(path):
    assert all(kind for kind, _ in FENCED.findall(PAGES[path]))
    assert not re.findall(r"^ {4}.*", FENCED.sub("", PAGES[path]), re.MULTILINE)


def test_the_manual_has_every_command_and_option_and_no_others(capsys):
    commands = re.findall(r"^ {4}(\w+) ", help_of(capsys), re.MULTILINE)
    table = PAGES[ROOT / "docs" / "reference" / "command-line.md"]
    assert len(commands) > 10 and [name for name in commands if f"| `{name} " not in table] == []
    option = re.compile(r"(?<![\w-])--[a-z][a-z-]+")
    real = {found for name in commands for found in option.findall(help_of(capsys, name))}
    shown = {found for text in PAGES.values() for code in code_in(text) for found in option.findall(code)}
    assert real - shown == set()
    # These belong to GDAL, to a recipe and to the developers' scripts.
    assert shown - real == {
        "--config",
        "--names",
        "--missing",
        "--pseudo",
        "--stations",
        "--seeds",
        "--samples",
    }


@pytest.mark.parametrize("path", PAGES, ids=name_of)
def test_every_link_and_picture_resolves(path):
    for link in pages.links(FENCED.sub("", PAGES[path])):
        name, _, anchor = link.partition("#")
        target = (path.parent / name).resolve() if name else path
        assert target.is_file(), link
        assert path == ROOT / "README.md" or target.is_relative_to(ROOT / "docs"), f"{link} is not installed"
        if anchor:
            sections = pages.sections(target.relative_to(ROOT / "docs").as_posix())
            assert anchor in {section.address.anchor for section in sections}, link


def test_the_index_lists_every_page_and_every_picture_is_shown():
    listed = {ROOT / "docs" / section.address.page for section in pages.contents()}
    assert PAGES.keys() - listed == {ROOT / "README.md", ROOT / "docs" / "README.md"}
    shown = {Path(link).name for text in PAGES.values() for link in pages.links(text)}
    assert {path.name for path in (ROOT / "docs" / "images").iterdir()} <= shown


@pytest.mark.parametrize("path", PAGES, ids=name_of)
def test_every_path_and_module_of_the_source_exists(path):
    folders = "model|solver|export|editor|cli|icons|examples|tests|docs|benchmarks|\\.ci"
    to_be_written = re.findall(r"Write `([^`]+)`:", PAGES[path])
    for code in code_in(PAGES[path]):
        for named in re.findall(rf"(?<![\w/])(?:{folders})/[\w./-]*", code):
            assert (ROOT / named).exists() or named in to_be_written, named
        for module in re.findall(r"python -m ([\w.]+)", code):
            assert (spec := find_spec(module)), module
            assert not spec.submodule_search_locations or find_spec(f"{module}.__main__"), module
    for name, file in re.findall(r"`(\w+)` in `([\w/]+\.py)`", PAGES[path]):
        assert re.search(rf"^(def |class )?{name}\b", (ROOT / file).read_text("utf-8"), re.MULTILINE), name


@pytest.mark.parametrize("name", pictures.PLANS)
def test_the_bonding_in_a_picture_passes(name):
    plan = pictures.PLANS[name]()
    assert [finding.message for finding in check(plan) if finding.severity != "info"] == []
    assert {rating.verdict for rating in rate(plan)} == {"pass"}
    assert {"plus", "minus"} & {shape.owner for shape in pictures.bonding_page(plan).drawing.primitives}
