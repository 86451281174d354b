"""Track that only looks joined, its fixes, and flyovers."""

import ezdxf
import pytest
from twinrail.export.drawing.flyovers import bridges
from twinrail.model import Plan, check, edits
from twinrail.model.core.errors import EditError
from twinrail.model.editing.flyovers import diamond_near, lift_diamond
from twinrail.model.importers import import_file
from twinrail.model.importers.dxf.reader import CentreLines
from twinrail.model.records import End, Flyover, Joint, Node, Place, Track
from twinrail.model.revisions import Matching, list_changes
from twinrail.model.storage import plan_file
from twinrail.model.storage.migrations import upgrade
from twinrail.model.topology.derived import derive
from twinrail.solver.fixes import find_fix, fix_all

MAIN = [(0, 0), (300, 0)]
ACROSS = [(100, 50), (200, -50)]


def drawn(*lines, **last):
    """Tracks t0, t1 and so on, 300 m each, with nothing joined."""
    records = []
    for index, points in enumerate(lines):
        ends = [
            Node(id=f"n{index}{side}", type="open_end", x=x, y=y)
            for side, (x, y) in zip("ab", (points[0], points[-1]), strict=True)
        ]
        start, end = (End(node.id, "end") for node in ends)
        fields = last if index == len(lines) - 1 else {}
        via = tuple(points[1:-1])
        records += [*ends, Track(id=f"t{index}", start=start, end=end, via=via, length_m=300, **fields)]
    return Plan(records)


def unjoined(plan):
    return [finding for finding in check(plan) if finding.rule == "unjoined"]


def junctions(plan):
    return sorted(node.type for node in plan.all(Node) if node.type != "open_end")


@pytest.mark.parametrize(
    ("line", "made"),
    [
        ([(50, 50), (150, 0)], "turnout"),
        ([(150, 0.1), (50, -50)], "turnout"),  # It has only just crossed.
        ([(50, 50), (150, 5)], "turnout"),
        ([(150, 80), (150, 0)], "turnout"),  # At a right angle.
        ([(20, 40), (60, 4), (150, 4)], "turnout"),  # Alongside.
        ([(305, 0), (500, 0)], "link"),
        ([(500, 0), (310, 0)], "link"),
        ([(300, 0), (500, 0)], "link"),
        ([(303, 4), (500, 60)], "link"),
        ([(270, 0), (500, 0)], "link"),  # Drawn past each other.
        (ACROSS, "diamond"),
        ([(150, 50), (150, -50)], "diamond"),
        ([(100, 50), (150, 0), (170, -50)], "diamond"),  # At a bend.
    ],
)
def test_each_fault_gives_one_finding_and_both_its_fixes_remove_it(line, made):
    plan = drawn(MAIN, line)
    (finding,) = unjoined(plan)
    fixed, (other,) = find_fix(plan, finding).plan, finding.other_fixes
    assert junctions(fixed) == [made] and not unjoined(fixed)
    assert sum(track.length_m for track in fixed.all(Track)) == pytest.approx(600)
    assert junctions(other.apply(plan)) == [] and not unjoined(other.apply(plan))


@pytest.mark.parametrize(
    "plan",
    [
        drawn(MAIN, [(0, 10), (300, 10)]),
        drawn(MAIN, [(320, 0), (500, 0)]),
        drawn(MAIN, [(50, 50), (150, 15)]),
        drawn(MAIN, [(0, 50), (100, 50), (200, -50), (300, -50)], continued_at=0),
        edits.draw_track(drawn(MAIN), [(100, 0), (110, 5)]),  # A stub that ends within its turnout.
        edits.draw_track(drawn(MAIN), ACROSS),
        edits.split_track(drawn(MAIN), "t0", 2),
    ],
)
def test_what_is_joined_or_plainly_apart_gives_none(plan):
    assert not unjoined(plan)


def test_a_siding_dragged_back_onto_its_own_main_is_found():
    plan = edits.draw_track(drawn(MAIN), [(50, 0), (90, 20), (160, 20), (200, 20)])
    end = next(node for node in plan.all(Node) if node.y == 20)
    plan = edits.move_on_sheet(plan, [end.id], 0, -20)
    (finding,) = unjoined(plan)
    assert junctions(finding.fix.apply(plan)) == ["turnout", "turnout"]


def test_a_track_across_itself_can_only_be_a_flyover():
    plan = drawn([(0, 0), (200, 0), (200, 60), (100, 60), (100, -60)])
    (finding,) = unjoined(plan)
    assert len(find_fix(plan, finding).plan.all(Flyover)) == 1


def test_the_layout_is_fixed_only_when_that_is_asked_for_by_name():
    plan = drawn(MAIN, ACROSS)
    assert fix_all(plan, warnings=True)[0].plan == plan
    assert junctions(fix_all(plan, ["unjoined"])[0].plan) == ["diamond"]


