"""Gives mains that lie side by side different frequencies. A frequency that was entered stands.

Where three mains meet, their circuits can form a ring of odd length, which two frequencies cannot alternate
round. One more boundary then lets a main change frequency where its neighbour changes.
"""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterator, Mapping
from itertools import combinations
from typing import NamedTuple

from ...model.core.plan import Plan
from ...model.core.records import End, Joint
from ...model.editing.draft import Draft
from ...model.sectioning.clearances import clearances
from ...model.sectioning.runs import Run, RunScale, runs_of
from ...model.topology.circuits import TrackCircuit
from ...model.topology.derived import Derived
from ...model.topology.guesses import with_guesses
from ...model.topology.mains import MainPair, main_lines, on_mains, perhaps_side_by_side, side_by_side
from ...model.topology.track_layout import Heading, Stretch
from .clauses import Clauses
from .sections import add_circuits

_PLACES_TRIED = 24  # Along a circuit that is to be cut.
_STEPS_ASIDE = 3  # From a clash, in search of a circuit that can be cut.
_MOST_ABREAST = 3  # Of mains that are cut at one place.
_TRIALS = 3  # Of sets of cuts.
_Halves = tuple[
    frozenset[str], frozenset[str]
]  # The ids of the circuits beside each half of one that is cut.
_Tuning = dict[str, float | None]  # By the id of a circuit.


class _Pair(NamedTuple):
    """Two circuits that lie side by side, each with the number of its main."""

    main: int
    other_main: int
    circuit: str
    other: str


def choose_frequencies(draft: Draft, circuit_ids: set[str]) -> None:
    """Chooses for those of these circuits whose frequency is unset or a guess."""
    derived = draft.derived
    if derived.rules.mains_differ_in_frequency:
        tuning = _best(derived, _offered(derived, circuit_ids))
        for circuit in (c for c in derived.circuits.all if tuning[c.record.id] != c.frequency_hz):
            record = circuit.record
            guessed = with_guesses(record, ["frequency_hz"])
            draft.change(record, frequency_hz=tuning[record.id], guessed=guessed)


def part_mains(draft: Draft, given: Plan) -> bool:
    """Cuts circuits of design's own, if fewer mains then share a frequency. Returns whether it cut any."""
    derived = draft.derived
    if not derived.rules.mains_differ_in_frequency or not _cuttable(derived, given):
        return False
    places = _cuts(derived, given, len(derived.cached(_clashes)), _MOST_ABREAST)
    for place in places:
        draft.add(Joint, track=place.track, at_m=place.at_m)
    return bool(places)


def _cuts(derived: Derived, given: Plan, clashes: int, abreast: int) -> list[Heading]:
    """Places for boundaries that leave fewer clashes than this. Each choice is judged by a trial.

    A circuit that lies beside both halves of a cut one ties them to one frequency. So such a cut comes last,
    and stands only if further cuts then gain, over so many mains `abreast`.
    """
    (tuning, offered), pairs = _freedom(derived), derived.cached(_known_pairs)
    cuttable = _cuttable(derived, given)
    near = (key for key in _round(derived.cached(_clashes), pairs) if key in cuttable)
    partings = {key: _partings(derived, cuttable[key]) for key in near}
    for tied in (False, True) if abreast > 1 else (False,):
        left = {
            key: [(a, b) for a, b in each if (a & b <= cuttable.keys() if tied else not a & b)]
            for key, each in partings.items()
        }
        for _ in range(_TRIALS if any(left.values()) else 0):
            cuts = _by_circuit(tuning, offered, pairs, left)[1]
            cuts = [(key, (a, b)) for key, (a, b) in cuts if a & b][:1] if tied else cuts
            if not cuts:
                break
            places = [partings[key][halves] for key, halves in cuts]
            trial = _with_cuts(derived.plan, places)
            if len(trial.cached(_clashes)) < clashes:
                return places
            if tied and (more := _cuts(trial, given, clashes, abreast - 1)):
                return places + more
            for key, halves in cuts:
                left[key].remove(halves)
    return []


def _cuttable(derived: Derived, given: Plan) -> dict[str, TrackCircuit]:
    return {c.record.id: c for c in derived.circuits.all if c.type and _may_cut(c, given)}


def _freedom(derived: Derived) -> tuple[_Tuning, dict[str, tuple[float, ...]]]:
    """The frequency that each circuit has, and those that it could be given."""
    tuning: _Tuning = {circuit.record.id: circuit.frequency_hz for circuit in derived.circuits.all}
    return tuning, _offered(derived, set(tuning))


