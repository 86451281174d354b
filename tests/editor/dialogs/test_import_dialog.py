"""Importing in the editor: the options, the map, the report, and every sample beside the command line."""

import zipfile

import pytest
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QPushButton
from support.files.imx_files import siding
from twinrail.cli.main import main
from twinrail.editor.dialogs.importing.options import ImportDialog
from twinrail.editor.dialogs.importing.report import ReportDialog
from twinrail.model import load
from twinrail.model.records import Circuit, Node, Track

# The turnouts that the samples' description counts.
TURNOUTS = {
    "imx/leeuwarden-1.2.4.xml": 58,
    "imx/harlingen-leeuwarden-12.0.xml": 55,
    "imx/groningen-5.0.xml": 66,
    "railml2/eidsvoll.railml": 11,
    "railml2/asker.railml": 19,
    "railml2/weert.railml": 33,
    "railml2/nor-simple-rtc-2.4nor.xml": 2,
    "railml2/keryong-2.5.railml": 12,
    "railml2/finland-007.railml": None,
    "railml3/nor-simple-rtc-3.2.xml": 2,
    "railml3/advanced-example-3.2.xml": 19,
}


def wait(drafter):
    drafter.qtbot.waitUntil(lambda: not drafter.workspace.task.busy, timeout=120_000)


def begin(drafter, path):
    drafter.will_pick(path)
    drafter.command("import")
    wait(drafter)
    return drafter.window.findChild(ImportDialog)


def finish(drafter, dialog):
    drafter.qtbot.mouseClick(dialog.go, Qt.MouseButton.LeftButton)
    wait(drafter)
    return drafter.window.findChild(ReportDialog)


@pytest.mark.parametrize(
    "name", [pytest.param(name, marks=pytest.mark.slow if "imx/" in name else ()) for name in TURNOUTS]
)
def test_every_sample_imports_in_the_editor_and_on_the_command_line(drafter, sample, tmp_path, name):
    source = sample(name)
    if "12.0" in name:  # In the editor, a real station in a container.
        with zipfile.ZipFile(source := tmp_path / "container.zip", "w") as container:
            container.write(sample(name), "IMSpoor-SignalingDesign.xml")
    assert finish(drafter, begin(drafter, source)).isVisible()
    assert main(["import", str(sample(name)), "-o", str(tmp_path / "p.twinrail")]) == 0
    plans = drafter.plan, load(tmp_path / "p.twinrail")
    first, second = ([(t.source_id, t.length_m) for t in plan.all(Track)] for plan in plans)
    assert first and first == second
    if TURNOUTS[name]:
        assert [sum(n.type == "turnout" for n in plan.all(Node)) for plan in plans] == [TURNOUTS[name]] * 2


def test_the_synthetic_container_is_refused_with_the_cause(drafter, sample, tmp_path, capsys):
    path = sample("imx/schema-example-12.0.zip")
    assert begin(drafter, path) is None and "holds no track" in drafter.dialog_text()
    assert main(["import", str(path), "-o", str(tmp_path / "p")]) == 2
    assert "holds no track" in capsys.readouterr().err


def test_a_box_dragged_on_the_map_is_the_area(drafter, tmp_path):
    dialog = begin(drafter, siding().write(tmp_path))
    a, b = (
        dialog.map.to_screen().map(QPointF(*p)).toPoint() for p in ((150_400, 450_250), (150_570, 450_500))
    )
    drafter.qtbot.mousePress(dialog.map, Qt.MouseButton.LeftButton, pos=a)
    drafter.qtbot.mouseRelease(dialog.map, Qt.MouseButton.LeftButton, pos=b)
    dialog.rules.setCurrentIndex(dialog.rules.findData("no"))
    report = finish(drafter, dialog)
    assert ([c.name for c in drafter.plan.all(Circuit)], drafter.plan.header.rules) == (["2T"], "no")
    next(button for button in report.findChildren(QPushButton) if "Copy" in button.text()).click()
    assert "marked as having none (2): 1T, 3T" in QGuiApplication.clipboard().text()


def test_an_empty_area_is_refused_in_the_dialog(drafter, tmp_path):
    plan, dialog = drafter.plan, begin(drafter, siding().write(tmp_path))
    dialog.kind.setCurrentIndex(dialog.kind.findData("around"))
    dialog.name.setText("nowhere")
    assert "'nowhere'" in dialog.refusal.text() and not dialog.go.isEnabled()
    dialog.reject()
    assert drafter.plan is plan


def test_another_situation_can_be_chosen(drafter, tmp_path):
    dialog = begin(drafter, siding().write(tmp_path, new=siding(electrified="No")))
    dialog.situation.setCurrentText("NewSituation")
    assert not dialog.go.isEnabled()
    drafter.qtbot.waitUntil(dialog.go.isEnabled)
    assert finish(drafter, dialog).report.situation == "NewSituation"
    assert drafter.plan.header.traction == "none"
