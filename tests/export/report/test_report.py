"""The report, in both forms, and its predictions against a closed form and the fault probe."""

import hashlib
import html
import os
import re
import shutil
import subprocess
from functools import cache
from itertools import combinations

import pytest
import shapely
from support.plans import layouts
from twinrail import examples
from twinrail.export import export
from twinrail.export.drawing import text_box
from twinrail.export.drawing.primitives import Segment, Text
from twinrail.export.formats import FORMATS
from twinrail.export.report import report_html, report_pdf, summary
from twinrail.export.report.contents import report
from twinrail.export.report.document import (
    Banner,
    OnePage,
    Pictures,
    ReportDocument,
    ReportHeading,
    ReportTable,
    ReportText,
    Together,
    as_report_text,
)
from twinrail.export.report.fitting import fitted
from twinrail.export.report.pdf import document_pdf
from twinrail.export.report.predictions import Predictions
from twinrail.export.report.rated_plan import rated_plan
from twinrail.export.report.webpage import webpage
from twinrail.model import Plan, edits, save
from twinrail.model.checks import check
from twinrail.model.checks.finding import Finding
from twinrail.model.core.errors import Cancelled, TwinrailError
from twinrail.model.core.messages import render
from twinrail.model.core.plan import natural_key
from twinrail.model.core.progress import silent
from twinrail.model.records import Circuit, Joint, Track, Waiver
from twinrail.model.topology.derived import derive
from twinrail.solver.analysis.probe import Prober
from twinrail.solver.network.conditions import DRY, WET
from twinrail.solver.network.faults import Bridge, Shunt
from twinrail.solver.rating.judgement import Judgement, judge, status_text
from twinrail.solver.rating.rate import Rating, rate
from twinrail.solver.studies.outcome import StudyResult

NAMES = ("1A/2B", "=1+1", "<b>x", "%%c", "\\P", "Sf. Ø3", "Växel 5")
ROW = layouts.three_in_a_row(traction="none", type=layouts.SINGLE).plan
needs_poppler = pytest.mark.skipif(not shutil.which("pdftotext"), reason="pdftotext is not installed")


@cache
def example(name):
    plan = examples.example(name)
    return plan, report(plan, language="en")


def pdf_text(data, *options):
    return subprocess.run(
        ["pdftotext", *options, "-", "-"], input=data, capture_output=True, check=True
    ).stdout.decode()


def chapter_parts(document, heading):
    """What follows this heading on its page."""
    pages = (part.parts for part in document.parts if isinstance(part, OnePage))
    return next(parts[1:] for parts in pages if parts[0].text == heading)


def rows(document, chapter, column):
    """The rows of the chapter's table whose first heading is `column`."""
    parts = chapter_parts(document, chapter)
    table = next(part for part in parts if isinstance(part, ReportTable) and part.columns[0][0] == column)
    return [[as_report_text(cell).text for cell in row] for row in table.rows]


def rating(verdict="pass", status="pass", applies=True, cautions=()):
    test = StudyResult(key="shunt", title="Shunt", status=status, applies=applies)
    return Rating(circuit_id="c1", name="1 T", verdict=verdict, tests=(test,), cautions=cautions)


WAIVER = Waiver(id="w1", rule="short", objects=(), reason="Known")


