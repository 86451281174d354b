"""The first choice of boundaries keeps to what can pass, and a failure by that choice is owned."""

from types import SimpleNamespace as Stub

import pytest
from support.oracles.design_promises import unexplained
from support.plans.layouts import Sketch
from twinrail.model.sectioning.costs import junction_circuit
from twinrail.model.topology.derived import derive
from twinrail.solver import designer
from twinrail.solver.designer import complete_bonding, design_and_report
from twinrail.solver.designer.alternatives import alternatives
from twinrail.solver.designer.task import DesignTask


def loop(traction, **header):
    sketch = Sketch(traction, **header)
    sketch.track((0, 0), (1100, 0), main=True)
    sketch.track((100, 0), (160, 30), (940, 30), (1000, 0))
    return sketch.plan


def longest_m(plan):
    return max(circuit.section.length_m for circuit in derive(complete_bonding(plan)).circuits.all)


def test_single_rail_is_shorter_under_dc_traction():
    assert longest_m(loop("dc")) <= 260.5 < longest_m(loop("none")) <= 400.5


def test_the_line_is_cut_shorter_where_masts_lead_round_a_break():
    def line(traction):
        sketch = Sketch(traction, rules="se")
        sketch.track((0, 0), (400, 0), length_m=4000)
        return sketch.plan

    assert longest_m(line("ac")) <= 300.5 < longest_m(line("none"))


@pytest.mark.parametrize(("ends", "length_m", "works"), [(4, 290, True), (5, 150, True), (5, 290, False)])
def test_four_relays_count_as_working_only_on_a_short_circuit(ends, length_m, works):
    score = junction_circuit(derive(loop("dc")), ends, ends - 2, ends - 2, length_m)
    assert (score.unworkable == 0) == works


def test_a_failure_that_nothing_entered_causes_is_owned_and_counted(monkeypatch):
    monkeypatch.setattr("twinrail.model.sectioning.costs._LONGEST_UNDER_DC_M", 2000.0)
    monkeypatch.setattr("twinrail.model.sectioning.costs._LONGEST_IN_A_STATION_M", 2000.0)
    # No work to mend what it chose.
    monkeypatch.setattr(designer, "searched", lambda task: task.fully_rated(task.first_set(task.best)))
    given = loop("dc")
    report = design_and_report(given)
    failing = {rating.circuit_id for rating in report.ratings if rating.verdict == "fail"}
    assert failing
    assert {c.objects[0] for c in report.conflicts if c.own_choice} == failing
    assert not any("ballast" in conflict.message for conflict in report.conflicts)
    assert {kind for kind, _ in unexplained(given, report)} == {"fail by its own choice"}


@pytest.mark.parametrize(("ceiling", "offered"), [("broken rail", True), ("shunt", False)])
def test_double_rail_that_hides_a_break_may_take_a_stations_type(ceiling, offered):
    sketch = Sketch("ac", rules="no")
    sketch.track((0, 0), (3690, 0), main=True)
    for x in (100, 3190):  # Only the middle of the track between the loops is far from every turnout.
        sketch.track((x, 0), (x + 60, 30), (x + 340, 30), (x + 400, 0))
    task = DesignTask(sketch.plan, None)
    derived = task.best.derived
    circuit = next(circuit for circuit in derived.circuits.all if not circuit.single_rail)
    tuning = Stub(result=Stub(collision=("pick-up", ceiling)))
    attempt = Stub(
        derived=derived, adjusted={circuit.record.id: tuning}, ratings={circuit.record.id: Stub(tests=())}
    )
    types = [each.choice.type for each in alternatives(task, attempt, circuit) if each.allowed]
    assert (types[:1] == ["no-type-1"]) == offered
