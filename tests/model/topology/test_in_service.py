"""An imported joint is in service only at its imported place."""

from pathlib import Path

import pytest
from support.files.imx_files import siding
from support.plans.layouts import SINGLE, Sketch
from twinrail.model import check, edits, load
from twinrail.model.checks.incremental import IncrementalChecker
from twinrail.model.importers import import_file
from twinrail.model.records import Circuit, Joint
from twinrail.model.storage import plan_file
from twinrail.model.topology.in_service import in_service

FILE = Path(__file__).parents[2] / "data" / "verdicts" / "imported-joint.twinrail"


def severities(plan, rule="fouling"):
    return [finding.severity for finding in check(plan) if finding.rule == rule]


def foul(**more):
    """The plan with j10 imported at 28 m, which is 15.6 m short of being clear of turnout n4."""
    extra = "".join(f',"{key}":{value}' for key, value in more.items())
    text = FILE.read_text("utf-8").replace('"track":"t7","at_m":60.0', f'"track":"t7","at_m":28.0{extra}')
    return plan_file.decode(text.replace('"t7","at_m":59.5', '"t7","at_m":27.5').encode(), "foul")


def test_an_imported_joint_that_is_moved_foul_is_an_error():
    plan = load(FILE)
    assert severities(plan) == []
    assert severities(edits.move_object(plan, "j10", "t7", 28)) == ["error"]
    assert severities(edits.change(plan, "j10", at_m=28)) == ["error"]


def test_it_is_in_service_at_its_place_also_after_saving_and_after_coming_back():
    assert severities(foul()) == ["warning"]
    moved = plan_file.decode(plan_file.encode(edits.move_object(foul(), "j10", "t7", 30)), "moved")
    assert severities(moved) == ["error"]
    assert severities(edits.move_object(moved, "j10", "t7", 28)) == ["warning"]


def test_findings_that_follow_a_drag_see_it():
    checker, plan = IncrementalChecker(), foul()
    for at_m in (28, 28.2, 28):
        plan = edits.move_object(plan, "j10", "t7", at_m)
        assert checker(plan) == check(plan)


@pytest.mark.parametrize(
    "edit",
    [
        lambda p: edits.set_length(p, "t7", 240),
        lambda p: edits.change(p, "t7", length_m=240),
        lambda p: edits.change(p, "n4", ratio=12),
        lambda p: edits.change(p, "n4", frog_m=27),
        lambda p: edits.change(p, "j10", source_id=""),
        lambda p: edits.change(edits.change(p, "j10", role="internal"), "j10", role="boundary"),
        edits.mirror,
        lambda p: edits.mirror_part(p, ["t7"], "top_to_bottom"),
        lambda p: edits.paste(
            edits.delete(p, "t3", "t5", "t7"), edits.copy_part(p, ["t3", "t5", "t7"]), 0, 200
        ),
    ],
)
def test_any_other_way_of_moving_it_ends_its_service(edit):
    assert set(severities(edit(foul()))) == {"error"}


def test_a_length_on_its_way_to_the_turnout_moves_it():
    plan = edits.split_track(foul(), "t7", 27)
    assert severities(plan) == ["warning"]
    assert severities(edits.set_length(plan, "t7", 28)) == ["error"]


def test_a_turnout_that_is_drawn_near_it_ends_its_service():
    sketch = Sketch()
    sketch.track((0, 0), (400, 0))
    near, far = (sketch.add(Joint, sketch.on(0), at_m, source_id=str(at_m)) for at_m in (180, 350))
    sketch.track((150, 0), (200, 30), (400, 30))
    assert [in_service(sketch.plan.objects[joint.id]) for joint in (near, far)] == [False, True]


@pytest.mark.parametrize(
    "edit",
    [
        lambda p: edits.split_track(p, "t7", 10),
        lambda p: edits.split_track(p, "t7", 100),
        lambda p: edits.reverse_track(p, "t7"),
        lambda p: edits.join_tracks(q := edits.split_track(p, "t7", 10), q.objects["t7"].end.node),
        lambda p: edits.move_on_sheet(p, ["n6"], 50, 5),
        lambda p: edits.draw_track(p, [(400, 30), (500, 30)]),
        lambda p: edits.set_length(p, "t3", 170),
        lambda p: edits.change(p, "n4", name="7"),
        lambda p: edits.set_kilometrage(p, "t7", 0, 5.0),
        edits.tidy,
    ],
)
def test_what_leaves_it_on_the_same_steel_keeps_it_in_service(edit):
    assert severities(edit(foul())) == ["warning"]


def test_the_sources_fouling_mark_holds_only_at_the_imported_place():
    plan = foul(fouling="true")
    moved = edits.move_object(plan, "j10", "t7", 30)
    assert (severities(plan), severities(moved)) == (["info"], ["error"])
    assert severities(edits.confirm(moved, ["j10"])) == ["info"]


def test_a_short_circuit_is_excused_only_between_joints_in_service():
    sketch = Sketch()
    sketch.track((0, 0), (100, 0))
    track = sketch.on(0)
    joint, _ = (sketch.add(Joint, track, at_m, source_id=str(at_m)) for at_m in (40, 52))
    sketch.add(Circuit, track, 50, name="1 T", type=SINGLE)
    assert severities(sketch.plan, "length") == ["warning"]
    assert severities(edits.change(sketch.plan, joint.id, at_m=45), "length") == ["error"]
    assert severities(edits.set_length(sketch.plan, track, 50), "length") == ["error"]


def test_an_import_puts_its_joints_in_service(tmp_path):
    joints = import_file(siding().write(tmp_path)).plan.all(Joint)
    assert joints and all(map(in_service, joints))
