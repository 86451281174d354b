"""Rules out, before any search, a circuit that is too long for every setting of its type.

It errs one way only: what it lets through may still fail, as by a broken rail or a neighbour.
"""

from collections.abc import Mapping
from functools import lru_cache

from ...model.catalogue import CircuitType, circuit_types, keys, rail_profile, track_data
from ...model.core.plan import Plan
from ...model.core.records import Definition, Header, LevelCrossing, Track
from ...model.topology.circuits import TrackCircuit
from ...model.topology.derived import Derived
from ...model.topology.feed_paths import ways_to_relays
from ...model.topology.sections import Section
from ...model.topology.track_layout import forks
from ..network.conditions import wet_ballast_ohm_km
from ..network.data_range import beyond_rail_data
from ..network.two_ports import unusable_value
from .lone_line import STEP_M, LoneLine, Surroundings

# Branches, further bonds and further relays make a line uneven. Only this share of its length then counts.
_UNEVEN = 0.6


def is_hopeless(derived: Derived, circuit: TrackCircuit) -> bool:
    """Whether no setting can make this circuit both pick up and show the test shunt, bonded yet or not."""
    kind, hz, ends = circuit.type, circuit.frequency_hz, (*circuit.feeds, *circuit.relays)
    if kind is None or hz is None or any(_entered(kind, end.settings) for end in ends):
        return False
    ways = ways_to_relays(derived.graph, circuit) if circuit.invalid_reason is None else ()
    if not ways:
        return beyond_type(derived, circuit.section, kind, hz, circuit.record.settings)
    # With series bonding the signal rail is longer than the track, but it is the track that leaks.
    reach_m = min(max(way.length_m for way in ways), circuit.section.length_m)
    sides = 2 if kind.feed_at == "centre" else 1
    even = len(circuit.relays) == sides and abs(sides * reach_m / circuit.section.length_m - 1) < 0.05
    return _beyond(derived, circuit.section, kind, hz, circuit.record.settings, reach_m, even)


def beyond_type(
    derived: Derived,
    section: Section,
    kind: CircuitType,
    hz: float | None = None,
    settings: Mapping[str, float] | None = None,
) -> bool:
    """As `is_hopeless`, for a section that is still to be bonded as this type. Without `hz`, at any."""
    plain = [span for span in section.spans if not derived.graph.spans[span].node]
    branches = any(map(forks, section.nodes))
    runs = derived.graph.connected_runs(plain, over_boundaries=False) if branches else [section.spans]
    run_m = max((sum(derived.graph.spans[span].length_m for span in run) for run in runs), default=0.0)
    # A feed that was entered may stand anywhere, and at best in the middle.
    reach_m = run_m / 2 if kind.feed_at == "centre" or section.feeds else run_m
    even = not section.feeds and not section.relays
    frequencies = kind.frequencies_hz if hz is None else (hz,)
    return all(_beyond(derived, section, kind, each, settings or {}, reach_m, even) for each in frequencies)


def length_bound_m(
    derived: Derived,
    kind: CircuitType,
    hz: float | None = None,
    section: Section | None = None,
    settings: Mapping[str, float] | None = None,
) -> float:
    """The length of plain track from which no setting works, on a section's rails or else the type's own."""
    frequencies = kind.frequencies_hz if hz is None else (hz,)
    lines = [line for each in frequencies for line in _lines(derived, section, kind, each, settings or {})]
    reach_m = max((line.bound_m for line in lines), default=float("inf"))
    return 2 * reach_m if kind.feed_at == "centre" else reach_m


def is_likely_to_work(
    derived: Derived, section: Section, kind: CircuitType, hz: float, length_m: float
) -> bool:
    """Whether so much plain track is likely to pass, on this section's rails. This is no bound."""
    reach_m = length_m / 2 if kind.feed_at == "centre" else length_m
    return all(line.can_work(reach_m) for line in _lines(derived, section, kind, hz, {}, likely=True))