def _clashes(derived: Derived) -> list[_Pair]:
    """The fewest that any choice of frequencies leaves."""
    (tuning, offered), pairs = _freedom(derived), derived.cached(_known_pairs)
    return _alike(tuning, pairs) and _alike(_by_circuit(tuning, offered, pairs, {})[0], pairs)


def _with_cuts(plan: Plan, places: list[Heading]) -> Derived:
    trial = Draft(plan)
    for place in places:
        trial.add(Joint, track=place.track, at_m=place.at_m)
    add_circuits(trial, None)
    return trial.derived


def _round(clashes: list[_Pair], pairs: list[_Pair]) -> list[str]:
    """The circuits that clash, and then those near them: a cut anywhere in a ring mends it."""
    keys = dict.fromkeys(key for pair in clashes for key in pair[2:])
    for _ in range(_STEPS_ASIDE):
        keys |= dict.fromkeys(
            key for pair in pairs if not keys.keys().isdisjoint(pair[2:]) for key in pair[2:]
        )
    return list(keys)


def _offered(derived: Derived, circuit_ids: set[str]) -> dict[str, tuple[float, ...]]:
    return {
        circuit.record.id: circuit.type.frequencies_hz
        for circuit in derived.circuits.all
        if circuit.record.id in circuit_ids
        and circuit.type
        and (circuit.record.frequency_hz is None or "frequency_hz" in circuit.record.guessed)
    }


def _best(derived: Derived, offered: dict[str, tuple[float, ...]]) -> _Tuning:
    """Only a gain is taken, and until there is none, so a second run finds nothing to change."""
    pairs, possible = derived.cached(_known_pairs), derived.cached(_possible_pairs)
    main_of, on_main = derived.cached_by_topology(main_lines), defaultdict[int, list[str]](list)
    for circuit in (circuit for circuit in derived.circuits.all if circuit.frequency_hz):
        for main in {main_of[stretch.track] for stretch in on_mains(derived, circuit)}:
            on_main[main].append(circuit.record.id)

    def count(tuning: _Tuning) -> tuple[int, int]:
        """Mains that may be neighbours come second."""
        return len(_alike(tuning, pairs)), len(_alike(tuning, possible))

    def others(tuning: _Tuning) -> Iterator[_Tuning]:
        yield from _by_line(tuning, offered, on_main, _alike(tuning, pairs) + _alike(tuning, possible))
        if _alike(tuning, pairs):
            yield _by_circuit(tuning, offered, pairs, {})[0]

    tuning: _Tuning = {circuit.record.id: circuit.frequency_hz for circuit in derived.circuits.all}
    while any(clashes := count(tuning)):
        if (better := next((each for each in others(tuning) if count(each) < clashes), None)) is None:
            break
        tuning = better
    return tuning


def _may_cut(circuit: TrackCircuit, given: Plan) -> bool:
    """Whether the user has not made a circuit of it."""
    records = (circuit.record, *circuit.feeds, *circuit.relays)
    return not any(record.id in given.objects for record in records)


