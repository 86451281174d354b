"""Hidden and locked layers in the exports."""

import io
import re

import ezdxf
import pytest
from support.plans import layouts
from twinrail.cli.main import main
from twinrail.export import export
from twinrail.export.drawing.primitives import Text
from twinrail.export.drawing.visibility import HIDEABLE, hide_layers, lock_layers
from twinrail.export.dxf.writer import dxf_bytes
from twinrail.export.sheets import or_sheets
from twinrail.model import TwinrailError, edits, load, save
from twinrail.model.records import LayerStyle, Note
from twinrail.solver.rating.judgement import judge


@pytest.fixture(scope="module")
def plan():
    """It has an error, and so a stamp."""
    return edits.add(
        edits.change_header(layouts.turnout().plan, language="en"), Note, x=10, y=60, text="Check on site"
    )


def page(plan, medium):
    (sheet,) = or_sheets(plan, medium=medium)
    return sheet.page().drawing.primitives


def words(primitives):
    return " ".join(item.text for item in primitives if isinstance(item, Text))


def test_each_export_hides_its_own_layers_and_owns_up_to_what_matters(plan):
    hiding = hide_layers(
        hide_layers(plan, "pdf", ["JOINTS", "FEEDS", "BOOSTERS"]), "print", ["notes", "CROSS_BONDS"]
    )
    assert page(hiding, "svg") == page(plan, "svg")
    pdf, printed = page(hiding, "pdf"), page(hiding, "print")
    assert not [
        item for item in pdf if item.layer in ("JOINTS", "FEEDS") or item.owner.startswith(("j", "f"))
    ]
    assert "NOT SHOWN: joints, equipment" in words(pdf) and "Check on site" in words(pdf)
    assert "Boundary joint" in words(printed) and "Boundary joint" not in words(pdf)
    assert "NOT SHOWN" not in words(printed) and "Check on site" not in words(printed)


def test_the_stamp_and_the_notice_cannot_be_hidden_and_no_finding_changes(plan):
    for name in ("STAMP", "SHEET_NOTICE", "CAPTION"):
        with pytest.raises(TwinrailError, match="no layer"):
            hide_layers(plan, "pdf", [name])
    forced = edits.change_header(plan, hidden_layers={"pdf": (*HIDEABLE, "STAMP", "SHEET_NOTICE", "CAPTION")})
    assert all(
        text in words(page(forced, "pdf")) for text in ("NOT FOR CONSTRUCTION", "a design aid", "NOT SHOWN")
    )
    assert [f.message for f in judge(forced).findings] == [f.message for f in judge(plan).findings] != []


def test_a_dxf_keeps_what_is_hidden_on_layers_that_are_off_but_never_the_stamp(plan):
    shared = dict.fromkeys(("JOINTS", "STAMP", "CAPTION"), LayerStyle(name="Office"))
    plan = lock_layers(
        hide_layers(edits.change_header(plan, layer_map=shared), "dxf", ["JOINTS", "NOTES"]), ["FEEDS"]
    )
    document = ezdxf.read(io.StringIO(dxf_bytes(plan).decode()))
    assert not document.audit().has_issues
    assert {layer.dxf.name for layer in document.layers if layer.is_off()} == {"Office_HIDDEN", "NOTES"}
    assert {layer.dxf.name for layer in document.layers if layer.is_locked()} == {"FEEDS"}
    assert len(document.modelspace().query("INSERT[layer=='Office_HIDDEN']")) == 3
    for space in (document.modelspace(), document.paperspace()):
        said = " ".join(text.dxf.text for text in space.query("TEXT[layer=='Office']"))
        assert "NOT FOR CONSTRUCTION" in said and "NOT SHOWN: joints" in said


def test_the_flag_and_the_keyword_replace_what_the_plan_hides(plan, tmp_path, capsys):
    def layers():
        return set(re.findall(r'<g class="(\w+)"', svg.read_text(encoding="utf-8"))) & {
            "NOTES",
            "FEEDS",
            "RELAYS",
        }

    path, svg, plan = tmp_path / "a.twinrail", tmp_path / "a.svg", hide_layers(plan, "svg", ["NOTES"])
    save(plan, path)
    assert load(path) == plan
    command = ["export", str(path), "--svg", str(svg)]
    assert main(command) == 0 and layers() == {"FEEDS", "RELAYS"}
    assert main([*command, "--hide", "feeds", "--hide", "svg:RELAYS"]) == 0 and layers() == {"NOTES"}
    assert main([*command, "--hide", "none"]) == 0 and len(layers()) == 3
    export(plan, svg=svg, hide=["FEEDS"])
    assert layers() == {"NOTES", "RELAYS"}
    for option, cause in (("STAMP", "no layer 'STAMP'"), ("pdf:NOTES", "exported as svg")):
        assert main([*command, "--hide", option]) == 2 and cause in capsys.readouterr().err
