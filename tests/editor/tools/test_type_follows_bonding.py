"""A new circuit's type is a guess that follows the bonding, until the user chooses one."""

from support.plans import layouts
from support.plans.layouts import DOUBLE, SINGLE
from twinrail.editor.state.workspace import Workspace
from twinrail.model import edits
from twinrail.model.editing.bonded_type import follow_bonding
from twinrail.model.records import Circuit, Feed, ImpedanceBond, Joint


def bare_turnout():
    sketch = layouts.turnout()
    sketch.do(edits.delete, *(record.id for kind in (Circuit, Feed) for record in sketch.plan.all(kind)))
    return sketch


def test_a_first_feed_says_its_guess_and_an_impedance_bond_revises_it_in_one_step(qtbot):
    sketch, workspace, said = bare_turnout(), Workspace(), []
    workspace.document.replace(sketch.plan)
    workspace.status_changed.connect(lambda text, _: said.append(text))
    workspace.edit("", lambda plan: edits.add_circuit_end(plan, Feed, sketch.toe, 20.5))
    fed = workspace.plan
    workspace.edit("", lambda plan: edits.add(plan, ImpedanceBond, track=sketch.toe, at_m=20.5))
    types = [(c.type, c.guessed) for plan in (fed, workspace.plan) for c in plan.all(Circuit)]
    assert types == [(SINGLE, ("type",)), (DOUBLE, ("type",))]
    assert SINGLE in said[0] and DOUBLE in said[1]
    workspace.document.undo()
    assert workspace.plan is fed
    workspace.stop()


def test_a_chosen_type_stays_and_a_guess_keeps_its_frequency():
    plan = layouts.three_in_a_row(traction="none", type="nl-double-rail-50").plan
    circuit, joint = plan.all(Circuit)[0], plan.all(Joint)[0]

    def with_a_rail_run_on(before):
        return follow_bonding(before, edits.change(before, joint.id, rail="left")).objects[circuit.id].type

    guessed = edits.change(plan, circuit.id, guessed=("type",))
    assert with_a_rail_run_on(guessed) == "nl-single-rail-50"
    assert with_a_rail_run_on(plan) == with_a_rail_run_on(edits.confirm(guessed)) == "nl-double-rail-50"
