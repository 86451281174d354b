"""The views, the lit conductor and the overview map."""

import pytest
from msgspec.structs import replace
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor
from support.plans import layouts
from twinrail import examples
from twinrail.editor.canvas.views import VIEWS, circuits, coverage, polarity, rating, traction
from twinrail.editor.canvas.views.shading import shade
from twinrail.editor.canvas.views.view import GREY, NOT_JUDGED
from twinrail.editor.overlays.conductor import HoveredConductor
from twinrail.editor.overlays.legend import Switcher
from twinrail.editor.overlays.overview import overview_of
from twinrail.editor.state.scene import scene_of
from twinrail.editor.support.theme import DARK, LIGHT
from twinrail.export.drawing import stretch_points
from twinrail.model import edits
from twinrail.model.records import Relay, Track
from twinrail.model.topology.derived import derive
from twinrail.model.topology.track_layout import Stretch
from twinrail.solver.rating.rate import rate


def rated(plan):
    return {each.circuit_id: each for each in rate(plan)}


def looks_at(view, plan, at_m, ratings=None):
    """The looks of the left and right rail of the only track."""
    graph, marking = derive(plan).graph, view.mark(derive(plan), ratings or {})
    span = graph.spans[graph.span_at(plan.all(Track)[0].id, at_m)]
    return marking.edges[span.left], marking.edges[span.right]


def middles(plan):
    derived = derive(plan)
    longest = (
        max((derived.graph.spans[s] for s in circuit.section.spans), key=lambda span: span.length_m)
        for circuit in derived.circuits.all
    )
    return sorted((span.from_m + span.to_m) / 2 for span in longest)


def luminance(colour):
    """As WCAG 2 defines it."""
    r, g, b = (
        c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in QColor(colour).getRgbF()[:3]
    )
    return 0.2126 * r + 0.7152 * g + 0.0722 * b


@pytest.mark.parametrize("view", VIEWS, ids=lambda view: view.key)
def test_no_meaning_rests_on_colour_alone_and_every_line_stands_out(view):
    assert len({(look.weight_mm, look.dashes) for look in view.legend}) == len(view.legend)
    for theme in (LIGHT, DARK):
        for look in view.legend:
            low, high = sorted(map(luminance, (look.stroke(theme).colour, theme.paper)))
            assert (high + 0.05) / (low + 0.05) >= 3


@pytest.mark.parametrize("name", ["nl-station", "nl-station-faults"])
def test_every_rail_has_a_look_that_the_legend_explains(name):
    plan = examples.example(name)
    scene, ratings = scene_of(plan), rated(plan)
    for view in VIEWS[1:]:
        shading = shade(scene, derive(plan), view.mark(derive(plan), ratings))
        assert not any(item.layer.startswith("RAIL") for item in shading.scene.drawing.primitives)
        assert set(shading.looks.values()) <= set(view.legend)


def test_polarity_follows_the_feeds_and_neighbours_differ():
    plan = layouts.three_in_a_row(("left", "right", "left")).plan
    plus, minus = polarity.PLUS, polarity.MINUS
    assert [looks_at(polarity, plan, at) for at in middles(plan)] == [
        (plus, minus),
        (minus, plus),
        (plus, minus),
    ]
    assert len({looks_at(circuits, plan, at) for at in middles(plan)}) == 3


def test_nothing_reads_as_good_before_it_is_rated_or_without_a_relay():
    plan = layouts.three_in_a_row().plan
    assert {looks_at(coverage, plan, at) for at in middles(plan)} == {(NOT_JUDGED, NOT_JUDGED)}
    plan = edits.delete(plan, *(relay.id for relay in plan.all(Relay)))
    assert {looks_at(coverage, plan, at, rated(plan))[0] for at in middles(plan)} == {NOT_JUDGED}
    assert {looks_at(rating, plan, at, rated(plan))[0] for at in middles(plan)} == {rating.UNRATED}


def test_an_unproved_branch_is_missed_and_the_turnout_exempt():
    sketch = layouts.turnout()
    sketch.bond_nodes()
    plan = sketch.plan
    assert {coverage.MISSED, coverage.EXEMPT} <= set(coverage.mark(derive(plan), {}).edges.values())