@pytest.mark.parametrize(
    ("findings", "ratings", "title", "phrase"),
    [
        ([], [rating()], "PASSED", "1 of 1"),
        ([], [rating(status="not judged", applies=False)], "PASSED", "1 of 1"),
        ([], [], "NOT JUDGED", "no track circuit"),
        ([], [rating(), rating("fail")], "NOT PASSED", "1 failing circuit"),
        ([], [rating("unrated")], "NOT PASSED", "1 unrated circuit"),
        ([Finding("short", "error", "", ())], [rating()], "NOT PASSED", "1 open error"),
        ([Finding("short", "error", "", (), waiver=WAIVER)], [rating()], "PASSED WITH REMARKS", "1 waived"),
        ([Finding("length", "warning", "", ())], [rating()], "OPEN POINTS TO REVIEW", "1 open warning"),
        ([Finding("override", "warning", "", ())], [rating()], "OPEN POINTS TO REVIEW", "by 1 override"),
        ([], [rating("marginal")], "OPEN POINTS TO REVIEW", "1 marginal circuit"),
        ([], [rating(status="not judged")], "PASSED WITH REMARKS", "1 unjudged test"),
        ([], [rating(cautions=("Mind this.",))], "PASSED WITH REMARKS", "1 caution"),
    ],
)
def test_only_a_plan_with_nothing_to_add_reads_as_passed(findings, ratings, title, phrase):
    banner = summary.banner(Judgement(findings, ratings))
    assert banner.title == title
    assert phrase in " ".join(banner.lines)
    assert (banner.tone == "good") == (title == "PASSED")


@needs_poppler
@pytest.mark.parametrize("name", [name for name in examples.names() if "large" not in name])
def test_each_circuit_of_an_example_has_its_two_pages_and_all_stays_on_the_paper(name):
    plan, document = example(name)
    data = document_pdf(document)
    headings = [
        [line for line in page.splitlines() if re.fullmatch("(Circuit|Commissioning sheet:) .{1,8}", line)]
        for page in pdf_text(data).split("\f")[:-1]
    ]
    names = sorted((circuit.name for circuit in plan.all(Circuit)), key=natural_key)
    expected = [[f"{title} {name}"] for name in names for title in ("Circuit", "Commissioning sheet:")]
    assert headings[-len(expected) :] == expected
    boxes = re.findall(r'<word xMin="(\S+)" yMin="(\S+)" xMax="(\S+)" yMax="(\S+)"', pdf_text(data, "-bbox"))
    assert boxes
    for left, top, right, bottom in ([float(points) * 25.4 / 72 for points in box] for box in boxes):
        assert 15 < left < right < 200 and 9 < top < bottom < 288


@pytest.mark.parametrize("name", ["nl-station-faults", "se-block-line"])
def test_no_report_shows_an_id(name):
    plan, document = example(name)
    shown = re.sub(r"<style>.*?</style>|<[^>]*>", " ", webpage(document), flags=re.DOTALL)
    assert not set(re.findall(r"\w+", shown)) & plan.objects.keys()


@needs_poppler
def test_the_report_is_in_the_language_of_the_sheets_unless_another_is_asked_for(tmp_path):
    dutch, swedish = (edits.change_header(ROW, language=language) for language in ("nl", "sv"))
    page, text = report_html(dutch).decode(), pdf_text(report_pdf(dutch))
    assert '<html lang="nl">' in page and "Pagina 1 van" in text
    for phrase in ("Indienststellingsblad: 1 T", "Vanaf de voeding (m)", "Onderdelen voor"):
        assert phrase in page and phrase in text
    assert b'<html lang="en">' in report_html(swedish)
    export(dutch, report=tmp_path / "a.html", language="en")
    assert "Commissioning sheet: 1 T" in (tmp_path / "a.html").read_text("utf-8")
    with pytest.raises(TwinrailError, match="no language 'xx'"):
        export(dutch, report=tmp_path / "a.html", language="xx")


@needs_poppler
def test_a_cell_or_a_banner_that_is_longer_than_a_page_loses_nothing():
    long, chapter = "qq\n" * 200, ReportHeading("W" * 3000, 1)
    table = ReportTable([("A", 1), ("B", 1)], [("a", "b"), (long, "<para>&amp;"), ("c", long)], 6.5)
    parts = [chapter, Banner("Title", ["first", long], "bad"), ReportHeading("Table", 2), table]
    text = pdf_text(document_pdf(ReportDocument("Title", ReportText("Verdict"), "Footer", parts, "en")))
    assert text.count("qq") == 600 and "<para>&amp;" in text