def test_the_declared_track_is_on_top():
    plan = drawn(MAIN, ACROSS)
    assert list(bridges(derive(plan))) == ["t0"]
    declared = edits.declare_flyover(plan, (150, 0), "t0")
    (flyover,) = declared.all(Flyover)
    assert (flyover.over, flyover.under) == (Place("t0", 150), Place("t1", 150))
    assert list(bridges(derive(declared))) == ["t1"]
    swapped = edits.declare_flyover(declared, (150, 0))
    assert list(bridges(derive(swapped))) == ["t0"]
    assert [entry.action for entry in list_changes(Matching(declared, swapped))] == ["changed"]
    assert not edits.make_diamond(declared, (150, 0)).all(Flyover)
    with pytest.raises(EditError, match="No two tracks cross"):
        edits.declare_flyover(plan, (20, 0))


def test_a_flyover_outlasts_edits_and_goes_with_its_track():
    plan = edits.declare_flyover(drawn(MAIN, ACROSS), (150, 0), "t0")
    split = edits.split_track(plan, "t0", 100)
    assert split.all(Flyover)[0].over.at_m == 50 and not list_changes(Matching(plan, split))
    for edited in (
        split,
        edits.reverse_track(split, "t1"),
        edits.move_on_sheet(split, ["t1"], -90, 0),  # Now it is drawn across the other part.
        edits.set_length(plan, "t1", 40),
        edits.mirror(plan),
        edits.tidy(plan),
        plan_file.decode(plan_file.encode(plan), "plan"),
    ):
        assert len(edited.all(Flyover)) == 1 and not unjoined(edited)
    pasted = edits.paste(plan, edits.copy_part(plan, ["t0", "t1"]), 0, 500)
    assert len(pasted.all(Flyover)) == 2 and not unjoined(pasted)
    assert not edits.delete(plan, "t1").all(Flyover)


def test_one_flyover_accounts_for_one_crossing():
    plan = drawn(MAIN, [(50, 50), (100, -50), (200, -50), (250, 50)])
    assert len(unjoined(plan)) == 2
    (left,) = unjoined(edits.declare_flyover(plan, (225, 0)))
    assert left.stretches[1].from_m == 75


def test_an_import_stores_a_flyover_as_a_guess_at_its_real_place(tmp_path):
    document = ezdxf.new(units=ezdxf.units.M)
    for line in ([(0, 0), (400, 0)], [(100, -50), (100, 250)]):
        document.modelspace().add_lwpolyline(line, dxfattribs={"layer": "Track"})
    document.saveas(path := tmp_path / "lines.dxf")
    plan = import_file(path, centre_lines=CentreLines(["Track"])).plan
    (flyover,) = plan.all(Flyover)
    lengths = {p: plan.get(Track, p.track).length_m for p in (flyover.over, flyover.under)}
    assert {(length, min(p.at_m, length - p.at_m)) for p, length in lengths.items()} == {
        (400, 100),
        (300, 50),
    }
    assert flyover.guessed == ("over",) and not unjoined(plan) and not unjoined(edits.tidy(plan))


@pytest.mark.parametrize(("source_id", "findings"), [("", 1), ("imported", 0)])
def test_a_crossing_of_format_1_keeps_its_gap_and_is_a_finding_unless_imported(source_id, findings):
    plan = edits.change_many(drawn(MAIN, ACROSS), ["t0", "t1"], source_id=source_id)
    opened = upgrade(plan, 1)
    assert len(unjoined(opened)) == findings and list(bridges(derive(opened))) == ["t0"]


def test_tidy_stores_the_crossing_that_it_cannot_avoid_but_never_settles_the_users():
    """A loop that leaves to the left and comes back from the right."""
    plan = edits.draw_track(drawn([(0, 0), (400, 0)]), [(50, 0), (90, 30), (150, 30)])
    end = next(node for node in plan.all(Node) if node.y == 30)
    plan = edits.set_bends(plan, derive(plan).layout.first_leg(end).track, [(90, 30), (150, 30), (250, -30)])
    plan = edits.join_end(plan, end.id, (330, 0))
    assert len(unjoined(plan)) == len(unjoined(edits.tidy(plan))) == 1
    declared = edits.tidy(edits.declare_flyover(plan, (200, 0)))
    assert len(declared.all(Flyover)) == 1 and not unjoined(declared)
    loop = edits.locate(plan, (120, 30)).track
    round_the_end = edits.set_bends(plan, loop, [(90, 30), (450, 30), (450, -60), (250, -60), (290, -20)])
    tidied = edits.tidy(round_the_end)
    assert not unjoined(round_the_end) and not unjoined(tidied)
    assert [flyover.guessed for flyover in tidied.all(Flyover)] == [("over",)]


@pytest.mark.parametrize(("beside", "over_m"), [((140, 10), 50), ((135, 0), 150)])
def test_a_diamond_becomes_a_flyover_unless_it_is_bonded(beside, over_m):
    plan = edits.draw_track(edits.draw_track(Plan(), MAIN, 300), ACROSS, 100)
    node = diamond_near(plan, (150, 0))
    lifted = lift_diamond(plan, node.id, beside)
    (flyover,) = lifted.all(Flyover)
    assert (flyover.over.at_m, flyover.under.at_m) == pytest.approx((over_m, 200 - over_m), abs=0.01)
    assert sorted(track.length_m for track in lifted.all(Track)) == [100, 300]
    assert not junctions(lifted) and not unjoined(lifted)
    place = edits.locate(plan, (150.2, 0))
    with pytest.raises(EditError, match="joints and cables"):
        lift_diamond(edits.add(plan, Joint, track=place.track, at_m=place.at_m), node.id, beside)
