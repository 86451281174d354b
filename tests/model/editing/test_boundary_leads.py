"""The cables of a boundary or a transposition are bolted to the pieces of rail next to its joints."""

import pytest
from twinrail.model import edits
from twinrail.model.core.errors import EditError
from twinrail.model.core.plan import Plan
from twinrail.model.core.records import End, Header, OnRail, terminals
from twinrail.model.records import ImpedanceBond, Joint, Node, Record, Track

EDITS = [
    lambda plan, at_m: edits.add_boundary(plan, "t", at_m),
    lambda plan, at_m: edits.add_boundary(plan, "t", at_m, "left_to_right"),
    lambda plan, at_m: edits.add_boundary(plan, "t", at_m, "right_to_bond"),
    lambda plan, at_m: edits.add_transposition(plan, "t", at_m),
]


def track(*joints_m):
    records = [
        Node(id="a", x=0, y=0, type="open_end"),
        Node(id="b", x=900, y=0, type="buffer_stop"),
        Track(id="t", start=End("a", "end"), end=End("b", "end"), length_m=200),
        *(Joint(id=f"k{n}", track="t", at_m=at_m) for n, at_m in enumerate(joints_m)),
    ]
    return Plan(records, Header())


def clamps_m(plan):
    ends = (end for record in plan.all(Record) for end in terminals(record) if isinstance(end, OnRail))
    return sorted({each.at_m for each in (*ends, *plan.all(ImpedanceBond))})


@pytest.mark.parametrize("edit", EDITS)
@pytest.mark.parametrize("apart_m", [0.2, 0.5])
def test_they_stay_short_of_the_next_joint(edit, apart_m):
    before_m, after_m = clamps_m(edit(track(100 - apart_m, 100 + apart_m), 100))
    assert 100 - apart_m < before_m < 100 < after_m < 100 + apart_m


@pytest.mark.parametrize("edit", EDITS)
def test_with_room_they_are_half_a_metre_out_and_with_no_rail_the_edit_is_refused(edit):
    assert clamps_m(edit(track(), 100)) == [99.5, 100.5]
    with pytest.raises(EditError, match="no rail on one side"):
        edit(track(), 200)
