"""Why a circuit cannot be judged, as a message."""

from twinrail.model.core.messages import parts
from twinrail.model.core.plan import Plan
from twinrail.model.core.records import Circuit, End, Node, Track
from twinrail.model.topology.derived import derive


def one_track(*names):
    ends = [Node(id=key, x=x, y=0, type="buffer_stop") for key, x in (("a", 0), ("b", 100))]
    track = Track(id="t1", start=End("a", "end"), end=End("b", "end"), length_m=100)
    circuits = (
        Circuit(id=f"c{index}", track="t1", at_m=10 * index, name=name, type="nl-single-rail-50")
        for index, name in enumerate(names, 1)
    )
    return derive(Plan([*ends, track, *circuits]))


def test_the_circuits_of_one_section_are_named_and_linked_even_without_a_name():
    reason = one_track("1 T", "2 T", "").circuits.all[0].invalid_reason
    assert reason == "no boundary separates it from 2 T and an unnamed circuit"
    assert [part.target for part in parts(reason, "en") if part.target] == ["c2", "c3"]


def test_an_unnamed_circuit_is_named_by_its_place():
    derived = one_track("")
    assert derived.names.of("c1") == "the unnamed circuit at 0+010"
    assert derived.circuits.all[0].invalid_reason == "it has no feed"
