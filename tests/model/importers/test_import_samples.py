"""ProRail's own files. What they declare is read here with plain ElementTree, not with the importer."""

from collections import Counter
from functools import cache
from xml.etree import ElementTree

import pytest
from support.oracles.schematic_rules import assert_forks_open, assert_tracks_apart
from support.plans.samples import imported
from twinrail.model.records import ImpedanceBond, Joint, Node, Signal, Track
from twinrail.model.topology.derived import derive

V1, V5, V12 = "imx/leeuwarden-1.2.4.xml", "imx/groningen-5.0.xml", "imx/harlingen-leeuwarden-12.0.xml"


@cache
def elements(path, tag):
    return tree(path).findall(f".//{{*}}{tag}")


@cache
def tree(path):
    return ElementTree.parse(path)


def declared_joints(path):
    return {
        circuit.get("puic"): {
            *circuit.findtext("{*}InsulatedJointRefs", "").split(),
            *(bound.get("objectRef") for bound in circuit.findall("{*}DemarcationObject")),
        }
        for circuit in elements(path, "TrackCircuit")
    }


@pytest.mark.parametrize(
    ("name", "circuits", "equal"),
    [pytest.param(V1, 101, 101, marks=pytest.mark.slow), (V5, 72, 71), (V12, 103, 103)],
)
def test_actual_equal_the_declared(sample, name, circuits, equal):
    plan, report = imported(sample(name))
    declared = declared_joints(sample(name))
    actual = derive(plan).circuits.all
    odd = [c.name for c in actual if {j.source_id for j in c.section.joints} != declared[c.record.source_id]]
    assert (len(declared), len(actual), len(actual) - len(odd)) == (circuits, circuits, equal)
    assert odd == [name for remark, names in report.repaired.items() if "circuit" in remark for name in names]
    for section in derive(plan).sections.all:
        assert len(section.circuits) + len(section.no_circuit) == (
            not section.stagger and section.length_m > 0.1
        )


@pytest.mark.parametrize("name", [V1, V5, V12])
def test_every_object_arrives(sample, name):
    plan = imported(sample(name)).plan
    nodes = Counter(node.type for node in plan.all(Node))
    for tag, count in {
        "SingleSwitch": nodes["turnout"],
        "SingleDiamondCrossing": nodes["single_slip"],
        "DoubleDiamondCrossing": nodes["double_slip"],
        "Crossing": nodes["diamond"],
        "BufferStop": nodes["buffer_stop"],
        "InsulatedJoint": len(plan.all(Joint)),
        "RailCoil": len(plan.all(ImpedanceBond)),
        "Signal": len(plan.all(Signal)),
    }.items():
        assert count == len(elements(sample(name), tag)), tag


def test_lengths_from_the_map_agree_with_those_that_a_later_file_states(sample):
    stated = {
        e.get("puic"): float(e.get("length"))
        for e in elements(sample(V12), "RailConnection")
        if e.get("length")
    }
    tracks = [track for track in imported(sample(V1)).plan.all(Track) if track.source_id in stated]
    close = [track for track in tracks if abs(track.length_m - stated[track.source_id]) < 0.5]
    # The two files are different stages of one design, in which a few turnouts were moved.
    assert len(close) > 0.9 * len(tracks) > 50


@pytest.mark.parametrize("name", [V1, V5, V12])
def test_frogs_lie_inside_their_turnouts_circuit(sample, name):
    derived = derive(imported(sample(name)).plan)
    for node in derived.plan.all(Node):
        stretches = derived.layout.node_stretches(node)
        assert (
            len(
                {
                    derived.sections.at(s.track, at).index
                    for s in stretches
                    for at in (s.from_m + 0.01, s.to_m - 0.01)
                }
            )
            <= 1
        )


@pytest.mark.parametrize("name", [V1, V5, V12])
def test_the_sheet_can_be_read(sample, name):
    plan = imported(sample(name)).plan
    assert_forks_open(plan)
    assert_tracks_apart(plan)
