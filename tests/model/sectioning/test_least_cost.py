"""The choice of boundaries against exhaustive searches, and against an oracle that lists the routes."""

import random
from itertools import product

import pytest
from support.oracles.routes import shared_sections
from twinrail.model import Plan
from twinrail.model.core.node_kinds import NODE_KINDS, PORTS
from twinrail.model.records import End, Header, Joint, Node, Signal, Track
from twinrail.model.sectioning import boundaries_for, cheapest, proposed_boundaries
from twinrail.model.sectioning.groups import GroupJudge
from twinrail.model.sectioning.proposal import choices_in
from twinrail.model.topology.derived import derive

# A 1:9 turnout: the frog at 2 x 1.435 x 9 m, 1.97 x 9 m on to the fouling point, and 4.2 m of overhang.
CLEAR_M = 47.76


def throat(seed, count, lengths_m, outer_m, kinds=("turnout",), loops=0, **header):
    """Random junctions joined as a tree, with so many further tracks. Each free port leads to an open end."""
    rng, records, free = random.Random(seed), [], []

    def join(a, b, length_m):
        a, b = (a, b)[:: rng.choice((1, -1))]
        records.append(Track(id=f"t{len(records)}", start=a, end=b, length_m=length_m))

    def taken(ends):
        return ends.pop(rng.choice([i for i, end in enumerate(ends) for _ in range(1 + (end.port == "toe"))]))

    for index in range(count):
        records.append(node := Node(id=f"n{len(records)}", type=rng.choice(kinds), x=10.0 * index, y=0.0))
        ports = [End(node.id, port) for port in PORTS[node.type]]
        if free:
            join(taken(free), taken(ports), float(rng.randint(*lengths_m)))
        free += ports
    for _ in range(loops):
        join(taken(free), taken(free), float(rng.randint(*lengths_m)))
    for end in free:
        records.append(node := Node(id=f"n{len(records)}", type="open_end", x=0.0, y=10.0 * len(records)))
        join(end, End(node.id, "end"), float(rng.randint(*outer_m)))
    return Plan(records, Header(**header))


def with_joints(plan, places):
    joints = [Joint(id=f"j{len(plan.objects) + i}", track=p[0], at_m=p[1]) for i, p in enumerate(places)]
    return Plan([*plan.objects.values(), *joints], plan.header)


def cost_if_sound(plan):
    """Read from the sections that the joints really make. None if they break a rule."""
    derived, cost = derive(plan), 0.0
    rules, sections = derived.rules, derived.sections
    inside = [s for s in sections.all if not any(node.type == "open_end" for node in s.nodes)]
    for section in inside:
        ends = len(sections.ways_into(section))
        if ends > 4 or not 42 <= section.length_m <= 400 or section.index in section.neighbours:
            return None
        cost += rules.cost_circuit.value + (ends - 1) * rules.cost_relay.value
    if shared_sections(plan):
        return None
    return cost + 2 * rules.cost_joint.value * len(plan.all(Joint))


@pytest.mark.parametrize("seed", range(10))
def test_no_other_set_of_joints_is_cheaper(seed):
    rng = random.Random(seed)
    weights = {key: float(rng.randint(1, 20)) for key in ("cost_circuit", "cost_relay", "cost_joint")}
    plan = throat(seed, 4, (100, 190), (70, 130), traction="none", limits={**weights, "cost_cable_m": 0.0})
    outer, choices = [], []
    for track in plan.all(Track):
        first, last = (
            {"toe": 8.0, "end": 15.0}.get(e.port, CLEAR_M + 0.24) for e in (track.start, track.end)
        )
        near, far = (track.id, first), (track.id, track.length_m - last)
        if "end" in (track.start.port, track.end.port):
            outer.append(near if track.start.port == "end" else far)
        else:
            choices.append([(), (near,), (far,), (near, far)])
    given = with_joints(plan, outer)
    costs = [cost_if_sound(with_joints(given, sum(each, ()))) for each in product(*choices)]
    derived = derive(given)
    ours = boundaries_for(derived, derived.sections.at(*derived.layout.first_leg(plan.all(Node)[0])))
    assert cost_if_sound(with_joints(given, ours)) <= min(cost for cost in costs if cost is not None)


