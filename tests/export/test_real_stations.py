"""Every real sample comes out on sheets that a drawing office would issue."""

import pytest
from support.oracles.band import band_faults
from support.oracles.clearances import crowded
from support.oracles.continuations import continuation_faults
from support.oracles.false_crossings import false_crossings
from support.oracles.labels import label_faults
from support.oracles.schematic_rules import assert_hands_kept, assert_one_slope, assert_tracks_apart
from support.oracles.sheet_set import parted_labels, set_faults
from support.oracles.wires import wire_faults
from twinrail.export import sheets
from twinrail.export.drawing import draw
from twinrail.export.drawing.primitives import Text
from twinrail.export.sheets.stamp import Stamp
from twinrail.model.importers import import_file
from twinrail.solver.designer import complete_bonding, design

MOST_M2 = {
    "imx/leeuwarden-1.2.4.xml": 4.5,
    "imx/groningen-5.0.xml": 3.8,
    "railml2/weert.railml": 1.8,
    "railml2/asker.railml": 0.6 * 1.680 * 0.594,
    "railml2/eidsvoll.railml": 0.6 * 1.680 * 0.420,
}
OTHERS = (
    "railml2/finland-007.railml",
    "railml2/keryong-2.5.railml",
    "railml2/nor-simple-rtc-2.4nor.xml",
    "railml3/nor-simple-rtc-3.2.xml",
    "railml3/advanced-example-3.2.xml",
)


@pytest.mark.parametrize(
    ("name", "finish"),
    [
        *((name, complete_bonding) for name in (*MOST_M2, *OTHERS)),
        pytest.param("imx/harlingen-leeuwarden-12.0.xml", complete_bonding, marks=pytest.mark.slow),
        *(pytest.param(name, design, marks=pytest.mark.slow) for name in MOST_M2),
    ],
)
def test_the_sheets_of_a_real_station(sample, monkeypatch, name, finish):
    monkeypatch.setattr(sheets, "stamp_of", lambda plan: Stamp("Not rated", True))
    plan = finish(import_file(sample(name)).plan)
    assert_hands_kept(plan)
    assert_one_slope(plan, {6: 40, 9: 50}[plan.header.rail_gap_mm])
    assert_tracks_apart(plan)
    assert false_crossings(plan) == []

    drawing = draw(plan)
    for faults_of in (label_faults, crowded, wire_faults, continuation_faults):
        assert faults_of(plan, drawing) == []

    issued = sheets.or_sheets(plan, drawing)
    assert len({sheet.height_mm for sheet in issued}) == 1
    assert set_faults(drawing, issued) == []
    assert parted_labels(plan, drawing, issued) == {}
    assert band_faults(plan, drawing, issued) == []
    shown = (each for sheet in issued for each in sheet.page().drawing.primitives)
    assert min(each.height for each in shown if isinstance(each, Text)) >= 2.5
    if name in MOST_M2:
        assert sum(sheet.width_mm * sheet.height_mm for sheet in issued) <= MOST_M2[name] * 1e6
