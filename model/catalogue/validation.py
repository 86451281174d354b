"""What makes a circuit type or a rail profile unfit to solve. Each fault comes as (place, cause)."""

from collections.abc import Iterator
from itertools import pairwise

from .records import CircuitType, Element, Part, RailProfile

Faults = Iterator[tuple[str, str]]

_LARGEST = 1e9
_LEAST = 1e-6
# What the solver divides by.
_POSITIVE = (
    *("pick_up", "drop_away", "working_limit", "test_shunt_ohm", "local_v", "rated_local_v"),
    *("armature_hz", "filter_q", "atb_on_a", "atb_off_a", "atb_off_traction_a"),
)


def type_faults(kind: CircuitType) -> Faults:
    values = kind.resolve()
    if not kind.frequencies_hz or not all(hz == 0 or 0.1 <= hz <= 1e5 for hz in kind.frequencies_hz):
        yield "frequencies_hz", "it needs one frequency or more, each 0 or from 0.1 to 100000 Hz"
    if 0 in kind.frequencies_hz and (len(kind.frequencies_hz) > 1 or kind.response == "phase" or kind.coded):
        yield "frequencies_hz", "steady direct current has no phase, no code and no second frequency"
    if kind.response == "polarity" and not kind.direct_current:
        yield "response", "a polarised relay needs direct current"
    if kind.bond and 0 in kind.frequencies_hz:
        yield "bond", "an impedance bond would short direct current"
    for name in kind.settings.keys() & kind.values.keys():
        yield f"values.{name}", "a setting has the same name"
    for name in ("", *(name for name in values if not name.isidentifier() or not name.isascii())):
        if name in values:
            yield "values", f"{name!r} is not a name of plain letters, digits and underscores"
    yield from (("values", f"{name} is missing") for name in _needed(kind) if name not in values)
    yield from _setting_faults(kind)
    chains = {"feed.chain": kind.feed.chain, "relay.chain": kind.relay.chain, "bond": kind.bond}
    parts = {"feed.parts": kind.feed.parts, "relay.parts": kind.relay.parts}
    if kind.coding:
        chains["coding.chain"] = kind.coding.chain
        parts |= {"coding.parts": kind.coding.parts, "coding.supply_parts": kind.coding.supply_parts}
        if not kind.coding.ends or ("relay" in kind.coding.ends and not kind.coding.chain):
            yield "coding", "it needs an end to be coded from, and for a relay end a chain"
    ratios = [link.ratio for chain in chains.values() for link in chain]
    for name, value in values.items():
        least = (
            -360.0
            if name.endswith("_deg")
            else _LEAST
            if name in (*_POSITIVE, *ratios, kind.level_ohm)
            else 0.0
        )
        most = 0.99 if name.endswith("_tolerance") else _LARGEST
        place = f"values.{name}" if name in kind.values else f"settings.{name}"
        lowest = kind.settings[name].minimum if name in kind.settings else value
        if not (least <= value <= most and least <= lowest):
            yield place, f"it must be from {least:g} to {most:g}, not {min(value, lowest):g}"
    if values.get("drop_away", 0) > values.get("pick_up", _LARGEST):
        yield "values.drop_away", "it must not be more than pick_up"
    for place, chain in chains.items():
        for index, link in enumerate(chain):
            yield from ((f"{place}[{index}]", cause) for cause in _link_faults(link, values))
    for role in ("feed", "relay"):
        if not any(link.kind == "series" for link in kind.chain(role)):
            yield f"{role}.chain", "it needs a series element, or it would short the rails"
        if not any(link.kind == "cable" for link in kind.chain(role)):
            yield f"{role}.chain", "it needs a cable, or the cable's resistance would be left out"
    if not kind.relay.chain or kind.relay.chain[0].kind != "series":
        yield "relay.chain", "it must begin with the relay's coil, as a series element"
    for place, listed in parts.items():
        for index, part in enumerate(listed):
            yield from ((f"{place}[{index}]", cause) for cause in _part_faults(part, kind))


def losses(kind: CircuitType, original: CircuitType) -> Faults:
    """Without a limit or tolerance of its original, a copy would quietly be tested less."""
    chains = (
        original.feed.chain,
        original.relay.chain,
        original.bond,
        original.coding.chain if original.coding else (),
    )
    components = {
        name for chain in chains for link in chain for name in (link.ohm, link.mh, link.uf, link.ratio)
    }
    for name in sorted(original.resolve().keys() - kind.resolve().keys() - components):
        yield "values", f"{name} is missing; a copy of {original.name} keeps it"


def _needed(kind: CircuitType) -> Iterator[str]:
    yield from ("feed_v", "pick_up", "drop_away", "supply_tolerance", "test_shunt_ohm")
    yield from filter(None, [kind.level_ohm])
    if kind.response == "phase":
        yield from ("local_v", "rated_local_v", "local_lag_deg")
    if kind.bond:
        yield from ("tap_ohm", "tap_mh")
    if kind.coding:
        yield from ("atb_on_a", "atb_off_a", "axle_ohm")
        yield from ("code_v", "code_phase_deg") if "relay" in kind.coding.ends else ()


def _setting_faults(kind: CircuitType) -> Faults:
    for name, setting in kind.settings.items():
        if not 0 <= setting.minimum <= setting.default <= setting.maximum <= _LARGEST:
            yield f"settings.{name}", "its minimum, default and maximum must rise in that order, from 0"
        elif not max(_LEAST, setting.maximum / 1e5) <= setting.step <= max(setting.maximum, _LEAST):
            yield f"settings.{name}", "its step must be from a 100000th of its maximum to that maximum"
        elif not 0 <= setting.adjusted_from <= setting.maximum:
            yield f"settings.{name}", "adjusted_from must be from 0 to its maximum"


def _link_faults(link: Element, values: dict[str, float]) -> Iterator[str]:
    given = {field: name for field in ("ohm", "mh", "uf", "ratio") if (name := getattr(link, field))}
    yield from (f"there is no value or setting {name!r}" for name in given.values() if name not in values)
    takes = {"transformer": ("ratio",), "cable": ("ohm",)}.get(link.kind, ("ohm", "mh", "uf"))
    yield from (f"a {link.kind} element has no {field}" for field in given if field not in takes)
    if not given and link.kind != "cable":
        yield f"it needs {' or '.join(takes)}"


def _part_faults(part: Part, kind: CircuitType) -> Iterator[str]:
    for name in filter(None, (part.setting, part.rating)):
        if name not in kind.settings and name not in kind.values:
            yield f"there is no value or setting {name!r}"
    if not 1 <= part.windings <= 8 or not 0 <= part.over_m <= _LARGEST:
        yield "it needs from 1 to 8 windings, and a length that is not negative"


def profile_faults(profile: RailProfile) -> Faults:
    loop = profile.loop
    if len(loop) < 2 or loop[0].hz != 0 or not all(a.hz < b.hz <= 1e5 for a, b in pairwise(loop)):
        yield "loop", "it needs direct current (0 Hz) first, then one frequency or more, rising to 100000 Hz"
    for index, point in enumerate(loop):
        if not 1e-3 <= point.ohm_km <= 1e3:
            yield f"loop[{index}].ohm_km", f"it must be from 0.001 to 1000, not {point.ohm_km:g}"
        if not (0 < point.degrees < 90 if point.hz else point.degrees == 0):
            yield f"loop[{index}].degrees", "it must be between 0 and 90, and 0 for direct current"
