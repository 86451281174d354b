"""Settings, cabinets and cable lengths from tables."""

import datetime
import io
import random
import zipfile

import openpyxl
import pytest
import xlsxwriter
from twinrail import examples
from twinrail.export.schedules import workbook as oa
from twinrail.export.schedules.settings_table import table_bytes
from twinrail.model.core.errors import FileError
from twinrail.model.core.messages import render
from twinrail.model.edits import change
from twinrail.model.records import Cabinet, Circuit, Feed, Wire
from twinrail.model.spreadsheet.proposal import propose

PLAN = examples.example("nl-station")
SINGLE = PLAN.named(Circuit, "21 BT").id


@pytest.fixture
def read(tmp_path):
    def reading(content, plan=PLAN, **options):
        (tmp_path / "table").write_bytes(content.encode() if isinstance(content, str) else content)
        return propose(plan, tmp_path / "table", **options)

    return reading


def new_values(proposal):
    return {change.field: change.new for change in proposal.changes}


def workbook(rows, merge=None):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    if merge:
        book.active.merge_cells(merge)
    book.save(stream := io.BytesIO())
    return stream.getvalue()


def repacked(data, alter):
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(out := io.BytesIO(), "w", 8) as new:
        for name in old.namelist():
            new.writestr(name, alter(name, old.read(name)))
    return out.getvalue()


@pytest.mark.parametrize("name", ["nl-station", "no-station", "se-block-line"])
def test_a_round_trip_changes_nothing(read, name):
    plan = examples.example(name)
    for data in (
        table_bytes(plan, ".csv"),
        table_bytes(plan, ".xlsx"),
        oa.csv_bytes(plan),
        oa.xlsx_bytes(plan),
    ):
        proposal = read(data, plan)
        assert proposal.rows and (proposal.changes, proposal.skipped) == ([], [])


@pytest.mark.parametrize("suffix", [".csv", ".xlsx"])
@pytest.mark.parametrize("name", ["=1+1", "007", "22.5", '"a;b', "Skåp\nΩ", "-", "none", "#REF!", " x "])
def test_names_stay_text_and_figures_come_back(read, suffix, name):
    named = change(change(PLAN, SINGLE, name=name), PLAN.all(Cabinet)[0].id, name=name)
    edited = change(named, SINGLE, settings={"feed_v": 6.125, "relay_ohm": 0, "coil_ohm": 1.25})
    edited = change(edited, PLAN.all(Feed)[0].id, cable_m=1234.5)
    proposal = read(table_bytes(edited, suffix), change(named, SINGLE, settings={}))
    assert (proposal.plan, proposal.skipped) == (edited, [])


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252", "cp850", "mac_roman"]
)
@pytest.mark.parametrize(
    "text",
    [
        "Staat, blad 1\r\n\r\n;;\r\nSECTIE;KAST VOEDING;Voedingskabel (km);Voedingsspanning\r\n"
        "21bt;Skåp ø;0,12;7,5 V",
        "sep=,\nSporfelt,Ende,Skap,Kabellengde [m],Matespenning\n21 BT,Tilførsel,Skåp ø,120,7.5\n",
        "Spårledning\tÄnde\tSkåp\tKabellängd\tMatningsspänning\r\t\t\tm\tmV\r"
        "21 BT\tmatning\tSkåp ø\t120\t7 500\r",
        'circuit , feed cabinet, feed cable m, feed_v\n "21 BT" , Skåp ø, 120 m,"7,5"\n',
    ],
)
def test_the_forms_that_spreadsheets_save(read, text, encoding):
    proposal = read(text.encode(encoding))
    feed = proposal.plan.objects["f97"]
    assert (proposal.plan.objects[feed.cabinet].name, feed.cable_m, proposal.skipped) == ("Skåp ø", 120, [])
    assert new_values(proposal)["feed_v"] == 7.5


def test_an_ambiguous_number_needs_a_decimal_mark(read):
    text = "Circuit;Feed cable;Feed voltage\n21 BT;1.234;"
    assert read(text).skipped[0].place == "row 2, column B" and not read(text).changes
    assert new_values(read(text, mark=",")) == {"cable_m": 1234}
    assert new_values(read(text, mark=".")) == {"cable_m": 1.234}
    assert (
        new_values(read(text + "7,5"))["cable_m"] == 1234
        and "read as 1234" in read(text + "7,5").notes[0].text
    )


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("21 BT;50;22-mei", "date"),
        ("21 BT;50;22.05.2026", "date"),
        ("21 BT;50;7 m", "unit"),
        ("21 BT;50;-1", "out of range"),
        ("21 BT;50;1e999", "too large"),
        ("21 BT;50;nan", "not a number"),
        ("21 BT;50;5-7 V", "unit"),
        ("21 BT;50;=A1", "formula"),
        ("21 BT;50;#DEEL/0!", "error"),
        ("21 BT;50;7;5", "more cells"),
        ('"21 BT;50;7', "quotation"),
        ("99 X;50;7", "no circuit"),
        (";50;7", "names no circuit"),
    ],
)
def test_a_bad_row_costs_only_itself(read, row, cause):
    proposal = read(f"Circuit;Feed cable;Feed voltage\n{row}\n622 T;;50\n")
    assert new_values(proposal) == {"feed_v": 50}
    ((place, text),) = proposal.skipped
    assert place.startswith("row 2") and cause in text


