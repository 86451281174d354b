"""Choosing formats and writing their files."""

import subprocess
import sys

import pytest
from support.plans import layouts
from twinrail.export import export
from twinrail.model.core.errors import TwinrailError

PLAN = layouts.three_in_a_row().plan


def test_the_suffix_chooses_the_form(tmp_path):
    export(PLAN, dxf=tmp_path / "a.dxf", oa=tmp_path / "a.xlsx", spice=None)
    export(PLAN, oa=str(tmp_path / "a.CSV"))
    starts = {path.name: path.read_bytes()[:3] for path in tmp_path.iterdir()}
    assert starts == {"a.dxf": b"  0", "a.xlsx": b"PK\x03", "a.CSV": b"\xef\xbb\xbf"}


@pytest.mark.parametrize(
    ("key", "name", "cause"),
    [
        ("dwg", "a.dwg", "no export format 'dwg'"),
        ("oa", "a.dxf", "both"),
        ("oa", "a.twinrail", "plan file"),
        ("oa", "missing/a.csv", "does not exist"),
    ],
)
def test_a_refused_export_changes_nothing(tmp_path, key, name, cause):
    (tmp_path / "a.dxf").write_text("earlier")
    with pytest.raises(TwinrailError, match=cause):
        export(PLAN, dxf=tmp_path / "a.dxf", **{key: tmp_path / name})
    assert [path.read_text() for path in tmp_path.iterdir()] == ["earlier"]


def test_listing_the_formats_loads_no_library():
    heavy = "{'ezdxf', 'numpy', 'shapely', 'xlsxwriter', 'PySide6'}"
    code = f"import sys, twinrail.export.formats; print({heavy} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"