@pytest.mark.parametrize("seed", range(12))
def test_the_search_finds_the_best_of_all_cuttings(seed):
    kinds = ("turnout",) * 4 + ("diamond", "double_slip")
    derived = derive(
        throat(
            seed, 4 - seed % 3 // 2, (30, 260), (60, 90), kinds, loops=seed % 3, rules=("nl", "no")[seed % 2]
        )
    )
    _, approaches = choices_in(derived, derived.sections.all[0])
    judge, scores = GroupJudge(derived, approaches), []
    for cuttings in product(*(approach.cuttings for approach in approaches)):
        chosen = list(enumerate(zip(approaches, cuttings, strict=True)))
        group = {port.node: {port.node} for approach in approaches for port in approach.ports}
        uncut = [(i, a.ports) for i, (a, c) in chosen if len(a.ports) == 2 and not c.places]
        for _, (a, b) in uncut:
            group |= dict.fromkeys(both := group[a.node] | group[b.node], both)
        once = (a.ports for _, (a, c) in chosen if len(a.ports) == 2 and len(c.places) == 1)
        if any(group[a.node] == group[b.node] for a, b in once):
            continue
        parts = [cutting.score for cutting in cuttings]
        for nodes in set(map(frozenset, group.values())):
            stubs = (
                m for _, (a, c) in chosen for p, m in zip(a.ports, c.stubs_m, strict=True) if p.node in nodes
            )
            inner = frozenset(i for i, (a, _) in uncut if a.node in nodes)
            parts.append(judge.score(cheapest.JunctionGroup(nodes, inner, frozenset(), round(sum(stubs), 3))))
        scores.append(tuple(map(sum, zip(*parts, strict=True))))
    assert cheapest.cheapest(derived, approaches)[0] == min(scores)


@pytest.mark.parametrize("seed", range(30))
def test_routes_that_can_be_set_together_share_no_circuit(seed):
    kinds = ("turnout",) * 6 + ("diamond", "single_slip", "double_slip")
    rules, rng = ("nl", "no", "se")[seed % 3], random.Random(seed)
    plan = throat(seed, 7, (98, 420), (70, 900), kinds, loops=seed % 4, rules=rules)
    signals = [
        Signal(
            id=f"s{100 + i}",
            track=t.id,
            at_m=rng.uniform(50, t.length_m - 50),
            direction=rng.choice(("up", "down")),
        )
        for i, t in enumerate(plan.all(Track))
        if t.length_m > 100 and rng.random() < 0.4
    ]
    plan = Plan([*plan.objects.values(), *signals], plan.header)
    assert shared_sections(plan)
    (proposal,) = proposed_boundaries(derive(plan)).values()
    cut = with_joints(plan, proposal.places)
    assert [s for s in shared_sections(cut) if not any(n.type == "open_end" for n in s.nodes)] == []
    for section in derive(cut).sections.all:
        assert section.length_m <= 1.01 * derive(cut).rules.longest_on_the_line_m.value
        assert sum(NODE_KINDS[node.type].point_ends for node in section.nodes) <= 4


@pytest.mark.slow
def test_ten_times_the_turnouts_take_about_ten_times_the_work(monkeypatch):
    counts, cut = [], cheapest._cut

    def counted(*arguments):
        counts[-1] += 1
        return cut(*arguments)

    monkeypatch.setattr(cheapest, "_cut", counted)
    for count in (50, 500):
        counts.append(0)
        proposed_boundaries(derive(throat(1, count, (30, 260), (60, 400), loops=count // 10)))
    assert counts[1] <= 13 * counts[0]
