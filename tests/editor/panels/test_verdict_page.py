"""The Verdict page, and the way round a hidden break in the broken-rail view."""

from support.plans.layouts import cross_bonded, three_in_a_row
from twinrail.editor.canvas.views import coverage
from twinrail.model import edits
from twinrail.model.records import Circuit, CrossBond
from twinrail.model.topology.derived import derive
from twinrail.solver import adjust, rate


def hiding_plan():
    plan, settings = cross_bonded().plan, adjust(three_in_a_row().plan).named(Circuit, "2 T").settings
    for circuit in plan.all(Circuit):
        plan = edits.change(plan, circuit.id, settings=settings)
    return plan


def test_the_page_shows_the_worst_place_and_the_way_round(drafter):
    drafter.start_on(plan := hiding_plan())
    drafter.window.docks["circuit"].raise_()
    drafter.workspace.selection.set([plan.named(Circuit, "2 T").id])
    drafter.settle()
    page = drafter.window.panels["circuit"].verdict
    rating = next(rating for rating in rate(plan) if rating.name == "2 T")
    page.buttons["shunt"].click()
    assert drafter.workspace.spotlight == ((), (rating.worst_shunt,))
    page.buttons[rating.hidden_breaks[0].where].click()
    assert {bond.id for bond in plan.all(CrossBond)} <= set(drafter.workspace.spotlight[0])
    assert "Supply tolerance: 0.05" in page.basis.content.plain


def test_the_view_marks_the_cross_bonds():
    plan = hiding_plan()
    derived = derive(plan)
    marking = coverage.mark(derived, {rating.circuit_id: rating for rating in rate(plan)})
    marked = {derived.graph.edges[i].owner for i, look in marking.edges.items() if look == coverage.WAY_ROUND}
    assert {bond.id for bond in plan.all(CrossBond)} <= marked
    # Each track is the way round the other's break, and misses its own.
    assert {look for stretch, look in marking.patches if stretch.to_m - stretch.from_m > 5} == {
        coverage.MISSED
    }
