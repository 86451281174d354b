"""Random edits of every kind keep the plan whole, and undo back to the first."""

import contextlib
import math
import random
from collections import Counter

import pytest
from hypothesis import Phase, settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, rule, run_state_machine_as_test
from support.plans import layouts
from support.plans.annotated import annotated
from support.plans.showcase import showcase
from twinrail.editor.state.document import Document
from twinrail.export.drawing import draw, outline
from twinrail.model import Plan, check, edits
from twinrail.model import records as r
from twinrail.model.catalogue import circuit_types
from twinrail.model.core.errors import EditError
from twinrail.model.editing.annotating import retie, set_end_km
from twinrail.model.editing.level_crossings import leave_track
from twinrail.model.editing.signal_moves import move_signals, signals_left_behind
from twinrail.model.editing.staking import Stake
from twinrail.model.spreadsheet.pasting import ShownColumn, ShownTable, paste_cells, type_cells
from twinrail.model.storage import plan_file
from twinrail.model.topology.derived import derive
from twinrail.model.topology.drawn_contacts import drawn_crossings
from twinrail.model.topology.track_layout import Heading
from twinrail.model.validation.integrity import validation_errors


def worked_on(plan):
    """With a plain link, a track drawn across another, and waivers for edits to leave dangling."""
    apart = edits.draw_track(edits.draw_track(plan, [(0, -200), (90, -200)]), [(20, -300), (70, -260)])
    plan = edits.move_on_sheet(apart, [apart.added_since(plan, r.Track)[-1].id], 0, 80)
    longest = max(plan.all(r.Track), key=lambda track: track.length_m)
    plan = edits.split_track(plan, longest.id, 0.4 * longest.length_m)
    for record in (*plan.all(r.Node), *plan.all(r.Track), *plan.all(r.Circuit)):
        plan = edits.waive(plan, "short", [record.id], "Seen on site")
    return plan


def overridden(plan):
    """Renumbering changes only a cabinet with an override or a gap."""
    plan = plan if plan.all(r.Cabinet) else edits.add_cabinet(plan, (0, -60))
    return edits.set_number(plan, plan.all(r.Feed)[0].id, "cable", "K90")


def without_neighbours(plan):
    """So that there are some to read from the drawing."""
    return edits.delete(plan, *(pair.id for pair in plan.all(r.Neighbours)))


STARTS = [
    overridden(showcase().plan),
    overridden(worked_on(annotated(layouts.crossover(traction="dc").plan))),
    overridden(worked_on(layouts.crossing("single_slip").plan)),
    overridden(worked_on(annotated(without_neighbours(layouts.passing_loop().plan)))),
    overridden(worked_on(layouts.three_in_a_row().plan)),
    Plan(),
]


class Dice:
    """Arguments that suit a plan. Where it has no such object, the edit is refused."""

    def __init__(self, plan, rng):
        self.plan, self.rng, self.one = plan, rng, rng.choice

    def record(self, kind):
        if not self.plan.all(kind):
            raise EditError("There is none")
        return self.one(self.plan.all(kind))

    def id(self, kind=r.Record):
        return self.record(kind).id

    def ids(self, kind=r.Record):
        share = self.one((0.05, 0.4, 1))
        return [self.id(kind), *(item.id for item in self.plan.all(kind) if self.rng.random() < share)]

    def place(self):
        track = self.record(r.Track)
        share = self.one((0, 1)) if self.rng.random() < 0.15 else self.rng.random()
        return track.id, min(round(share * track.length_m, 1), track.length_m)

    def standing(self):
        return dict(zip(("track", "at_m"), self.place(), strict=True))

    def step(self):
        return 5 * self.rng.randint(-16, 16), 5 * self.rng.randint(-6, 6)

    def on_track(self):
        track, at_m = self.place()
        return derive(self.plan).geometry[track].point(at_m)

    def point(self):
        return self.on_track() if self.plan.all(r.Track) and self.rng.random() < 0.6 else self.step()

    def crossing(self):
        return self.one([each.point for each in drawn_crossings(derive(self.plan))] or [self.step()])

    def stroke(self):
        (x, y), (dx, dy) = self.on_track(), self.step()
        return (x, y), self.on_track() if self.rng.random() < 0.4 else (x + dx, y + dy)

    def line(self):
        return self.id(self.one((r.Track, r.Track, r.SheetLine, r.SheetArc, r.SheetRectangle))), self.point()

    def terminal(self):
        if self.rng.random() < 0.3:
            return r.OnTap(self.id(self.one((r.ImpedanceBond, r.ReturnConductor))))
        return r.OnRail(*self.place(), self.one(r.SIDES))

    def tie(self):
        return r.Place(*self.place()) if self.rng.random() < 0.4 else self.id(self.one((r.OnTrack, r.Node)))

    def kilometrages(self):
        (track, at_m), positions = self.place(), derive(self.plan).positions
        return track, *(positions.at(track, m).km for m in (at_m, self.rng.uniform(0, at_m)))

    def nudged(self):
        node = self.record(r.Node)
        return node.id, derive(self.plan).positions.of_node(node).km + self.one((-0.03, -0.002, 0.004, 0.2))

    def stake(self, point):
        return Stake(point, self.one((None, derive(self.plan).positions.at(*self.place()).km)))

    def cell(self):
        return self.plan.all(r.Circuit).index(self.record(r.Circuit)), self.rng.randrange(3)

    def source(self):
        return Dice(self.one([self.plan, *STARTS]), self.rng)

    def part(self):
        source = self.source()
        return edits.copy_part(source.plan, source.ids())

    def fittings(self):
        source = self.source()
        track = source.id(r.Track)
        ids = [key for key in source.ids() if getattr(source.plan.objects[key], "track", track) == track]
        return edits.copy_fittings(source.plan, ids)