@needs_poppler
@pytest.mark.parametrize(("lines_above", "lines"), [(50, 80), (57, 74), (59, 68), (59, 74), (62, 147)])
def test_a_row_of_just_over_a_page_can_start_at_the_foot_of_one(lines_above, lines):
    long, top = "qq\n" * lines, [ReportHeading("Chapter", 1), ReportText("a\n" * lines_above)]
    table = ReportTable([("A", 1), ("B", 1)], [(long, "x"), ("y", "z")], 6.5)
    parts = [*top, table, *top, Banner("Title", [long], "bad")]
    text = pdf_text(document_pdf(ReportDocument("Title", ReportText("Verdict"), "Footer", parts, "en")))
    assert text.count("qq") == 2 * lines


@needs_poppler
def test_open_errors_and_the_page_number_show_on_every_page():
    pages = pdf_text(document_pdf(example("nl-station-faults")[1])).split("\f")[:-1]
    for number, page in enumerate(pages, 1):
        assert "Plan: NOT PASSED" in page and "design aid" in page
        assert f"Page {number} of {len(pages)}" in page


def test_each_finding_has_a_picture_and_each_sheet_its_verdict():
    plan, document = example("nl-station-faults")
    pictured = [
        p.parts for p in document.parts if isinstance(p, Together) and isinstance(p.parts[-1], Pictures)
    ]
    for finding, parts in zip(check(plan), pictured, strict=True):
        assert finding.message in parts[0].text
        assert finding.source in parts[1].text
        assert any(each.layer.startswith("RAIL") for each in parts[-1].pictures[0].drawing.primitives)
    for rated in rate(plan):
        first = chapter_parts(document, f"Commissioning sheet: {rated.name}")[0]
        assert isinstance(first, Banner) == (rated.verdict != "pass")


def test_waivers_and_changed_rules_are_spelt_out():
    plan = layouts.three_in_a_row(("left", "left", "right")).plan
    finding = next(finding for finding in check(plan) if finding.rule == "polarity")
    plan = edits.waive(plan, finding.rule, finding.objects, "Agreed <on> site")
    plan = edits.change_header(plan, limits={"dead_section_m": 7.5}, severities={"fouling": "info"})
    page = report_html(plan, language="en").decode()
    assert "WAIVED ERROR (polarity)" in page
    assert "Agreed &lt;on&gt; site" in page
    assert "<td>2.6 (Railtrack GK/RC0752)</td><td>7.5</td>" in page
    assert re.search("Severity of fouling.*<td>info</td>", page)


@needs_poppler
def test_names_come_out_as_typed_and_the_html_stands_alone():
    plan = edits.change_header(ROW, title="</title><script>")
    for record, name in zip((*plan.all(Circuit), *plan.all(Joint)), NAMES, strict=True):
        plan = edits.change(plan, record.id, name=name)
    page, text = report_html(plan).decode(), pdf_text(report_pdf(plan))
    assert not re.search(r"<b>|<script|src=|url\(|href=\"[^#]", page)
    for name in NAMES:
        assert name in text
        assert html.escape(name) in page


@needs_poppler
def test_a_very_long_reason_breaks_over_pages_and_loses_nothing():
    plan = layouts.turnout().plan
    finding = check(plan)[0]
    plan = edits.waive(plan, finding.rule, finding.objects, "qq\n" * 150 + "Q" * 5000)
    text = pdf_text(report_pdf(plan))
    assert (text.count("qq"), sum(map(len, re.findall("Q{2,}", text)))) == (150, 5000)


def test_the_same_plan_gives_the_same_bytes_with_the_hash_of_its_file(tmp_path):
    save(ROW, tmp_path / "a.twinrail")
    export(ROW, report=tmp_path / "a.pdf")
    export(ROW, report=tmp_path / "a.html")
    shuffled = Plan(reversed(list(ROW.objects.values())), ROW.header)
    assert (tmp_path / "a.pdf").read_bytes() == report_pdf(shuffled)
    assert (page := (tmp_path / "a.html").read_bytes()) == report_html(shuffled)
    assert hashlib.sha256((tmp_path / "a.twinrail").read_bytes()).hexdigest().encode() in page


