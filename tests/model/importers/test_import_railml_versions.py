"""One layout, published both as railML 2.4 and as railML 3.2, must give one plan."""

import pytest
from support.plans.samples import imported
from twinrail.model.records import Circuit, End, Joint, LevelCrossing, Node, Signal, Track
from twinrail.model.topology.derived import Derived
from twinrail.model.topology.track_layout import PORTS

# Which side of a crossing is the first is a reader's free choice.
HALF_TURN = {"left1": "left2", "right1": "right2", "left2": "left1", "right2": "right1"}


@pytest.fixture
def plans(sample):
    names = ("railml2/nor-simple-rtc-2.4nor.xml", "railml3/nor-simple-rtc-3.2.xml")
    return [imported(sample(name)).plan for name in names]


def runs(plan, kind=None):
    """From each leg of each junction: where the track leads, how far, and what stands along it.

    Links are passed over, because the two versions cut plain line at different places.
    """
    at = {end: track for track in plan.all(Track) for end in (track.start, track.end)}

    def named(end):
        node = plan.get(Node, end.node)
        if end.port in HALF_TURN:
            first = at[End(node.id, "left1")]
            rises = (first.km_end > first.km_start) == (first.start == End(node.id, "left1"))
            return node.type, node.name, HALF_TURN[end.port] if rises else end.port
        return node.type, node.name, end.port

    by_port = {}
    for node in (node for node in plan.all(Node) if len(PORTS[node.type]) > 2):
        for port in PORTS[node.type]:
            end, gone, things = End(node.id, port), 0.0, []
            while True:
                track = at[end]
                up = track.start == end
                for record in (r for r in (plan.all(kind) if kind else ()) if r.track == track.id):
                    detail = (record.rail, record.role) if kind is Joint else ()
                    detail = ((record.direction == "up") == up,) if kind is Signal else detail
                    things.append((gone + (record.at_m if up else track.length_m - record.at_m), *detail))
                gone, far = gone + track.length_m, track.end if up else track.start
                if far.port not in ("a", "b"):
                    break
                end = End(far.node, "a" if far.port == "b" else "b")
            by_port[named(End(node.id, port))] = (named(far), gone, sorted(things))
    return by_port


def test_topology_and_lengths_are_the_same(plans):
    old, new = map(runs, plans)
    assert len(new) == 10
    assert old == new
    # In the 2.4 file, tracks of 400, 3300 and 200 m lie between the two turnouts.
    assert new["turnout", "2", "toe"][:2] == (("turnout", "3", "toe"), 3900)


def test_hands_are_the_same(plans):
    for plan in plans:
        assert {n.name: n.hand for n in plan.all(Node) if n.type == "turnout"} == {"2": "left", "3": "right"}


@pytest.mark.parametrize("kind", [Joint, Signal, LevelCrossing])
def test_boundaries_signals_and_level_crossings_stand_at_the_same_places(plans, kind):
    old, new = (runs(plan, kind) for plan in plans)
    assert any(things for _, _, things in new.values())
    assert old == new


def test_circuits_have_the_same_names_and_lengths(plans):
    def circuits(plan):
        # To the centimetre: a joint on a link counts as a millimetre inside whichever track holds it.
        sections = Derived(plan).sections
        return {c.name: round(sections.at(c.track, c.at_m).length_m, 2) for c in plan.all(Circuit)}

    old, new = map(circuits, plans)
    assert old == new
    assert new["A"] == 195


def test_only_the_older_file_says_where_the_wire_ends(plans, sample):
    assert b"electrification" not in sample("railml3/nor-simple-rtc-3.2.xml").read_bytes().lower()
    assert [sum(t.length_m for t in plan.all(Track) if not t.electrified) for plan in plans] == [250, 0]