def call(*args, **fields):
    return args, fields


MAST = r.OfficeSymbol(name="Mast", strokes=(r.TitleStroke(((0, 0), (6, 0), (6, 2))),))
STYLES = ("plain", "impedance_bonds", "left_to_right", "right_to_left", "bond_to_left", "right_to_bond")
ARGUMENTS = {
    "add": lambda d: call(d.one((r.Joint, r.ImpedanceBond, r.NoCircuit)), **d.standing()),
    "add_booster": lambda d: call(*d.place()),
    "add_boundary": lambda d: call(*d.place(), d.one(STYLES)),
    "add_cabinet": lambda d: call(d.step()),
    "add_circuit_end": lambda d: call(d.one((r.Feed, r.Relay)), *d.place()),
    "add_crossover": lambda d: call(*d.stroke()),
    "add_dimension": lambda d: call(d.tie(), d.tie(), d.step()[1]),
    "add_level_crossing": lambda d: call([d.place() for _ in range(d.one((1, 2, 3)))]),
    "add_loop": lambda d: call(*d.stroke()),
    "add_named": lambda d: d.one(
        (
            call(d.one((r.Signal, r.Derailer, r.LevelCrossing)), **d.standing()),
            call(r.Substation, to=d.terminal()),
        )
    ),
    "add_neighbours": lambda d: call(
        *(Heading(*d.place(), d.one((False, True))) for _ in range(2)), d.one(r.SIDES), d.one((None, 4.5))
    ),
    "add_parallel": lambda d: call(*d.stroke()),
    "add_platform": lambda d: call(*d.kilometrages(), d.one(r.SIDES), hatched=True, name="1"),
    "add_scissors": lambda d: call(*d.stroke()),
    "add_siding": lambda d: call(*d.stroke()),
    "add_transposition": lambda d: call(*d.place()),
    "add_wire": lambda d: call(
        d.one((r.Jumper, r.ReturnBond, r.CrossBond, r.Booster)), d.terminal(), d.terminal()
    ),
    "array_along": lambda d: call([d.id(r.OnTrack)], d.one((-7, 3, 40)), d.one((2, 3))),
    "array_on_sheet": lambda d: call(
        d.ids(), [(d.step()[0], 20 * d.step()[1]) for _ in range(d.one((1, 2)))]
    ),
    "bond_node": lambda d: call(d.id(r.Node), d.one((None, *r.SIDES))),
    "change": lambda d: call(
        d.id(), **d.one(({"name": "<b>=ø"}, {"label_offset": d.step()}, {"ratio": 40}, {"guessed": ["name"]}))
    ),
    "change_header": lambda d: call(traction=d.one(("none", "dc", "ac")), rail_gap_mm=d.one((2, 6, 12))),
    "change_many": lambda d: call(d.ids(r.Joint), rail=d.one(("left", "right", "both"))),
    "confirm": lambda d: call(d.one((None, d.ids()))),
    "cut_rail": lambda d: call(*d.place(), d.one(("left", "right", "both"))),
    "copy_to_track": lambda d: call([d.id(r.OnTrack)], *d.place()),
    "delete": lambda d: call(*(d.id(d.one((r.Record, r.Track, r.Node))) for _ in range(d.one((1, 1, 3))))),
    "draw_return_conductor": lambda d: call([d.step(), d.step()]),
    "draw_track": lambda d: call([d.point() for _ in range(d.one((2, 2, 3)))], d.one((None, 0.5, 300))),
    "extend": lambda d: call(*d.line()),
    "declare_flyover": lambda d: call(d.crossing()),
    "make_diamond": lambda d: call(d.crossing()),
    "join_end": lambda d: call(d.id(r.Node), d.on_track()),
    "join_tracks": lambda d: call(d.id(r.Node)),
    "mark_no_circuit": lambda d: call(*d.place()),
    "mirror": lambda d: call(d.step()[1]),
    "mirror_part": lambda d: call(d.ids(), d.one(("top_to_bottom", "left_to_right"))),
    "move_along": lambda d: call([d.id(r.OnTrack), d.id()], d.one((-7, 3, 40))),
    "move_frame": lambda d: call([r.Frame(x=0, y=0, width=200, height=90)], d.one((0, 0, 1)), *d.step()),
    "move_node": lambda d: call(*d.nudged()),
    "move_object": lambda d: call(d.id(r.OnTrack), *d.place(), d.one((False, True)), [d.id()]),
    "move_on_sheet": lambda d: call(d.ids(), *d.step(), {(d.id(r.Track), 0)}),
    "move_zero": lambda d: call(*d.place(), d.one((False, True))),
    "name_circuit": lambda d: call(*d.place()),
    "offset": lambda d: call(d.line()[0], d.step(), d.one((None, 2, 20))),
    "paste": lambda d: call(d.part(), d.step()[0], 20 * d.step()[1]),
    "paste_fittings": lambda d: call(d.fittings(), *d.place()),
    "place_symbol": lambda d: call("Mast", d.step(), angle_deg=d.one((0, 30)), mirrored=d.one((False, True))),
    "set_symbols": lambda d: call([MAST], d.one(({}, {"RELAY": "Mast", "SIGNAL_MAIN": "Mast"}))),
    "read_neighbours": lambda d: call(),
    "rename": lambda d: call({d.id(): d.one(("7 T", "=ø", "", "2 T")) for _ in range(d.one((1, 2)))}),
    "rename_line": lambda d: call(derive(d.plan).positions.at(*d.place()).line, d.one(("", "A", "<b>"))),
    "renumber": lambda d: call(
        *(r.Place(*d.place()) for _ in range(2)), d.one(("circuits", "turnouts", "signals", "cabinets")), "71"
    ),
    "renumber_cabinet": lambda d: call(d.id(r.Cabinet)),
    "reverse_feeds": lambda d: call(*d.ids(r.Feed)),
    "reverse_track": lambda d: call(d.id(r.Track)),
    "rotate_on_sheet": lambda d: call(d.ids(), d.step(), d.one((5, 90, 180))),
    "set_bends": lambda d: call(d.id(r.Track), [d.point() for _ in range(d.one((0, 1, 2)))]),
    "set_circuit_type": lambda d: call(d.id(r.Circuit), d.one(sorted(circuit_types(d.plan)))),
    "set_frames": lambda d: call([r.Frame(x=d.step()[0], y=0, width=200, height=90)] * d.one((0, 1, 2))),
    "set_kilometrage": lambda d: call(*d.place(), 12.5, d.one((False, True))),
    "set_length": lambda d: call(d.id(r.Track), d.one((0.1, 3, 40, 900))),
    "set_node_type": lambda d: call(d.id(r.Node), d.one(("buffer_stop", "single_slip", "double_slip"))),
    "set_number": lambda d: call(d.id(r.CircuitEnd), "terminal.1", d.one(("2", "=X1", ""))),
    "set_paper": lambda d: call(d.one(("A4", "roll297", "automatic"))),
    "set_relay_room": lambda d: call(d.id(r.Cabinet), d.one((True, True, False))),
    "split_track": lambda d: call(*d.place()),
    "stake_out": lambda d: call(
        d.one(("track", "crossover", "scissors", "loop", "siding")), *map(d.stake, d.stroke())
    ),
    "tidy": lambda d: call(),
    "trim": lambda d: call(*d.line()),
    "unwaive": lambda d: call("short", d.record(r.Waiver).objects),
    "waive": lambda d: call("short", [d.id(), d.id()], "Seen on site"),
}
CELLS = [ShownColumn(field, field) for field in ("circuit", "type", "feed_uf")]