def _partings(derived: Derived, circuit: TrackCircuit) -> dict[_Halves, Heading]:
    """By the circuits that would lie beside each half: a place, clear of the turnouts, that parts them so."""
    layout, runs = derived.layout, runs_of(derived, circuit.section)
    found = defaultdict[_Halves, list[tuple[Run, float]]](list)
    for run, rooms in clearances(derived, runs).items():
        first_m, spare_m = (max(room.least_m, room.possible_m) for room in rooms)
        room_m, far = run.length_m - first_m - spare_m, layout.walk(run.start, run.length_m).turned()
        behind, ahead = (_reached(derived, runs, run, end) for end in run.ends)
        ruler = RunScale(derived, run)
        for index in range(_PLACES_TRIED + 1 if room_m >= 0 and set(behind).isdisjoint(ahead) else 0):
            at_m = ruler.free(first_m + room_m * index / _PLACES_TRIED, first_m, first_m + room_m)
            if at_m is None:
                break
            parts = (
                behind + layout.stretches(run.start, at_m),
                ahead + layout.stretches(far, run.length_m - at_m),
            )
            before, beyond = (
                frozenset(pair.other.record.id for pair in side_by_side(derived, circuit, part))
                for part in parts
            )
            if before - beyond and beyond - before:
                found[before, beyond].append((run, at_m))
    middles = {halves: places[len(places) // 2] for halves, places in found.items()}
    return {halves: RunScale(derived, run).place(at_m) for halves, (run, at_m) in middles.items()}


def _reached(derived: Derived, runs: list[Run], cut: Run, start: End | None) -> list[Stretch]:
    """The track of the other runs that lies beyond one end of the run that is `cut`."""
    nodes, left, stretches = {start.node} if start else set(), [r for r in runs if r is not cut], []
    while run := next((r for r in left if any(end and end.node in nodes for end in r.ends)), None):
        left.remove(run)
        nodes |= {end.node for end in run.ends if end}
        stretches += derived.layout.stretches(run.start, run.length_m)
    return stretches


def _by_line(
    tuning: _Tuning, offered: dict[str, tuple[float, ...]], on_main: dict[int, list[str]], alike: list[_Pair]
) -> Iterator[_Tuning]:
    """For each two mains that share a frequency, one is retuned: first that with less of it."""
    for a, b, hz in dict.fromkeys((pair.main, pair.other_main, tuning[pair.circuit]) for pair in alike):
        at_hz = {main: [key for key in on_main[main] if tuning[key] == hz] for main in (b, a)}
        for main in sorted(at_hz, key=lambda main: len(at_hz[main]) / max(len(on_main[main]), 1)):
            choices = ((key, set(offered.get(key, ())) - {hz}) for key in at_hz[main])
            yield tuning | {key: min(others) for key, others in choices if others}


def _by_circuit(
    tuning: _Tuning,
    offered: dict[str, tuple[float, ...]],
    pairs: list[_Pair],
    partings: Mapping[str, Collection[_Halves]],
) -> tuple[_Tuning, list[tuple[str, _Halves]]]:
    """The fewest clashes, by the fewest of these cuts, with the fewest circuits retuned."""
    clauses, keys = Clauses(), sorted({key for pair in pairs for key in pair[2:]})
    # By circuit and frequency: "it works at this one".
    at: dict[str, dict[float | None, int]] = {}
    cuts: dict[tuple[str, _Halves], int] = {}
    for key in keys:
        choices = dict.fromkeys((tuning[key], *offered.get(key, ())))
        at[key] = {hz: clauses.variable(cost=hz != tuning[key]) for hz in choices}
        clauses.require(*at[key].values())
        # One that lies beside both halves is taken to need a cut too.
        own = {
            (key, (a, b)): clauses.variable(len(keys) * (1 + len(a & b))) for a, b in partings.get(key, ())
        }
        for one, another in combinations(own.values(), 2):
            clauses.require(-one, -another)
        cuts |= own
    beyond = {key: {hz: clauses.variable() for hz in at[key]} for key in keys if partings.get(key)}
    for literals in beyond.values():
        clauses.require(*literals.values())

    def facing(key: str, other: str, hz: float) -> int:
        """The part of a circuit that lies beside another works at this frequency."""
        away = [cuts[key, halves] for halves in partings.get(key, ()) if other in halves[1] - halves[0]]
        if not away:
            return at[key][hz]
        literal = clauses.variable()
        clauses.require(-at[key][hz], literal, *away)
        for cut in away:
            clauses.require(-cut, -beyond[key][hz], literal)
        return literal

    for a, b in sorted({tuple(sorted(pair[2:])) for pair in pairs}):
        give_up = clauses.demand()
        for hz in (hz for hz in at[a] if hz and hz in at[b]):
            clauses.require(-facing(a, b, hz), -facing(b, a, hz), give_up)
    choice = clauses.solve()
    tuned = tuning | {key: next(hz for hz in at[key] if choice.holds(at[key][hz])) for key in keys}
    return tuned, [cut for cut, literal in cuts.items() if choice.holds(literal)]


def _alike(tuning: _Tuning, pairs: list[_Pair]) -> list[_Pair]:
    return [pair for pair in pairs if tuning[pair.circuit] and tuning[pair.circuit] == tuning[pair.other]]


def _known_pairs(derived: Derived) -> list[_Pair]:
    return _pairs(derived, side_by_side)


def _possible_pairs(derived: Derived) -> list[_Pair]:
    return _pairs(derived, perhaps_side_by_side)


def _pairs(derived: Derived, beside: Callable[[Derived, TrackCircuit], list[MainPair]]) -> list[_Pair]:
    """Each two circuits once."""
    pairs: dict[frozenset[str], _Pair] = {}
    for pair in (pair for circuit in derived.circuits.all for pair in beside(derived, circuit)):
        ids = pair.circuit.record.id, pair.other.record.id
        mains = sorted((pair.main, pair.other_main))
        pairs.setdefault(frozenset(ids), _Pair(mains[0], mains[1], *ids))
    return sorted(pairs.values())