def test_an_empty_plan_is_not_judged_and_a_missing_folder_is_named(tmp_path):
    assert b"NOT JUDGED" in report_html(Plan(), language="en")
    assert report_pdf(Plan()).startswith(b"%PDF")
    with pytest.raises(TwinrailError, match="does not exist"):
        export(Plan(), report=tmp_path / "missing" / "a.pdf")


def test_progress_rises_and_can_stop_the_export():
    shares = []
    FORMATS["report"].function(".pdf", lambda share, _: shares.append(share))(ROW)
    assert shares == sorted(shares)
    assert 0.9 < shares[-1] <= 1

    def stop(share, _):
        if share > 0.5:
            raise Cancelled

    with pytest.raises(Cancelled):
        report_html(ROW, stop)


def test_the_dry_reading_of_a_dc_circuit_follows_ohms_law():
    sketch = layouts.Sketch()
    sketch.track((0, 0), (300, 0), length_m=600)
    sketch.row(sketch.on(150), (50, 550), ["left"], type="nl-dc")
    plan = edits.change(sketch.plan, sketch.plan.all(Track)[0].id, km_start=12.0, km_end=12.6)
    document = report(plan, language="en")
    # 2 V and 10 % more, over both resistors and 499 m of two rails of 0.033 Ω/km.
    amperes = 2.2 / (3.2 + 3.2 + 2 * 0.033 * 0.499)
    level = rows(document, "Commissioning sheet: 1 T", "At")[-1][3]
    assert amperes <= float(re.search(r"to (\S+) A", level)[1]) <= amperes + 0.001
    places = {tuple(row[1:3]) for row in rows(document, "Commissioning sheet: 1 T", "Track")}
    assert all(float(km) == pytest.approx(12 + float(metres) / 1000, abs=6e-4) for metres, km in places)
    assert len(places) >= 2


@pytest.mark.parametrize("name", ["nl-station", "se-block-line"])
def test_the_fault_probe_finds_what_the_sheets_promise(name):
    plan = examples.example(name)
    derived, prober = derive(plan), Prober(plan)
    predictions = Predictions(derived, rate(plan), silent)
    for circuit in derived.circuits.all:
        prediction = predictions.of[circuit.record.id]
        ohm = prediction.values["test_shunt_ohm"]
        for trial in prediction.shunts:
            nearby = derived.layout.between(
                trial.place.track, trial.place.from_m - 0.1, trial.place.to_m + 0.1
            )
            assert not any(isinstance(record, Joint) for record in nearby)
        trials = [([Shunt(t.place.track, t.place.from_m, ohm)], t.levels) for t in prediction.shunts]
        for faults, ranges in [([], prediction.levels), *trials]:
            for condition in (DRY, WET):
                relays = prober.read(faults, condition).relays
                for relay, (low, high) in zip(circuit.relays, ranges, strict=True):
                    assert low - 1e-6 <= relays[relay.id].level <= high + 1e-6
    promised = 0
    for case, seen in predictions.drop_ratios.items():
        relays = prober.read([Bridge(gap.joint.id, gap.rail) for gap in case]).relays
        for circuit, drop_ratios in seen.items():
            for relay, worst in zip(circuit.relays, drop_ratios.max(axis=0), strict=True):
                promised += worst <= 1
                assert worst > 1 or relays[relay.id].state == "down"
    assert promised


