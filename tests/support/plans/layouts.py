"""Small layouts for the tests, drawn through the public edits. Places are given as points of the sheet."""

from twinrail.model import Plan, edits
from twinrail.model.records import (
    Circuit,
    CrossBond,
    Feed,
    Header,
    ImpedanceBond,
    Joint,
    Jumper,
    Node,
    OnRail,
    OnTap,
    Relay,
    ReturnBond,
    Track,
)

DOUBLE = "nl-double-rail-75"
SINGLE = "nl-single-rail-75"


class Sketch:
    """Builds a plan step by step. A place is (track id, metres); a negative position counts from the end."""

    def __init__(self, traction="none", **header):
        self.plan = Plan(header=Header(traction=traction, **header))

    def do(self, edit, *args, **fields):
        self.plan = edit(self.plan, *args, **fields)

    def track(self, *points, **fields):
        self.do(edits.draw_track, points, **fields)

    def on(self, x, y=0):
        """The id of the track drawn through a point."""
        return edits.locate(self.plan, (x, y)).track

    def at(self, track, at_m):
        return at_m if at_m >= 0 else round(self.plan.get(Track, track).length_m + at_m, 3)

    def add(self, kind, track=None, at_m=None, **fields):
        before = self.plan
        if track:
            fields |= {"track": track, "at_m": self.at(track, at_m)}
        self.do(edits.add, kind, **fields)
        return self.plan.added_since(before, kind)[0]

    def boundary(self, track, at_m, style="plain"):
        self.do(edits.add_boundary, track, self.at(track, at_m), style)

    def circuit(self, name, feed, *relays, plus="left", type=DOUBLE, **fields):
        self.add(Circuit, *feed, name=name, type=type, **fields)
        self.add(Feed, *feed, plus=plus)
        for relay in relays:
            self.add(Relay, *relay)

    def bond_nodes(self, cut=None):
        for node in self.plan.all(Node):
            if node.type not in ("open_end", "buffer_stop", "link"):
                self.do(edits.bond_node, node.id, cut)

    def row(self, track, bounds, pluses, style="plain", prefix="", **fields):
        """Circuits end to end along one track, each fed at its start."""
        for at_m in bounds:
            self.boundary(track, at_m, style)
        for index, plus in enumerate(pluses):
            feed, relay = (track, bounds[index] + 0.5), (track, bounds[index + 1] - 0.5)
            self.circuit(f"{prefix}{index + 1} T", feed, relay, plus=plus, **fields)

    def bond_at(self, track, at_m):
        return next(b for b in self.plan.all(ImpedanceBond) if (b.track, b.at_m) == (track, at_m))


def three_in_a_row(pluses=("left", "right", "left"), traction="dc", type=DOUBLE):
    """Three circuits of 300 m, with impedance bonds under traction."""
    sketch = Sketch(traction)
    sketch.track((0, 0), (500, 0), length_m=1000)
    style = "plain" if traction == "none" else "impedance_bonds"
    sketch.row(sketch.on(250), (50, 350, 650, 950), pluses, style, type=type)
    return sketch


def turnout(type=DOUBLE):
    """One circuit over a turnout with nothing inside it yet, and a boundary 60 m along the branch."""
    sketch = Sketch()
    sketch.track((0, 0), (240, 0))
    sketch.track((80, 0), (140, 30), (240, 30))
    sketch.toe, sketch.main, sketch.branch = sketch.on(20), sketch.on(200), sketch.on(200, 30)
    for track, at_m in ((sketch.toe, 20), (sketch.main, 100), (sketch.branch, 60)):
        sketch.boundary(track, at_m)
    sketch.circuit("1 T", (sketch.toe, 20.5), (sketch.main, 99.5), type=type)
    return sketch


def proved_turnout(type=DOUBLE):
    sketch = turnout(type)
    sketch.bond_nodes()
    sketch.add(Relay, sketch.branch, 59.5)
    return sketch


def crossover(upper="left", lower="right", traction="none"):
    """Two mains and a crossover, both turnouts cut in the branch. `upper` and `lower` are the + rails."""
    sketch = Sketch(traction)
    sketch.track((0, 30), (300, 30))
    sketch.track((0, 0), (300, 0))
    sketch.track((120, 0), (180, 30))
    sketch.bond_nodes()
    style = "plain" if traction == "none" else "impedance_bonds"
    diagonal = sketch.on(150, 15)
    sketch.boundary(diagonal, 33.5, style)
    for name, y, plus, relay_m in (("1 T", 0, lower, 33.0), ("2 T", 30, upper, 34.0)):
        west, east = sketch.on(10, y), sketch.on(290, y)
        sketch.boundary(west, 30, style)
        sketch.boundary(east, -30, style)
        sketch.circuit(name, (west, 30.5), (east, -30.5), (diagonal, relay_m), plus=plus)
    return sketch