def test_rows_that_disagree_are_both_skipped(read):
    proposal = read("Circuit;feed_v\n21 BT;7\n21 BT;8\n21 BT;7\n622 T;50\n622 T;50")
    assert new_values(proposal) == {"feed_v": 50} and [r.place for r in proposal.skipped] == [
        "row 2",
        "row 3",
        "row 4",
    ]


def test_a_new_type_clears_the_settings_that_the_table_does_not_give(read):
    proposal = read("Circuit;Type;feed_v\n21 BT;;7\n21 BT;NL-SINGLE-RAIL-50;")
    cleared = dict.fromkeys(PLAN.objects[SINGLE].settings)
    assert {"feed_ohm", "relay_ohm"} <= cleared.keys()
    assert new_values(proposal) == cleared | {"type": "nl-single-rail-50", "feed_v": 7}
    assert "no setting feed_uf" in read("Circuit;feed_uf\n21 BT;2").skipped[0].text
    assert "75 Hz" in read("Circuit;Frekvens\n21 BT;95").skipped[0].text


def test_an_id_must_agree_with_its_name_and_can_name_a_wire(read):
    proposal = read(f"Circuit;Id;Cable length\n622 T;f97;9\n;{PLAN.all(Wire)[0].id};17")
    assert new_values(proposal) == {"length_m": 17} and "does not belong" in proposal.skipped[0].text


def test_what_is_doubtful_or_unread_gets_a_note(read):
    proposal = read("Circuit;feed_v;Colour\n21 BT;70;red", change(PLAN, "f97", settings={"feed_v": 5}))
    notes = " ".join(note.text for note in proposal.notes)
    assert all(
        words in notes for words in ("'Colour' is not read", "outside the type's", "has its own feed_v")
    )


def test_dates_formulas_and_merged_cells_in_a_workbook(read):
    rows = [["Sectie", "Einde", "Kabel"], ["622 T", "voeding", 1.234], [None, "relais", 77]]
    rows += [["21 BT", "voeding", datetime.date(2026, 5, 22)], ["625 T", "voeding", "=1+1"]]
    proposal = read(workbook(rows, "A2:A3"))
    assert [change.new for change in proposal.changes] == [1.234, 77]
    assert [remark.place for remark in proposal.skipped] == [
        "Sheet, row 4, column C",
        "Sheet, row 5, column C",
    ]


def test_the_zero_of_a_formula_that_was_never_calculated_is_no_value(read):
    with xlsxwriter.Workbook(stream := io.BytesIO()) as book:
        sheet = book.add_worksheet()
        sheet.write_column(0, 0, ["Circuit", "21 BT", "622 T"])
        sheet.write_column(0, 1, ["Feed cable", "=5*5"])
        sheet.write_formula(2, 1, "=6*6", None, 36)
    proposal = read(stream.getvalue())
    assert new_values(proposal) == {"cable_m": 36} and "formula" in proposal.skipped[0].text


@pytest.mark.parametrize(
    ("alter", "cause"),
    [
        (lambda xml: b'<!DOCTYPE a [<!ENTITY a "b">]>' + xml, "entities"),
        (lambda xml: ('<!DOCTYPE a [<!ENTITY a "b">]>' + xml.decode()).encode("utf-16"), "entities"),
        (lambda xml: xml + b" " * 2**26, "unpacks to more"),
        (lambda xml: b"<a>" * 200 + b"</a>" * 200, "nested"),
        (lambda xml: xml.replace(b'<row r="2"', b'<row r="999999999"'), "limit"),
        (lambda xml: xml[:-40], "damaged"),
    ],
)
def test_unsafe_workbooks_are_refused(read, alter, cause):
    data = workbook([["Circuit", "feed_v"], ["21 BT", 7]])
    with pytest.raises(FileError, match=cause):
        read(repacked(data, lambda name, xml: alter(xml) if "sheet1" in name else xml))


def test_mutated_tables_give_a_result_or_a_clear_error(read):
    rng, outcomes = random.Random(1), set()

    def mutated(data):
        data = bytearray(data)
        for _ in range(rng.randint(1, 4)):
            at = rng.randrange(len(data))
            data[at : at + rng.randint(0, 6)] = rng.choice(
                [b"", b";", b'"', b"\n", b"9", b"\xff", b"\0", b"-"]
            )
        return bytes(data)

    text, book = table_bytes(PLAN, ".csv")[3:], table_bytes(PLAN, ".xlsx")
    files = [mutated(text) for _ in range(60)] + [mutated(book) for _ in range(10)]
    files += [repacked(book, lambda _, xml: mutated(xml) if rng.random() < 0.15 else xml) for _ in range(15)]
    for data in files:
        try:
            outcomes.add("skipped" if read(data).skipped else "read")
        except FileError:
            outcomes.add("refused")
    assert outcomes == {"read", "skipped", "refused"}


def test_changes_and_remarks_name_objects_as_the_sheet_does_in_any_language(read):
    proposal = read("Circuit;Feed cable;Feed cabinet\n21 BT;77;K9\n622 T;x;")
    feed = next(change for change in proposal.changes if change.field == "cable_m")
    assert feed.object.startswith("The feed of 21 BT at ") and "21 BT" in proposal.notes[0].text
    assert feed.id not in feed.object + proposal.notes[0].text
    assert render(feed.title, "nl") == "Kabellengte (m)"
    assert [render(part, "nl") for part in proposal.skipped[0]] == ["rij 3, kolom B", "'x' is geen getal"]