def in_table(enter):
    def edit(plan, cell, text):
        return enter(plan, ShownTable([each.id for each in plan.all(r.Circuit)], CELLS), [cell], text).plan

    return edit


def cross_and_leave(plan, places):
    crossed = edits.add_level_crossing(plan, places)
    return leave_track(crossed, crossed.added_since(plan, r.LevelCrossing)[0].id)


def move_with_signal(plan, joint_id, distance_m):
    joint = plan.objects[joint_id]
    plan = edits.add_named(plan, r.Signal, track=joint.track, at_m=joint.at_m)
    moved = edits.move_along(plan, [joint_id], distance_m)
    if not (moves := signals_left_behind(derive(plan), moved)):
        raise EditError("It is no boundary")
    return move_signals(moved, moves)


# The editor's edits that are not in the documented API, each with its arguments.
INNER = {
    "leave_track": (cross_and_leave, lambda d: call([d.place() for _ in range(d.one((2, 3)))])),
    "move_signals": (move_with_signal, lambda d: call(d.id(r.Joint), d.one((-7, 3, 40)))),
    "paste_cells": (
        in_table(paste_cells),
        lambda d: call(d.cell(), d.one(("9 T\tnl-dc", "2,2\n3", "nl-dc"))),
    ),
    "retie": (retie, lambda d: call(d.id(r.Dimension), end=d.tie())),
    "set_end_km": (
        set_end_km,
        lambda d: call(d.id(d.one((r.Platform, r.Dimension))), d.one(("start", "end")), d.kilometrages()[1]),
    ),
    "set_layers": (
        edits.change_header,
        lambda d: call(hidden_layers={d.one(("screen", "pdf")): ("JOINTS",)}, locked_layers=("PLATFORMS",)),
    ),
    "type_cells": (in_table(type_cells), lambda d: call(d.cell(), d.one(("8 T", "nl-dc", "2,2", "")))),
}
EDITS = {name: (getattr(edits, name), arguments) for name, arguments in ARGUMENTS.items()} | INNER
# These change no plan. The copies are made for the two pastes.
QUERIES = {"locate", "copy_part", "copy_fittings"}
ONLY_REDRAW = {"mirror", "mirror_part", "move_object", "move_on_sheet", "reverse_track", "set_bends", "tidy"}
ONLY_REDRAW |= {"move_along", "rotate_on_sheet"}
made = Counter()


