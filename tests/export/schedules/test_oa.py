"""The OA schedules, read back."""

import csv
import io

import pytest
from support.plans import layouts
from support.plans.cabinets import cabinet_30, workbook
from support.plans.showcase import showcase
from twinrail.export.schedules.workbook import csv_bytes
from twinrail.model import Plan, edits
from twinrail.model import records as r


def table(plan):
    return list(csv.DictReader(io.StringIO(csv_bytes(plan).decode("utf-8-sig")), delimiter=";"))


def test_the_published_sporenstaat():
    """Visser and Steenkamp, Spoorstroomlopen, 1981."""
    sheet = workbook(cabinet_30().plan)["Rk 30"]
    assert list(sheet.iter_rows(4, 7, 1, 7, values_only=True)) == [
        ("Sectie", "TR", "T", "C", "R", "V", "BI"),
        ("30 AT", None, "T1-I", None, "R21", "V21", None),
        ("30 BT", None, "T1-II", None, "R22", "V22", None),
        ("30 BT", "TR", None, None, "R23", "V23", "BI-1"),
    ]


def test_settings_are_numbers_and_defaults_are_marked():
    plan = cabinet_30().plan
    assert 22.5 in [cell.value for cell in workbook(plan)["Rk 30"][5]]
    assert csv_bytes(plan).startswith(b"\xef\xbb\xbfKast;Sectie;")
    row = table(plan)[0]
    assert (row["R (Ω)"], row["Opmerking"].rpartition(": ")[2]) == ("22,5", "T1-I")


def test_every_end_is_listed_once_whatever_is_wrong_with_it():
    sketch = showcase()
    sketch.do(edits.change_header, language="nl")
    sketch.add(r.Relay, sketch.on(5), 10)
    sketch.do(edits.change, sketch.plan.all(r.Circuit)[0].id, type="unknown")
    ends = sorted(end.id for end in sketch.plan.all(r.CircuitEnd))
    rows, book = table(sketch.plan), workbook(sketch.plan)
    assert sorted(row["Id"] for row in rows) == ends
    assert book.sheetnames[:2] == ["Rk 1", "Geen kast"]
    assert (
        sorted(cell for s in book.worksheets[:2] for row in s.values for cell in row if cell in ends) == ends
    )
    assert (rows[-1]["Kast"], rows[-1]["Opmerking"]) == ("Geen kast", "ligt niet in een sectie")
    assert "type onbekend" in rows[0]["Opmerking"]


@pytest.mark.parametrize(
    "name", ["=1+1", "+A1", "-1", "@x", "007", "1-2", "22.5", "1E5", "1 A", "5 mei", '="']
)
def test_a_name_that_looks_like_something_else_stays_text(name):
    plan = cabinet_30(name).plan
    assert [c.data_type for c in workbook(plan)["Rk 30"]["A"] if c.value == name] == ["s"]
    assert '="' + name.replace('"', '""') + '"' in [row["Sectie"] for row in table(plan)]


@pytest.mark.parametrize("name", ["1A/2B", "<b>x", "%%c", r"\P", "Sf. Ø3", "Växel 5", "a;b", "12", "625 AT"])
def test_other_names_are_written_as_they_are(name):
    plan = cabinet_30(name).plan
    assert name in [cell.value for cell in workbook(plan)["Rk 30"]["A"]]
    assert name in [row["Sectie"] for row in table(plan)]


def test_any_cabinet_name_gets_a_sheet():
    sketch = layouts.Sketch(language="nl")
    names = ["a/b", "a:b", "A_B", "", "'", "History", "x" * 60, "x" * 61, "Geen kast", "[1]"]
    for name in names:
        sketch.add(r.Cabinet, x=0, y=0, name=name)
    titles = {sheet["A1"].value for sheet in workbook(sketch.plan).worksheets[:-6]}
    assert len(titles) == len(names)
    assert titles >= {f"Sporenstaat {name}" for name in names if name}
    assert len(workbook(Plan()).sheetnames) == 1 + 6