def test_a_joint_between_like_polarities_promises_no_drop():
    plan = examples.example("nl-station-faults")
    joint = next(plan.objects[id_] for f in check(plan) if f.rule == "polarity" for id_ in f.objects)
    assert isinstance(joint, Joint)
    table = rows(example("nl-station-faults")[1], "Commissioning sheet: 1 T", "Joint")
    row = next(row for row in table if f"{derive(plan).names.of(joint.track)}, {joint.at_m:.1f} m" in row[0])
    assert row[5].startswith("Both rails. No relay is sure to drop")
    assert any(re.search(r"\. (Must drop|At least one)", cell) for row in table for cell in row)


@cache
def dutch_faults():
    return report(example("nl-station-faults")[0], language="nl")


def assert_clear(picture):
    """Its texts lie inside it, and apart."""
    boxes = [shapely.Polygon(text_box(each)) for each in picture.drawing.primitives if isinstance(each, Text)]
    assert all(shapely.box(-1, -1, picture.width_mm + 1, picture.height_mm + 1).contains(b) for b in boxes)
    assert not any(a.intersects(b) for a, b in combinations(boxes, 2))


@needs_poppler
def test_failing_circuits_in_dutch_keep_to_a4_and_lose_no_reason_test_or_word():
    plan, document = example("nl-station-faults")[0], dutch_faults()
    pages = [" ".join(page.split()) for page in pdf_text(document_pdf(document), "-raw").split("\f")[:-1]]
    ratings = sorted(judge(plan).ratings, key=lambda rated: natural_key(rated.name))
    own = [part for part in document.parts if isinstance(part, OnePage)]
    assert len(own) == 2 * len(ratings)
    for part, page in zip(own, pages[-len(own) :], strict=True):
        assert fitted(part, "nl").paper == "A4"
        for table in (each for each in part.parts if isinstance(each, ReportTable)):
            cells = [title for title, _ in table.columns] + [
                as_report_text(c).text for r in table.rows for c in r
            ]
            assert {word for cell in cells for word in render(cell, "nl").split()} <= set(page.split())
    for rated, page in zip(ratings, pages[-len(own) :: 2], strict=True):
        tests = () if rated.verdict == "unrated" else rated.tests
        texts = [*rated.reasons, *rated.cautions, *rated.assumed_titles]
        texts += (text for test in tests for text in (test.title, test.worst_case, *test.remarks))
        assert not [text for text in texts if render(text, "nl").lower() not in page.lower()]
        unjudged = [render(test.title, "nl") for test in tests if status_text(test) == "not judged"]
        assert all(f"{title} niet beoordeeld" in page for title in unjudged)


@needs_poppler
@pytest.mark.parametrize(("count", "paper", "pages"), [(70, "A4", 1), (110, "A3", 1), (200, None, 4)])
def test_a_chapter_is_set_smaller_then_on_a3_and_only_then_runs_on(count, paper, pages):
    page = OnePage([ReportHeading("Chapter", 1), ReportTable([("A", 1)], [["qq"]] * count)])
    fit, parts = fitted(page, "en"), [ReportHeading("First", 1), page, ReportHeading("Last", 1)]
    assert (fit and fit.paper) == paper
    text = pdf_text(document_pdf(ReportDocument("Title", ReportText("Verdict"), "Footer", parts, "en")))
    assert (text.count("qq"), text.count("\f"), text.count("Page ")) == (count, pages + 2, pages + 2)


@needs_poppler
def test_a_narrow_column_widens_for_its_longest_word():
    table = ReportTable([("Spoorstaafbreuk", 1), ("B", 99)], [(ReportText("ONBEOORDEELD"), "x " * 300)])
    document = ReportDocument("Title", ReportText("Verdict"), "Footer", [ReportHeading("A", 1), table], "en")
    assert {"Spoorstaafbreuk", "ONBEOORDEELD"} <= set(pdf_text(document_pdf(document)).split())