def likely_length_m(
    derived: Derived, section: Section, kind: CircuitType, hz: float, settings: Mapping[str, float]
) -> float:
    """How much plain track is likely to pass at most, on this section's rails. This is no bound."""
    lines = _lines(derived, section, kind, hz, settings, likely=True)
    reach_m = min((line.bound_m - STEP_M for line in lines), default=float("inf"))
    return 2 * reach_m if kind.feed_at == "centre" else reach_m


def _beyond(
    derived: Derived,
    section: Section,
    kind: CircuitType,
    hz: float,
    settings: Mapping[str, float],
    reach_m: float,
    even: bool,
) -> bool:
    even = even and len(section.bonds) <= 2 and not any(map(forks, section.nodes))
    for crossing in derived.cached(_drier_crossings).get(section.index, ()):
        reach_m -= crossing.width_m
    lines = _lines(derived, section, kind, hz, settings)
    return bool(lines) and not any(line.can_work(reach_m if even else _UNEVEN * reach_m) for line in lines)


def _drier_crossings(derived: Derived) -> dict[int, list[LevelCrossing]]:
    """By section, and its neighbours, into which one may reach."""
    found: dict[int, list[LevelCrossing]] = {}
    for crossing in derived.plan.all(LevelCrossing):
        if (crossing.ballast_ohm_km or 0.0) > wet_ballast_ohm_km(derived):
            section = derived.sections.at(crossing.track, crossing.at_m)
            for index in {section.index, *section.neighbours}:
                found.setdefault(index, []).append(crossing)
    return found


def _entered(kind: CircuitType, settings: Mapping[str, float]) -> dict[str, float]:
    """Those that the adjuster leaves as they are."""
    chosen = {name for name, setting in kind.settings.items() if setting.adjusted} | {kind.level_ohm}
    return {
        name: value for name, value in settings.items() if name not in chosen or _is_odd(kind, name, value)
    }


def _is_odd(kind: CircuitType, name: str, value: float) -> bool:
    """Whether it is relay equipment of which the type does not know."""
    setting = kind.settings.get(name)
    return setting is None or not (setting.adjusted or setting.minimum <= value <= setting.maximum)


def _lines(
    derived: Derived,
    section: Section | None,
    kind: CircuitType,
    hz: float,
    settings: Mapping[str, float],
    likely: bool = False,
) -> list[LoneLine]:
    """One for each rail profile in the section. None if the values or the rail's data do not serve."""
    plan, header = derived.plan, derived.plan.header
    tracks = (
        plan.objects.get(derived.graph.spans[span].track) for span in (section.spans if section else ())
    )
    names = {track.rail_profile or kind.rail_profile for track in tracks if isinstance(track, Track)}
    of_plan = {} if header.supply_tolerance is None else {keys.SUPPLY_TOLERANCE: header.supply_tolerance}
    entered = tuple(sorted((of_plan | _entered(kind, settings)).items()))
    electrified = section is not None and derived.sections.is_electrified(section)
    around = Surroundings(track_data().values[keys.EARTH_LEAKAGE_S_KM].value, electrified) if likely else None
    lines = [
        _line(header.definitions, kind.name, entered, hz, name, wet_ballast_ohm_km(derived), around)
        for name in sorted(names or {kind.rail_profile})
    ]
    return [] if None in lines else list(filter(None, lines))


@lru_cache(maxsize=128)
def _line(
    definitions: tuple[Definition, ...],
    type_name: str,
    entered: tuple[tuple[str, float], ...],
    hz: float,
    rail_name: str,
    wet_ohm_km: float,
    surroundings: Surroundings | None,
) -> LoneLine | None:
    plan = Plan(header=Header(definitions=definitions))
    kind, rail = circuit_types(plan)[type_name], rail_profile(rail_name, plan) or track_data().profiles[0]
    values = kind.resolve(dict(entered))
    if unusable_value(values, kind) or beyond_rail_data(rail, hz, hz):
        return None
    return LoneLine(kind, values, hz, rail, wet_ohm_km, surroundings)
