"""What `pass` promises of a circuit, with the exemptions of docs/reference/ratings.md and no others.

1. The test shunt, or a better one, drops a relay wherever it stands, with any trains elsewhere and one fault.
2. On clear track, a break in an insulated rail drops a relay.

Exempt are a dead stretch within the rule set's limit; a break in the steel of the circuit's own turnouts and
crossings; and a break that cuts off no relay and no more plain track than a spur may have. That last break
need not show, and a wheelset on what it cuts off need not be detected.
"""

from collections import defaultdict

from twinrail.model.rules import rule_set

from .trackwork import RAILS, Partition


class Promises:
    """A break is a key of `Schematic.rails` or of `Schematic.cables`."""

    def __init__(self, wiring, circuit):
        self.wiring, self.circuit = wiring, circuit
        rules = rule_set(wiring.plan)
        self.shunted = self._shunted(rules.dead_section_m.value)  # The segments on which a wheelset counts.
        self._pieces = {  # By break: the two nodes that it parts.
            (index, rail): ends
            for index in circuit.segments
            for rail, *ends in zip(RAILS, *wiring.segments[index][3:5], strict=True)
        }
        self.exempt = {key for key in self._pieces if wiring.segments[key[0]].steel}
        rails, nodes = list(self._pieces), {node for ends in self._pieces.values() for node in ends}
        self._pieces |= {id_: ends for id_, ends in wiring.wires.items() if nodes.issuperset(ends)}
        self.spurs = dict(self._spurs(rails, rules.spur_warning_m.value))  # By break: the nodes cut off.
        self.must_show = [  # For each insulated leg.
            [
                key
                for key in rails
                if wiring.conductor[self._pieces[key][0]] == leg
                and key not in self.exempt
                and key not in self.spurs
            ]
            for leg in circuit.insulated
        ]

    def _shunted(self, limit_m):
        wiring, runs = self.wiring, Partition()
        dead = {index for index in self.circuit.segments if not wiring.detects(self.circuit, index)}
        for a, b, _ in wiring.touching:
            if a in dead and b in dead:
                runs.union(a, b)
        lengths_m = defaultdict(float)
        for index in dead:
            lengths_m[runs[index]] += wiring.segments[index].length_m
        return [i for i in self.circuit.segments if i not in dead or lengths_m[runs[i]] > limit_m + 1e-6]

    def _spurs(self, rails, limit_m):
        segments, links = self.wiring.segments, defaultdict(list)
        for key, (a, b) in self._pieces.items():
            links[a].append((b, key))
            links[b].append((a, key))

        def fed(broken):
            waiting = list(self.wiring.leads(self.circuit.feeds[0]))
            reached = set(waiting)
            while waiting:
                onward = {node for node, key in links[waiting.pop()] if key != broken} - reached
                reached |= onward
                waiting += onward
            return reached

        whole = fed(None)
        leads = {node for relay in self.circuit.relays for node in self.wiring.leads(relay)}
        for broken in self._pieces.keys() - self.exempt:
            doubled = isinstance(broken, str) and self.wiring.plan.objects[broken].doubled
            if not doubled and (lost := whole - fed(broken)) and lost.isdisjoint(leads):
                # A rail breaks in the middle of its segment.
                plain = (key for key in rails if not segments[key[0]].steel)
                ends = ((key[0], node) for key in plain for node in self._pieces[key])
                plain_m = sum(segments[index].length_m / 2 for index, node in ends if node in lost)
                if plain_m <= limit_m + 1e-6:
                    yield broken, lost
