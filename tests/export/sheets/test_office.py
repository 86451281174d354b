"""An office's own title block and layer map."""

import io

import ezdxf
import pytest
from support.files.title_block import title_block_dxf
from support.plans import layouts
from twinrail.cli.main import main
from twinrail.export.dxf.layer_map import layer_map_bytes, load_layer_map
from twinrail.export.dxf.writer import dxf_bytes
from twinrail.model import edits, load, save
from twinrail.model.cad.title_block import load_title_block
from twinrail.model.core.errors import FileError, TwinrailError
from twinrail.model.records import LayerStyle


@pytest.mark.parametrize(
    "how",
    [
        {},
        {"where": "layout"},
        {"where": "block"},
        {"units": 6},
        {"units": 1, "scale": 1 / 25.4},
        {"where": "layout", "border": True},
    ],
)
def test_a_title_block_is_found_wherever_it_stands(tmp_path, how):
    block = load_title_block(title_block_dxf(tmp_path / "a.dxf", **how))
    assert (block.width_mm, block.height_mm) == (160, 40)
    tags = {text.tag.upper(): (text.field, text.at, text.height) for text in block.texts if text.tag}
    assert len(tags) == 9
    assert tags["TEK_NR"] == ("number", (2, 13.5), 3)
    assert tags["KANTOOR"][0] == ""


def test_an_unusable_title_block_is_refused_with_the_cause(tmp_path):
    with pytest.raises(FileError, match="measures 16 by 4 mm"):
        load_title_block(title_block_dxf(tmp_path / "a.dxf", scale=0.1))
    (document := ezdxf.new()).modelspace().add_line((0, 0), (100, 30))
    document.saveas(tmp_path / "a.dxf")
    with pytest.raises(FileError, match="no visible attributes"):
        load_title_block(tmp_path / "a.dxf")


@pytest.mark.parametrize("name", ["1A/2B", "=1+1", "<b>x", "%%c", r"\P", "Sf. Ø3", "Växel 5"])
def test_it_travels_in_the_plan_and_is_filled_as_typed(tmp_path, name):
    block = load_title_block(source := title_block_dxf(tmp_path / "a.dxf"))
    save(edits.change_header(layouts.turnout().plan, office_block=block, number=name), tmp_path / "p")
    source.unlink()
    sheet = ezdxf.read(io.StringIO(dxf_bytes(load(tmp_path / "p")).decode())).paperspace()
    words = "".join(text.plain_text() for text in sheet.query("TEXT"))
    assert f"tek_nr{name}rev" in words
    assert "Zwolle" in words
    assert "ontwerphulp zonder certificering" in words
    assert "xxx" not in words


def test_the_command_takes_both_for_one_export(tmp_path):
    save(layouts.turnout().plan, plan := tmp_path / "p.twinrail")
    (tmp_path / "map.csv").write_text("layer,name,colour,weight_mm\nJOINTS,ES-LAS,3,0.33\n")
    office = ["--title-block", title_block_dxf(tmp_path / "a.dxf"), "--layer-map", tmp_path / "map.csv"]
    files = ["--dxf", tmp_path / "o.dxf", "--svg", tmp_path / "o.svg"]
    assert main(list(map(str, ["export", plan, *files, *office]))) == 0
    assert "Zwolle" in (tmp_path / "o.svg").read_text()
    document = ezdxf.readfile(tmp_path / "o.dxf")
    layer = document.layers.get("ES-LAS").dxf
    assert (layer.color, layer.lineweight) == (3, 35)
    assert "JOINTS" not in document.layers
    assert document.modelspace().query('INSERT[layer=="ES-LAS"]')
    assert main(list(map(str, ["export", plan, "--dxf", tmp_path / "a.dxf", *office]))) == 2


def test_rails_on_one_layer_keep_their_two_weights():
    one = {"RAIL_INSULATED": LayerStyle(name="Spår"), "RAIL_RETURN": LayerStyle(name="SPÅR")}
    plan = edits.change_header(layouts.single_rail_pair().plan, layer_map=one)
    document = ezdxf.read(io.StringIO(dxf_bytes(plan).decode()))
    assert not document.audit().has_issues
    assert document.layers.get("Spår").dxf.lineweight == 70
    rails = [line for line in document.modelspace() if line.dxf.layer.upper() == "SPÅR"]
    assert {line.dxf.lineweight for line in rails} == {-1, 25}
    with pytest.raises(TwinrailError, match="refuse '/'"):
        dxf_bytes(edits.change_header(plan, layer_map={"JOINTS": LayerStyle(name="a/b")}))


def test_a_layer_map_is_read_as_it_was_written(tmp_path):
    layer_map = {"JOINTS": LayerStyle(name="Skjøt", weight_mm=0.35), "FEEDS": LayerStyle(colour=30)}
    (tmp_path / "m.csv").write_bytes(layer_map_bytes(layer_map))
    assert load_layer_map(tmp_path / "m.csv") == layer_map


@pytest.mark.parametrize("row", ["JOINT;a", "JOINTS;a:b", "JOINTS;a;256", "JOINTS;a;1;nan", "JOINTS;;;0;5"])
def test_a_faulty_row_is_named(tmp_path, row):
    (tmp_path / "m.csv").write_text(f"layer;name;colour;weight_mm\n{row}\n")
    with pytest.raises(FileError, match="line 2"):
        load_layer_map(tmp_path / "m.csv")
