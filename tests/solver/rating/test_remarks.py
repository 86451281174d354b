"""What a verdict rests on or leaves out is said with it."""

import pytest
from msgspec.structs import replace
from support.plans.layouts import Sketch, three_in_a_row
from twinrail.export.report import report_html
from twinrail.export.sheets.stamp import override_lines
from twinrail.model import check, edits
from twinrail.model.checks.finding import Finding
from twinrail.model.definitions.custom import copy_of
from twinrail.model.records import Circuit, LevelCrossing, Neighbours, Track
from twinrail.model.topology.derived import derive
from twinrail.model.topology.track_layout import Heading
from twinrail.solver import rate
from twinrail.solver.network.induction import unknown_induction
from twinrail.solver.rating.judgement import Judgement, status_text, unjudged_tests
from twinrail.solver.rating.rate import Rating
from twinrail.solver.studies.outcome import StudyResult

PASSING = Rating(circuit_id="c", name="A", verdict="pass")


def remarks(plan, rule):
    return [finding.message for finding in check(plan) if finding.rule == rule and finding.remark]


def two_tracks(hz=(95.0, 95.0)):
    """Of which nothing tells whether they run side by side."""
    sketch = Sketch(rules="no")
    for y, frequency, name in zip((0, 500), hz, "AB", strict=True):
        sketch.track((0, y), (400, y))
        sketch.row(
            sketch.on(200, y), (50, 350), ("left",), prefix=name, type="no-type-1", frequency_hz=frequency
        )
    assert not sketch.plan.all(Neighbours)
    return sketch.plan, [track.id for track in sketch.plan.all(Track)]


def paired(plan, tracks):
    return edits.add_neighbours(plan, *(Heading(track, 0, True) for track in tracks), "left")


@pytest.mark.parametrize(("remark", "title"), [(False, "PASSED"), (True, "PASSED WITH REMARKS")])
def test_only_a_remark_changes_the_title(remark, title):
    assert Judgement([Finding("guess", "info", "", (), remark=remark)], [PASSING]).title == title


def test_a_guess_and_a_check_that_is_not_judged_are_remarks():
    plan = edits.change_header(two_tracks()[0], guessed=("traction",))
    assert remarks(plan, "guess") and remarks(plan, "relay-end")


def test_the_frequency_rule_says_that_no_main_is_marked():
    plan, tracks = two_tracks()
    assert "no track is marked as a main" in remarks(paired(plan, tracks), "frequency")[0]
    assert not remarks(edits.change_many(paired(plan, tracks), tracks, main=True), "frequency")
    assert not remarks(paired(*two_tracks((95.0, 105.0))), "frequency")


def test_induction_from_an_unknown_neighbour_is_not_passed_in_silence():
    def said(plan):
        return [any("Induction could not be judged" in text for text in r.cautions) for r in rate(plan)]

    plan, tracks = two_tracks()
    assert said(plan) == [True, True]
    known = edits.change_many(plan, tracks, neighbours_known=True)
    for settled in (paired(plan, tracks), known, two_tracks((95.0, 105.0))[0]):
        assert said(settled) == [False, False]


@pytest.mark.parametrize(("margin", "verdict"), [(1.2, "review"), (2.0, "pass")])
def test_an_unknown_neighbour_needs_a_review_unless_the_margins_are_ample(margin, verdict):
    derived = derive(two_tracks()[0])
    _, tight = unknown_induction(derived, derived.circuits.all[0], (3.0, margin))
    assert Judgement([], [replace(PASSING, needs_neighbours=tight)]).verdict == verdict


@pytest.mark.parametrize(("ohm_km", "warned"), [(0.1, False), (1.0, False), (1.2, True)])
def test_a_crossing_that_is_drier_than_the_wet_ballast_is_an_override(ohm_km, warned):
    plan = edits.change_header(three_in_a_row().plan, wet_ballast_ohm_km=1.0)
    plan = edits.add(plan, LevelCrossing, track=plan.all(Track)[0].id, at_m=200, ballast_ohm_km=ohm_km)
    assert [(f.rule, f.severity) for f in check(plan)] == [("override", "warning")] * warned


@pytest.mark.parametrize(("kind", "original"), [("circuit_type", "nl-double-rail-75"), ("rule_set", "nl")])
def test_an_own_definition_with_no_original_is_a_remark_everywhere(kind, original):
    def using(own):
        plan = edits.change_header(three_in_a_row().plan, definitions=(own,), language="en")
        if kind == "rule_set":
            return edits.change_header(plan, rules="ours")
        return edits.change_many(plan, [circuit.id for circuit in plan.all(Circuit)], type="ours")

    copy = copy_of(three_in_a_row().plan.header, kind, original, "ours")
    assert not remarks(using(copy), "override")
    plan = using(replace(copy, copied_from=""))
    assert len(remarks(plan, "override")) == 1
    assert override_lines(plan) == ["ours: the plan's own thresholds, compared with no original"]
    assert "names no built-in original" in report_html(plan, language="en").decode()


def test_an_overdrive_that_is_no_failure_reads_as_advisory():
    test = StudyResult(key="overdrive", title="Overdrive", status="not judged", margin=0.8, advisory=True)
    assert status_text(test) == "advisory" and not unjudged_tests(replace(PASSING, tests=(test,)))