def cross_bonded():
    """Two tracks of three circuits, the centre taps cross-bonded at both ends of the middle ones."""
    sketch = three_in_a_row()
    sketch.track((0, 30), (500, 30), length_m=1000)
    lower, upper = sketch.on(250), sketch.on(250, 30)
    sketch.row(upper, (50, 350, 650, 950), ("right", "left", "right"), "impedance_bonds", prefix="1")
    for at_m in (350.5, 649.5):
        a, b = (OnTap(sketch.bond_at(track, at_m).id) for track in (lower, upper))
        sketch.add(CrossBond, a=a, b=b, length_m=6)
    return sketch


def crossing(type="diamond"):
    """One circuit over a bonded diamond or slip, fed on one leg, with a relay on each of the others."""
    sketch = Sketch()
    sketch.track((0, 0), (200, 0))
    sketch.track((20, -40), (180, 40))
    sketch.do(edits.change, sketch.plan.named(Node, "1").id, type=type)
    sketch.bond_nodes()
    west, east, south, north = (sketch.on(*point) for point in ((10, 0), (190, 0), (30, -35), (170, 35)))
    for track, at_m in ((west, -40), (east, 40), (south, -40), (north, 40)):
        sketch.boundary(track, at_m)
    sketch.circuit("1 T", (west, -39.5), (east, 39.5), (south, -39.5), (north, 39.5))
    return sketch


def single_rail_pair(first="left", second="left", bonded=True):
    """Two single-rail circuits under traction, the signal rail changing from left to right between them."""
    sketch = Sketch("dc")
    sketch.track((0, 0), (300, 0))
    track = sketch.on(150)
    sketch.add(Joint, track, 50, rail="left")
    sketch.boundary(track, 150, "right_to_left" if bonded else "plain")
    sketch.add(Joint, track, 250, rail="right")
    sketch.circuit("1 T", (track, 50.5), (track, 149.5), plus=first, type=SINGLE)
    sketch.circuit("2 T", (track, 150.5), (track, 249.5), plus=second, type=SINGLE)
    return sketch


def series_bonded_turnout():
    """Single rail over a turnout: the signal rail runs out along the branch, back, and down the main."""
    sketch = turnout(SINGLE)
    toe, main, branch = sketch.toe, sketch.main, sketch.branch
    # The right rail is the signal rail. The frog makes the branch's right rail a return rail.
    sketch.add(Joint, branch, 16, role="internal")
    sketch.add(Joint, main, 22, rail="right", role="internal")
    sketch.add(Jumper, a=OnRail(main, 21, "right"), b=OnRail(branch, 21, "left"))
    sketch.add(Jumper, a=OnRail(branch, 59.5, "left"), b=OnRail(main, 23, "right"), length_m=40)
    sketch.add(ReturnBond, a=OnRail(branch, 59.5, "right"), b=OnRail(main, 60, "left"))
    sketch.add(ReturnBond, a=OnRail(toe, 20.5, "left"), b=OnRail(main, 99.5, "left"), length_m=160)
    return sketch


def passing_loop():
    """Both turnouts cut in the branch; two boundaries on the main, and three on the loop."""
    sketch = Sketch()
    sketch.track((0, 0), (500, 0))
    sketch.track((80, 0), (140, 30), (360, 30), (420, 0), length_m=350)
    sketch.bond_nodes()
    west, main, loop, east = sketch.on(20), sketch.on(250), sketch.on(250, 30), sketch.on(480)
    for track, places in ((west, [30]), (main, [70, 270]), (loop, [70, 175, 280]), (east, [50])):
        for at_m in places:
            sketch.boundary(track, at_m)
    sketch.circuit("W", (west, 30.5), (main, 69.5), (loop, 69.5))
    sketch.circuit("M", (main, 70.5), (main, 269.5))
    sketch.circuit("L1", (loop, 70.5), (loop, 174.5))
    sketch.circuit("L2", (loop, 175.5), (loop, 279.5))
    sketch.circuit("E", (east, 49.5), (main, 270.5), (loop, 280.5))
    return sketch


def balloon(boundaries):
    """A track that turns back on itself through one turnout, with some boundaries round the loop."""
    sketch = Sketch()
    sketch.track((0, 0), (260, 0), (300, 40), (260, 80), (220, 70), length_m=400)
    sketch.track((220, 70), (80, 0), length_m=160)
    sketch.bond_nodes()
    toe, loop = sketch.on(20), sketch.on(250)
    sketch.boundary(toe, 30)
    places = {2: (70, 390), 3: (70, 230, 390)}[boundaries]
    for at_m in places:
        sketch.boundary(loop, at_m)
    sketch.circuit("T", (toe, 30.5), (loop, 69.5), (loop, 390.5))
    for index in range(boundaries - 1):
        sketch.circuit(f"B{index}", (loop, places[index] + 0.5), (loop, places[index + 1] - 0.5))
    return sketch