def test_a_break_that_only_the_solver_misses_is_drawn_where_it_lies():
    plan = layouts.three_in_a_row().plan
    derived, at_m = derive(plan), middles(plan)[0]
    missed = Stretch(plan.all(Track)[0].id, at_m - 10, at_m + 10, "left")
    ratings = {key: replace(each, missed_breaks=()) for key, each in rated(plan).items()}
    first = next(iter(ratings))
    ratings[first] = replace(ratings[first], missed_breaks=(missed,))
    shading = shade(scene_of(plan), derived, coverage.mark(derived, ratings))
    drawn = [
        i.points for i in shading.scene.drawing.primitives if shading.looks.get(i.layer) == coverage.MISSED
    ]
    assert drawn == [stretch_points(derived, missed)]


def test_a_missing_return_bond_shows():
    for bonded in (True, False):
        marking = traction.mark(derive(layouts.single_rail_pair(bonded=bonded).plan), {})
        assert {look for _, look in marking.patches} == (set() if bonded else {traction.UNBRIDGED})


def test_a_view_is_grey_from_the_edit_until_it_is_rated_again(drafter):
    drafter.start_on(layouts.three_in_a_row().plan)
    shown = drafter.canvas.active_view

    def colours():
        drafter.qtbot.waitUntil(lambda: not shown.runner.busy)
        scene, ink = shown.styled(drafter.canvas.scene)
        return {ink(item).colour for item in scene.drawing.primitives if item.layer in shown.shading.looks}

    drafter.qtbot.mouseClick(drafter.canvas.findChild(Switcher).buttons["rating"], Qt.MouseButton.LeftButton)
    grey = {GREY[drafter.workspace.theme.dark]}
    assert colours() != grey
    drafter.workspace.edit("Mirror", edits.mirror)
    drafter.workspace.ratings.stop()
    drafter.settle()
    assert (colours(), shown.notice) == (grey, "Out of date")
    drafter.workspace.ratings.refresh()
    drafter.settle()
    assert colours() != grey
    assert shown.notice == ""


def test_hovering_lights_a_rail_as_far_as_its_joints(drafter):
    drafter.start_on(layouts.three_in_a_row().plan)
    (hover,) = (overlay for overlay in drafter.canvas.overlays if isinstance(overlay, HoveredConductor))
    at_m, scene = middles(drafter.plan)[1], drafter.canvas.scene
    x, y = stretch_points(
        drafter.workspace.derived, Stretch(drafter.plan.all(Track)[0].id, at_m, at_m + 1, "left")
    )[0]
    drafter.hover((x, y))
    (line,) = scene.conductor_in(hover.conductor, scene.box)
    graph = drafter.workspace.derived.graph
    assert {graph.edges[index].rail for index in line.edges} == {"left"}
    assert line.points[0][0] < x < line.points[-1][0]
    drafter.hover((x, y + 30))
    assert hover.conductor is None


def test_the_overview_appears_on_zooming_in_and_a_click_goes_there(drafter):
    drafter.start_on(layouts.three_in_a_row().plan)
    canvas, overview = drafter.canvas, overview_of(drafter.canvas)
    canvas.fit()
    assert overview.isHidden()
    canvas.zoom(8)
    assert not overview.isHidden()
    goal = canvas.scene.box[:2]
    drafter.qtbot.mouseClick(
        overview, Qt.MouseButton.LeftButton, pos=overview.camera.to_screen(goal).toPoint()
    )
    assert canvas.camera.to_sheet(canvas.rect().center()) == pytest.approx(
        goal, abs=1 / overview.camera.scale
    )


def test_a_rail_in_two_pieces_is_shaded_on_both_and_not_between():
    plan = layouts.three_in_a_row().plan
    track, at_m = plan.all(Track)[0], middles(plan)[0]
    drawn = {"via": ((100, 0), (0, -200)), "continued_at": 0, "continued_share": at_m / track.length_m}
    plan = edits.change(edits.change(plan, track.end.node, y=-200.0), track.id, **drawn)
    ratings = {key: replace(each, missed_breaks=()) for key, each in rated(plan).items()}
    first = next(iter(ratings))
    ratings[first] = replace(ratings[first], missed_breaks=(Stretch(track.id, at_m - 10, at_m + 10, "left"),))
    shading = shade(scene_of(plan), derive(plan), coverage.mark(derive(plan), ratings))
    missed = (i for i in shading.scene.drawing.primitives if shading.looks.get(i.layer) == coverage.MISSED)
    assert [{y for _, y in line.points} for line in missed] == [{3}, {-197}]
