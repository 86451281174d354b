"""A guess is marked as one until it is confirmed or changed."""

import pytest
from support.files.imx_files import siding
from support.plans.layouts import DOUBLE, SINGLE, Sketch
from twinrail.export.schedules.settings_table import table_bytes
from twinrail.model import check, edits
from twinrail.model.core.errors import EditError, FileError
from twinrail.model.importers import import_file
from twinrail.model.records import Circuit, Joint, Node, Signal, Track
from twinrail.model.spreadsheet.proposal import propose
from twinrail.model.storage import plan_file
from twinrail.solver import design, rate


def railml(tmp_path, on="", **options):
    (path := tmp_path / "line.xml").write_text(
        f"""<railml version="2.3"><infrastructure><tracks><track id="a"><trackTopology>
        <trackBegin pos="0"><openEnd/></trackBegin><trackEnd pos="900"><openEnd/></trackEnd></trackTopology>
        <trackCircuitBorder id="stated" pos="100" insulatedRail="both"/>
        <trackCircuitBorder id="silent" pos="500"/>{on}</track></tracks></infrastructure></railml>"""
    )
    return import_file(path, **options).plan


def notes(plan):
    return [finding for finding in check(plan) if finding.rule == "guess"]


def one_circuit(length_m=300, **fields):
    sketch = Sketch("dc")
    sketch.track((0, 0), (500, 0), length_m=length_m + 20)
    for at_m in (10, 10 + length_m):
        sketch.boundary(sketch.on(250), at_m)
    if fields:
        sketch.add(Circuit, sketch.on(250), 100, name="1 T", **fields)
    return sketch.plan


def test_an_import_marks_what_the_file_does_not_state(tmp_path):
    plan = railml(tmp_path)
    assert plan.header.guessed == ("rules", "traction")
    assert {joint.source_id: joint.guessed for joint in plan.all(Joint)} == {
        "stated": (),
        "silent": ("rail",),
    }
    assert plan.all(Track)[0].guessed == ("electrified",)
    assert plan_file.decode(plan_file.encode(plan), "plan") == plan
    stated = railml(tmp_path, '<electrificationChange pos="0" voltage="15000" frequency="16.7"/>', rules="se")
    assert (stated.header.guessed, stated.all(Track)[0].guessed) == ((), ())


def test_imx_states_its_rule_set_and_leaves_the_types_open(tmp_path):
    plan = import_file(siding().write(tmp_path)).plan
    assert "rules" not in plan.header.guessed
    assert {circuit.guessed for circuit in plan.all(Circuit)} == {("type",)}


def test_check_tells_once_what_is_still_guessed(tmp_path):
    plan = railml(tmp_path)
    (note,) = notes(plan)
    assert note.severity == "info"
    assert note.message.startswith(
        "Still guessed: the rule set (nl), the traction (DC), 1 joint's rail and 1 track's electrification."
    )
    assert "rule set" not in notes(edits.change_header(plan, rules="nl"))[0].message
    assert notes(edits.confirm(plan)) == []


@pytest.mark.parametrize("name", [SINGLE, DOUBLE])
def test_setting_a_field_clears_its_mark_and_no_other(name):
    plan = one_circuit(type=SINGLE, guessed=("area", "type"))
    key = plan.all(Circuit)[0].id
    for edited in (
        edits.change(plan, key, type=name),
        edits.change_many(plan, [key], type=name),
        edits.set_circuit_type(plan, key, name),
        edits.confirm(plan, [key], ["type"]),
    ):
        assert edited.objects[key].guessed == ("area",)
    assert edits.change(plan, key, name="2 T").objects[key].guessed == ("area", "type")


def test_turning_splitting_and_copying_confirm_nothing():
    sketch = Sketch()
    sketch.track((0, 0), (400, 0), guessed=("length_m",))
    sketch.track((150, 0), (200, 30), (400, 30), guessed=("length_m",))
    turnout = next(node for node in sketch.plan.all(Node) if node.type == "turnout")
    sketch.do(edits.change, turnout.id, guessed=("hand",))
    track = sketch.on(300)
    sketch.add(Joint, track, 100, rail="left", guessed=("rail",))
    sketch.add(Signal, track, 120, guessed=("direction",))
    sketch.do(edits.reverse_track, track)
    sketch.do(edits.mirror)
    sketch.do(edits.split_track, track, 50)
    sketch.do(edits.join_tracks, sketch.plan.objects[track].end.node)
    sketch.do(edits.paste, edits.copy_part(sketch.plan, sketch.plan.objects), 0, 300)
    assert all(record.guessed for kind in (Track, Joint, Signal) for record in sketch.plan.all(kind))
    assert [node.guessed for node in sketch.plan.all(Node) if node.type == "turnout"] == [("hand",)] * 2


def test_a_mark_on_a_field_that_is_not_there_is_refused():
    plan = one_circuit(type=SINGLE, guessed=("type",))
    with pytest.raises(EditError, match="no field 'rail'"):
        edits.change(plan, plan.all(Circuit)[0].id, guessed=("rail",))
    with pytest.raises(FileError, match="no field 'colour'"):
        plan_file.decode(plan_file.encode(plan).replace(b'["type"]', b'["colour"]'), "plan")


def test_a_table_confirms_a_guess_only_where_it_states_the_value(tmp_path):
    plan, path = one_circuit(type=SINGLE, guessed=("type",)), tmp_path / "table.csv"
    template = table_bytes(plan, ".csv")
    path.write_bytes(template)
    assert propose(plan, path).plan == plan
    path.write_bytes(template.replace(b" (guess)", b""))
    confirmed = propose(plan, path)
    assert [(change.old, change.new) for change in confirmed.changes] == [(f"{SINGLE} (guess)", SINGLE)]
    path.write_bytes(template.replace(b"single", b"double"))
    changed = propose(plan, path).plan.all(Circuit)[0]
    assert (confirmed.plan.all(Circuit)[0].guessed, changed.type, changed.guessed) == ((), DOUBLE, ())


def test_the_designer_marks_its_own_types_and_not_those_entered():
    assert [circuit.guessed for circuit in design(one_circuit(200)).all(Circuit)] == [("type",)]
    assert [circuit.guessed for circuit in design(one_circuit(type=SINGLE)).all(Circuit)] == [()]


def test_the_designer_revises_a_guessed_type_and_keeps_its_frequency():
    plan = one_circuit(950, type=SINGLE, guessed=("type",))
    (circuit,) = (designed := design(plan)).all(Circuit)
    assert (circuit.type, circuit.guessed) == (DOUBLE, ("type",))
    assert [rating.verdict for rating in rate(designed)] != ["fail"]
    assert design(edits.confirm(plan)).all(Circuit)[0].type == SINGLE
    at_50_hz = design(one_circuit(950, type="nl-single-rail-50", guessed=("type",)))
    assert at_50_hz.all(Circuit)[0].type.endswith("-50")
