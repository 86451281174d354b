"""For every kind of object: the checks, the traction network, the signal network and the netlist join alike.

Two tracks run from a to b and from c to d. `a+` is the left rail at a, and `a-` the right. Each case gives
the groups of those ends that are joined. The ballast is dry, so all else is megohms apart.
"""

import subprocess
from itertools import combinations
from typing import get_args

import numpy as np
import pytest
from support.oracles.ngspice import needs_ngspice
from support.plans.layouts import SINGLE, Sketch
from twinrail.model import edits
from twinrail.model import records as r
from twinrail.model.core.union_find import UnionFind
from twinrail.model.topology.derived import derive
from twinrail.solver.analysis.netlist import netlist
from twinrail.solver.network.conditions import DRY
from twinrail.solver.network.global_solution import GlobalFactorisation
from twinrail.solver.network.subnetworks import Network
from twinrail.solver.traction.network import ReturnNetwork

APART_OHM = 1e4
PLAIN = "a+ b+, a- b-, c+ d+, c- d-"
LEFT_RAILS = "a+ b+ c+ d+, a- b-, c- d-"
ACROSS = "a+ a- b+ b-, c+ d+, c- d-"
ALL = "a+ a- b+ b- c+ c- d+ d-"
CUT = "a+, a-, b+, b-, c+ d+, c- d-"


class Site(Sketch):
    """With a circuit on a third track, far off, to give the netlist a frequency."""

    def __init__(self, traction):
        super().__init__(traction)
        self.track((0, 900), (400, 900))
        self.row(self.on(200, 900), (50, 350), ["left"], prefix="Far ")
        self.track((0, 0), (400, 0))
        self.first = self.on(200)
        self.ends = {"a": (0, 0), "b": (400, 0)}
        self.open = False

    def second(self, *points):
        points = points or ((0, 60), (400, 60))
        self.track(*points)
        self.ends |= {"c": points[0], "d": points[-1]}
        return self

    def rail(self, x, y=0, side="left"):
        return r.OnRail(*edits.locate(self.plan, (x, y))[:2], side)

    def on_first(self, kind, at_m=200, **fields):
        return self.add(kind, self.first, at_m, **fields)

    def node(self, type):
        (node,) = (node for node in self.plan.all(r.Node) if node.type not in ("open_end", "buffer_stop"))
        self.do(edits.change, node.id, type=type)

    def finish(self):
        for node in self.plan.all(r.Node):
            if node.type == "open_end" and not (self.open and node.y < 900):
                self.do(edits.change, node.id, type="buffer_stop")
        places = {name: edits.locate(self.plan, point) for name, point in self.ends.items()}
        return {
            name + sign: derive(self.plan).graph.vertex(r.OnRail(place.track, place.at_m, side))
            for name, place in places.items()
            for sign, side in zip("+-", r.SIDES, strict=True)
        }


def flyover(site):
    site.second((100, 100), (150, 50))
    site.do(edits.move_on_sheet, [edits.locate(site.plan, (100, 100)).track], 0, -75)
    site.ends |= {"c": (100, 25), "d": (150, -25)}
    site.do(edits.declare_flyover, (125, 0))


def placed(kind, **fields):
    return lambda site: site.second().on_first(kind, **fields)


def drawn(kind, **fields):
    return lambda site: site.second().add(kind, **fields)


def alongside(kind):
    def build(site):
        ends = (r.Place(end.track, end.at_m) for end in (site.rail(100), site.rail(300)))
        site.second().add(kind, **dict(zip(("start", "end"), ends, strict=True)))

    return build


def wire(kind, **fields):
    return lambda site: site.second().add(kind, a=site.rail(100), b=site.rail(300, 60), **fields)


def link(site):
    site.track((400, 0), (500, 0), electrified=False)
    site.ends["b"] = (500, 0)
    site.second()
    assert any(node.type == "link" for node in site.plan.all(r.Node))


def turnout(site):
    site.track((100, 0), (220, 60), (400, 60))
    site.ends["d"] = (400, 60)


def bonded_turnout(site):
    turnout(site)
    site.bond_nodes()


def crossing(type):
    return lambda site: site.second((0, -100), (400, 100)).node(type)


def end(kind, type, bond=False):
    def build(site):
        site.second().on_first(r.Circuit, name="1 T", type=type)
        site.on_first(kind)
        if bond:
            site.add(r.ReturnBond, a=r.OnTap(site.on_first(r.ImpedanceBond).id), b=site.rail(300, 60))

    return build


def bonds_round_joints(site):
    site.second().on_first(r.Joint)
    a, b = (r.OnTap(site.on_first(r.ImpedanceBond, at_m).id) for at_m in (199, 201))
    site.add(r.ReturnBond, a=a, b=b)


def tapped_booster(site):
    site.second().on_first(r.Joint)
    booster = site.add(r.Booster, a=site.rail(190), b=site.rail(210))
    site.add(r.ReturnBond, a=site.rail(200, 60), b=r.OnTap(booster.id))


