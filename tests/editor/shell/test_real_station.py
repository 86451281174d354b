"""The main job on a real station, from the third-party file to the window."""

import json

import ezdxf
import openpyxl
import pytest
from twinrail.cli.main import main


@pytest.mark.slow
def test_import_design_verify_export_and_open(sample, tmp_path, capsys, drafter):
    source, plan = sample("imx/groningen-5.0.xml"), tmp_path / "station.twinrail"

    def run(*words):
        return main([str(word) for word in words]), capsys.readouterr().out

    assert run("import", source, "-o", plan)[0] == 0
    assert run("design", plan, "-o", plan)[0] == 0
    status, printed = run("verify", plan, "--json")
    checked = json.loads(printed)
    verdicts = [circuit["verdict"] for circuit in checked["circuits"]]
    assert len(verdicts) == 72
    assert "unrated" not in verdicts
    assert "fail" not in verdicts
    # The file ends inside a diamond, so that circuit is too short and its boundaries are foul.
    assert {f["rule"] for f in checked["findings"] if f["severity"] == "error"} == {"length", "fouling"}
    assert status == 1
    assert run("export", plan, "--dxf", tmp_path / "or.dxf", "--oa", tmp_path / "oa.xlsx")[0] == 0
    assert not ezdxf.readfile(tmp_path / "or.dxf").audit().has_issues
    cells = {
        cell for sheet in openpyxl.load_workbook(tmp_path / "oa.xlsx") for row in sheet.values for cell in row
    }
    assert {circuit["name"] for circuit in checked["circuits"]} <= cells

    drafter.window.files.open(plan)
    drafter.settle()
    assert len(drafter.workspace.ratings.value) == 72