def lengths(plan):
    return {record.id: record.length_m for record in plan.all(r.Record) if hasattr(record, "length_m")}


class Drafting(RuleBasedStateMachine):
    def __init__(self):
        super().__init__()
        self.document = Document()
        self.first = self.document.plan

    @initialize(start=st.integers(0, len(STARTS) - 1))
    def start(self, start):
        # With a guess, so that there is something to confirm.
        self.first = edits.change_header(STARTS[start], guessed=("rules",), symbols=(MAST,))
        self.document.replace(self.first)

    @rule(seed=st.integers(0, 2**32))
    def edit(self, seed):
        before = self.document.plan
        rng = random.Random(f"{seed} {before.header.next_id}")
        untried = set(EDITS) - set(made)  # Left to chance, some edit is never drawn.
        name = rng.choice(sorted(untried if untried and rng.random() < 0.5 else EDITS))
        self.attempt(name, rng)

    def attempt(self, name, rng):
        before, (edit, arguments) = self.document.plan, EDITS[name]
        for _ in range(25):  # Most random arguments are refused, which is quick.
            with contextlib.suppress(EditError):
                args, fields = arguments(Dice(before, rng))
                self.document.apply(name, lambda plan: edit(plan, *args, **fields))  # noqa: B023
            if self.document.plan is not before:
                made[name] += 1
                assert self.document.undo_name == name
                self.assert_whole(name, before, self.document.plan)
                return

    def assert_whole(self, name, before, plan):
        assert list(validation_errors(plan.objects)) == []
        assert plan_file.decode(plan_file.encode(plan), "plan") == plan
        assert all(key in plan.objects for finding in check(plan) for key in finding.objects)
        assert derive(plan).positions.ranges.keys() == {track.id for track in plan.all(r.Track)}
        drawing = draw(plan)
        points = (point for item in drawing.primitives for point in outline(item, drawing.blocks))
        assert all(math.isfinite(x + y) for x, y in points)
        if name in ONLY_REDRAW:
            assert lengths(plan) == lengths(before)
        elif name in ("split_track", "join_tracks", "join_end", "make_diamond"):
            assert sum(lengths(plan).values()) == pytest.approx(sum(lengths(before).values()))

    def teardown(self):
        document, last = self.document, self.document.plan
        while document.undo_name:
            document.undo()
        assert document.plan == self.first
        while document.redo_name:
            document.redo()
        assert document.plan == last


def test_random_edits_of_every_kind():
    assert set(edits.__all__) - QUERIES == set(ARGUMENTS), "give each edit its arguments"
    # Shrinking a seed gives nothing simpler, and takes minutes.
    quick = settings(max_examples=20, stateful_step_count=20, phases=[Phase.generate])
    run_state_machine_as_test(Drafting, settings=quick)
    # An edit that suits few plans may never have met one, so it is given each start.
    for name in sorted(set(EDITS) - set(made)):
        for start in range(len(STARTS)):
            machine = Drafting()
            machine.start(start)
            machine.attempt(name, random.Random(start))
            machine.teardown()
    assert set(EDITS) - set(made) == set(), "these never changed a plan"