def return_conductor(*drops):
    def build(site):
        aerial = site.second().add(r.ReturnConductor, points=((0, 30), (400, 30)), length_m=400)
        for x, y in drops:
            site.add(r.ReturnBond, a=site.rail(x, y), b=r.OnTap(aerial.id, x))

    return build


def substations(*places):
    def build(site):
        site.second()
        for place in places:
            site.add(r.Substation, to=site.rail(*place))

    return build


def open_ends(site):
    site.open = True
    substations((100, 0))(site)


def neighbours(site):
    stretches = {"from_m": 0, "to_m": 400, "other_from_m": 0, "other_to_m": 400}
    other = site.second().on(200, 60)
    site.do(edits.add, r.Neighbours, track=site.first, other=other, side="left", **stretches)


def waived_jumper(site):
    jumper = wire(r.Jumper)(site)
    site.add(r.Waiver, rule="short", objects=(jumper.id,), reason="It joins all the same")


# By kind and variant: how to build it, what metal then joins, and what equipment joins too, if more.
CASES = {
    (r.Track, ""): (Site.second, PLAIN),
    (r.Node, "buffer_stop"): (Site.second, PLAIN),
    (r.Node, "open_end"): (open_ends, PLAIN),
    (r.Node, "link"): (link, PLAIN),
    (r.Node, "turnout"): (turnout, "a+ a- b+ b- d+ d-"),
    # Cut in the branch, whose right rail comes from the frog, and so from the main's left rail.
    (r.Node, "bonded turnout"): (bonded_turnout, "a+ b+ d-, a- b- d+"),
    **{(r.Node, type): (crossing(type), ALL) for type in ("diamond", "single_slip", "double_slip")},
    (r.Joint, "both"): (placed(r.Joint), CUT),
    (r.Joint, "left"): (placed(r.Joint, rail="left"), "a+, b+, a- b-, c+ d+, c- d-"),
    (r.Joint, "internal"): (placed(r.Joint, rail="right", role="internal"), "a+ b+, a-, b-, c+ d+, c- d-"),
    **{(r.Derailer, type): (placed(r.Derailer, type=type), PLAIN) for type in ("derailer", "trap_points")},
    (r.Circuit, ""): (placed(r.Circuit, name="1 T", type=SINGLE), PLAIN),
    (r.NoCircuit, ""): (placed(r.NoCircuit), PLAIN),
    **{(kind, "in no circuit"): (placed(kind), PLAIN) for kind in (r.Feed, r.Relay)},
    **{(kind, ""): (end(kind, "nl-dc"), PLAIN, ACROSS) for kind in (r.Feed, r.Relay)},
    **{
        (kind, f"{type} beside a bond"): (end(kind, type, bond=True), PLAIN, "a+ a- b+ b- c+ d+, c- d-")
        for kind in (r.Feed, r.Relay)
        for type in ("nl-double-rail-75", SINGLE)
    },
    (r.ImpedanceBond, "tuned"): (placed(r.ImpedanceBond), PLAIN, ACROSS),
    (r.ImpedanceBond, "untuned"): (placed(r.ImpedanceBond, tuned=False), PLAIN, ACROSS),
    (r.ImpedanceBond, "pair"): (bonds_round_joints, CUT, "a+ a- b+ b-, c+ d+, c- d-"),
    **{
        (kind, "doubled" * doubled): (wire(kind, doubled=doubled), LEFT_RAILS)
        for kind in (r.Jumper, r.ReturnBond, r.CrossBond, r.Booster)
        for doubled in (False, True)
    },
    (r.Booster, "tapped"): (tapped_booster, "a+ b+ c+ d+, a-, b-, c- d-"),
    (r.ReturnConductor, "one drop"): (return_conductor((100, 0)), PLAIN),
    (r.ReturnConductor, "two drops"): (return_conductor((100, 0), (300, 60)), LEFT_RAILS),
    (r.Substation, "one"): (substations((100, 0)), PLAIN),
    (r.Substation, "two"): (substations((100, 0), (300, 60)), LEFT_RAILS),
    (r.Neighbours, ""): (neighbours, PLAIN),
    (r.Flyover, ""): (flyover, PLAIN),
    (r.Cabinet, ""): (drawn(r.Cabinet, x=200, y=0), PLAIN),
    (r.Signal, ""): (placed(r.Signal), PLAIN),
    (r.LevelCrossing, "salted"): (placed(r.LevelCrossing, ballast_ohm_km=0.1), PLAIN),
    (r.PlacedSymbol, ""): (drawn(r.PlacedSymbol, x=200, y=0, symbol="Mast"), PLAIN),
    (r.Note, ""): (drawn(r.Note, x=200, y=0), PLAIN),
    (r.Leader, ""): (drawn(r.Leader, x=200, y=20, tip=(200, 0)), PLAIN),
    (r.SheetLine, ""): (drawn(r.SheetLine, points=((200, -9), (200, 9))), PLAIN),
    (r.SheetArc, ""): (drawn(r.SheetArc, points=((200, -9), (205, 0), (200, 9))), PLAIN),
    (r.Cloud, ""): (drawn(r.Cloud, points=((200, -9), (205, 0), (200, 9))), PLAIN),
    (r.SheetRectangle, ""): (drawn(r.SheetRectangle, x=200, y=-9, width_mm=9, height_mm=18), PLAIN),
    (r.Building, ""): (drawn(r.Building, x=200, y=-9, width_mm=9, height_mm=18), PLAIN),
    (r.Platform, ""): (alongside(r.Platform), PLAIN),
    (r.Dimension, ""): (alongside(r.Dimension), PLAIN),
    (r.Waiver, ""): (waived_jumper, LEFT_RAILS),
}
each_case = pytest.mark.parametrize("key", CASES, ids=lambda key: f"{r.kind_of(key[0])} {key[1]}".strip())