@pytest.mark.parametrize("name", ["nl-station-faults", "no-large-station"])
def test_the_plan_names_each_circuit_and_shows_its_verdict_without_colour(name):
    derived = derive(examples.example(name))
    marks = {"pass": "", "marginal": " !", "fail": " ×", "unrated": " ?"}
    ratings = [
        Rating(circuit_id=circuit.record.id, name=circuit.name, verdict=list(marks)[index % 4])
        for index, circuit in enumerate(derived.circuits.all)
    ]
    legend, *pictures = (part.pictures[0] for part in rated_plan(derived, ratings, "en"))
    for picture in (legend, *pictures):
        assert_clear(picture)
    shown = {(e.text, e.layer) for p in pictures for e in p.drawing.primitives if isinstance(e, Text)}
    assert {(r.name + marks[r.verdict], f"RATED_{r.verdict}") for r in ratings} <= shown
    samples = [each.layer for each in legend.drawing.primitives if isinstance(each, Segment)]
    assert len({legend.drawing.layers[layer] for layer in samples}) == len(marks) + 1


def test_the_summary_opens_with_the_plan_and_no_wiring_caption_touches_another():
    document = dutch_faults()
    assert [type(part) for part in document.parts[:4]] == [ReportHeading, Banner, Pictures, Pictures]
    parts = [each for page in document.parts if isinstance(page, OnePage) for each in page.parts]
    wiring = [p.pictures[0] for p in parts if isinstance(p, Pictures) and p.pictures[0].title == "Bedrading"]
    assert len(wiring) > 20
    for picture in wiring:
        assert_clear(picture)


def test_levels_that_the_local_voltage_scales_are_told_from_the_rated_ones():
    plan = edits.change(ROW, ROW.all(Circuit)[0].id, settings={"local_v": 55})
    document = report(plan, language="en")
    table = dict(rows(document, f"Circuit {ROW.all(Circuit)[0].name}", "Settings and parts"))
    # NS: 2 x 0.098 A at 110 V. The torque is the product of both currents, so half the voltage doubles it.
    assert "At the local voltage of 55 V, pick-up is 0.392" in table["Relay levels"]
    assert re.search(r"rated levels, 0.196 and \S+ are for 110 V", table["Relay levels"])


# Lists each word that lies on two lines, and says so if the page itself is wider than its window.
BROKEN_WORDS = """<script>
const faults = [];
for (const width of [320, 1200]) {
  document.documentElement.style.width = width + "px";
  const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT), range = new Range();
  while (texts.nextNode()) {
    const node = texts.currentNode;
    if (node.parentElement.closest("svg, script, .long")) continue;
    for (const word of node.data.matchAll(/\\p{L}{2,}/gu)) {
      range.setStart(node, word.index);
      range.setEnd(node, word.index + word[0].length);
      if (new Set([...range.getClientRects()].map(box => box.top)).size > 1) faults.push(word[0]);
    }
  }
  if (document.body.scrollWidth > width) faults.push("too wide for " + width);
}
document.body.textContent = "faults: [" + [...new Set(faults)] + "]";
</script></body>"""


@pytest.mark.skipif(not shutil.which("chromium"), reason="Chromium is not installed")
def test_a_browser_breaks_no_word_in_a_narrow_or_a_wide_window(tmp_path):
    document = dutch_faults()
    first = next(index for index, part in enumerate(document.parts) if isinstance(part, OnePage))
    page = webpage(document._replace(parts=document.parts[: first + 2]))
    (tmp_path / "a.html").write_text(page.replace("</body>", BROKEN_WORDS), "utf-8")
    flags = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"]
    flags += [
        "--disable-background-networking",
        "--disable-component-update",
        f"--user-data-dir={tmp_path}/b",
    ]
    flags += ["--no-sandbox"] * (hasattr(os, "geteuid") and os.geteuid() == 0)
    command = ["chromium", *flags, "--dump-dom", (tmp_path / "a.html").as_uri()]
    shown = subprocess.run(command, capture_output=True, check=True, timeout=120).stdout.decode()
    assert re.findall(r"faults: \[.*?\]", shown) == ["faults: []"]
