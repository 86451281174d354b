"""start.py and the pins. The real install is tried by .ci/run; here pip is played by a stand-in."""

import ast
import importlib.util
import re
import shutil
import sys
import tomllib
from pathlib import Path

import pytest
from twinrail.cli.main import main

ROOT = Path(__file__).resolve().parents[2]


@pytest.fixture
def start(tmp_path, monkeypatch):
    """start.py in a scratch checkout. It notes the commands it would run, and those in `failing` fail."""
    for name in ("start.py", "constraints.txt", "pyproject.toml", "cli/display_check.py"):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        shutil.copy(ROOT / name, tmp_path / name)
    spec = importlib.util.spec_from_file_location("start", tmp_path / "start.py")
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    module.commands, module.failing = [], []

    def call(words, **_options):
        command = " ".join(words[1:])
        module.commands.append(command)
        if any(text in command for text in module.failing):
            return 1
        if words[1:3] == ["-m", "venv"]:
            module.VENV.mkdir(exist_ok=True)
            (module.VENV / "pyvenv.cfg").touch()
        return int(not (module.VENV / "pyvenv.cfg").exists())

    monkeypatch.setattr(module.subprocess, "call", call)
    monkeypatch.chdir(tmp_path)
    return module


def installs(start):
    return [command for command in start.commands if "pip install" in command]


def test_it_installs_once_and_again_when_the_pins_change(start):
    assert start.main(["check", "a.twinrail"]) == 0
    assert start.commands[-1].endswith("twinrail.cli check a.twinrail")
    start.main(["--version"])
    assert len(installs(start)) == 1 and "constraints.txt" in installs(start)[0]
    (start.ROOT / "constraints.txt").write_text("numpy==2.0.0\n")
    start.main(["--version"])
    assert len(installs(start)) == 2


def test_a_failed_install_is_said_and_tried_again(start, capsys):
    start.failing.append("pip install")
    assert start.main(["--version"]) == 2
    assert "did not install" in capsys.readouterr().err
    start.failing.clear()
    assert start.main(["--version"]) == 0 and len(installs(start)) == 3


def test_pins_that_do_not_fit_give_way_and_it_says_so(start, capsys):
    start.failing.append("constraints.txt")
    assert start.main(["--version"]) == 0
    assert "pinned versions did not install" in capsys.readouterr().err


def test_it_clears_no_folder_that_is_not_an_environment(start, capsys):
    start.VENV.mkdir()
    (start.VENV / "notes.txt").touch()
    assert start.main(["--version"]) == 2
    assert "in the way" in capsys.readouterr().err and not any("venv --clear" in c for c in start.commands)


def test_the_status_of_the_tests_is_passed_on(start):
    start.failing.append("-m pytest")
    assert start.main(["test", "-k", "frog"]) == 1
    assert re.search(r"pytest --numprocesses=auto .*-k frog$", start.commands[-1])


def test_with_a_display_it_opens_the_example(start, monkeypatch):
    monkeypatch.setenv("QT_QPA_PLATFORM", "some-screen")
    assert start.main([]) == 0
    assert start.commands[-1].endswith("edit --example")


def test_with_no_display_it_checks_rates_and_exports_the_example(start, monkeypatch, capsys):
    monkeypatch.setenv("QT_QPA_PLATFORM", "offscreen")
    monkeypatch.setattr(start, "twinrail", lambda *words: main([str(word) for word in words]))
    assert start.main([]) == 0
    assert "no display" in capsys.readouterr().err
    assert sorted(path.suffix for path in start.OUTPUT.iterdir()) == [".dxf", ".twinrail", ".xlsx"]


def test_an_old_python_is_told_so(start, monkeypatch, capsys):
    ast.parse((ROOT / "start.py").read_text("utf-8"), feature_version=(3, 7))
    monkeypatch.setattr(start, "OLDEST_PYTHON", (sys.version_info[0] + 1, 0))
    assert start.main([]) == 2
    assert "needs Python 3.11 or later" in capsys.readouterr().err and not start.commands


def test_every_dependency_has_a_plain_pin():
    def plain(requirement):
        return re.match(r"[\w.-]+", requirement)[0].lower().replace("_", "-")

    pins = [line for line in (ROOT / "constraints.txt").read_text().splitlines() if not line.startswith("#")]
    assert all(re.fullmatch(r"[\w.-]+==[\w.]+", pin) for pin in pins)
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    extras = [name for names in project["optional-dependencies"].values() for name in names]
    assert {plain(name) for name in (*project["dependencies"], *extras)} <= {plain(pin) for pin in pins}