def built(key, traction):
    """The plan, the vertices of each pair of ends, and the pairs that metal and that anything joins."""
    build, *groups = CASES[key]
    build(site := Site(traction))
    ends = site.finish()
    assert site.plan.all(key[0]) and all(sorted(g.replace(",", "").split()) == sorted(ends) for g in groups)
    metal, *more = (
        {p for g in text.split(",") for p in combinations(sorted(g.split()), 2)} for text in groups
    )
    pairs = {(a, b): (ends[a], ends[b]) for a, b in combinations(sorted(ends), 2)}
    return site.plan, pairs, metal, metal.union(*more)


def ohms(whole, pairs):
    observers = whole.across(list(pairs.values()))
    return np.abs(whole.transfer_impedance(observers, observers).diagonal())


def joined(pairs, impedances):
    return {pair for pair, ohm in zip(pairs, impedances, strict=True) if ohm < APART_OHM}


def test_every_kind_of_object_has_a_case():
    assert {kind for kind, _ in CASES} == set(get_args(r.AnyRecord))
    assert {variant for kind, variant in CASES if kind is r.Node} >= set(get_args(r.NodeType))


@each_case
@pytest.mark.parametrize("traction", ["dc", "ac"])
def test_the_checks_and_both_networks_join_the_same(key, traction):
    plan, pairs, metal, expected = built(key, traction)
    derived = derive(plan)
    graph, system = derived.graph, derived.traction.system
    assert {pair for pair, (a, b) in pairs.items() if graph.conductor[a] == graph.conductor[b]} == metal
    # The checks know a feed or relay by its leads, and an impedance bond by its windings.
    leads = (graph.leads[end.id] for c in derived.circuits.all for end in (*c.feeds, *c.relays))
    reach = UnionFind(graph.size, ((system[left], system[right]) for left, right, _ in leads)).labels()
    assert {pair for pair, (a, b) in pairs.items() if reach[system[a]] == reach[system[b]]} == expected
    network = Network(derived)
    assert joined(pairs, ohms(GlobalFactorisation(network, 75, DRY), pairs)) == expected
    assert joined(pairs, ohms(ReturnNetwork(network).factorisation, pairs)) == expected


@needs_ngspice
@each_case
def test_the_netlist_joins_the_same_and_by_the_same_impedance(key):
    plan, pairs, _, expected = built(key, "ac")
    network = Network(derive(plan))
    # The feeds are dead, and one ampere is sent between each pair in turn.
    parts, copy = netlist(plan, (), DRY, supply=0).partition(".control")[0], network.frequencies.index(75)
    sources, commands = [], []
    for index, vertices in enumerate(pairs.values()):
        a, b = (f"f{copy}_n{network.node[vertex]}" for vertex in vertices)
        sources.append(f"Itest{index} {a} {b} DC 0 AC 0")
        commands += (f"alter Itest{index} ac = 1", "ac lin 1 75 75", f"let z = mag(v({a}) - v({b}))")
        commands += ("echo found $&z", f"alter Itest{index} ac = 0")
    text = "\n".join([parts, *sources, ".control", *commands, "quit", ".endc", ".end", ""])
    done = subprocess.run(
        ["ngspice", "-b"], input=text, capture_output=True, text=True, timeout=60, check=True
    )
    theirs = np.array([float(line[6:]) for line in done.stdout.splitlines() if line.startswith("found ")])
    assert joined(pairs, theirs) == expected
    ours = ohms(GlobalFactorisation(network, 75, DRY), pairs)
    assert ours[theirs < APART_OHM] == pytest.approx(theirs[theirs < APART_OHM], rel=1e-3)


def test_with_no_substation_only_traction_current_leaves_by_the_open_ends():
    """The one difference: the supply lies beyond them, and the plan does not say where."""
    site = Site("dc").second()
    site.open = True
    ends = site.finish()
    pairs, derived = {"across": (ends["a+"], ends["d-"])}, derive(site.plan)
    assert all(map(derived.traction.returns, ends.values()))
    assert joined(pairs, ohms(ReturnNetwork(Network(derived)).factorisation, pairs))
    assert not joined(pairs, ohms(GlobalFactorisation(Network(derived), 75, DRY), pairs))
