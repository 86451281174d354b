"""What makes a circuit type or a rail profile unfit to solve. Each error comes as (place, cause)."""

from collections.abc import Iterator
from itertools import pairwise

from ..core.messages import Message, msg
from . import keys
from .records import CircuitType, Element, Part, RailProfile

ValidationErrors = Iterator[tuple[str, Message]]

_LARGEST = 1e9
_SMALLEST = 1e-6
# What the solver divides by.
_POSITIVE = (
    *(
        keys.PICK_UP,
        keys.DROP_AWAY,
        keys.WORKING_LIMIT,
        keys.TEST_SHUNT_OHM,
        keys.LOCAL_V,
        keys.RATED_LOCAL_V,
    ),
    *(keys.ARMATURE_HZ, keys.FILTER_Q, keys.ATB_ON_A, keys.ATB_OFF_A, keys.ATB_OFF_TRACTION_A),
)


def type_errors(kind: CircuitType) -> ValidationErrors:
    """What makes a circuit type unfit to solve."""
    values = kind.resolve()
    if not kind.frequencies_hz or not all(hz == 0 or 0.1 <= hz <= 1e5 for hz in kind.frequencies_hz):
        yield "frequencies_hz", msg("it needs one frequency or more, each 0 or from 0.1 to 100000 Hz")
    if 0 in kind.frequencies_hz and (len(kind.frequencies_hz) > 1 or kind.response == "phase" or kind.coded):
        yield "frequencies_hz", msg("steady direct current has no phase, no code and no second frequency")
    if kind.response == "polarity" and not kind.direct_current:
        yield "response", msg("a polarised relay needs direct current")
    if kind.bond and 0 in kind.frequencies_hz:
        yield "bond", msg("an impedance bond would short direct current")
    for name in kind.settings.keys() & kind.values.keys():
        yield f"values.{name}", msg("a setting has the same name")
    for name in ("", *(name for name in values if not name.isidentifier() or not name.isascii())):
        if name in values:
            yield (
                "values",
                msg("{name} is not a name of plain letters, digits and underscores", name=repr(name)),
            )
    yield from (
        ("values", msg("{name} is missing", name=name)) for name in _needed(kind) if name not in values
    )
    yield from _setting_errors(kind)
    chains = {"feed.chain": kind.feed.chain, "relay.chain": kind.relay.chain, "bond": kind.bond}
    parts = {"feed.parts": kind.feed.parts, "relay.parts": kind.relay.parts}
    if kind.coding:
        chains["coding.chain"] = kind.coding.chain
        parts |= {"coding.parts": kind.coding.parts, "coding.supply_parts": kind.coding.supply_parts}
        if not kind.coding.ends or ("relay" in kind.coding.ends and not kind.coding.chain):
            yield "coding", msg("it needs an end to be coded from, and for a relay end a chain")
    ratios = [element.ratio for chain in chains.values() for element in chain]
    for name, value in values.items():
        minimum = (
            -360.0
            if name.endswith("_deg")
            else _SMALLEST
            if name in (*_POSITIVE, *ratios, kind.level_ohm)
            else 0.0
        )
        maximum = 0.99 if name.endswith("_tolerance") else _LARGEST
        place = f"values.{name}" if name in kind.values else f"settings.{name}"
        lowest = kind.settings[name].minimum if name in kind.settings else value
        if not (minimum <= value <= maximum and minimum <= lowest):
            yield (
                place,
                msg(
                    "it must be from {minimum:g} to {maximum:g}, not {value:g}",
                    minimum=minimum,
                    maximum=maximum,
                    value=min(value, lowest),
                ),
            )
    if values.get(keys.DROP_AWAY, 0) > values.get(keys.PICK_UP, _LARGEST):
        yield "values.drop_away", msg("it must not be more than pick_up")
    for place, chain in chains.items():
        for index, element in enumerate(chain):
            yield from ((f"{place}[{index}]", cause) for cause in _element_errors(element, values))
    for role in ("feed", "relay"):
        if not any(element.kind == "series" for element in kind.chain(role)):
            yield f"{role}.chain", msg("it needs a series element, or it would short the rails")
        if not any(element.kind == "cable" for element in kind.chain(role)):
            yield f"{role}.chain", msg("it needs a cable, or the cable's resistance would be left out")
    if not kind.relay.chain or kind.relay.chain[0].kind != "series":
        yield "relay.chain", msg("it must begin with the relay's coil, as a series element")
    for place, end_parts in parts.items():
        for index, part in enumerate(end_parts):
            yield from ((f"{place}[{index}]", cause) for cause in _part_errors(part, kind))


def missing_from_copy(kind: CircuitType, original: CircuitType) -> ValidationErrors:
    """Without a limit or tolerance of its original, a copy would quietly be tested less."""
    chains = (
        original.feed.chain,
        original.relay.chain,
        original.bond,
        original.coding.chain if original.coding else (),
    )
    components = {
        name
        for chain in chains
        for element in chain
        for name in (element.ohm, element.mh, element.uf, element.ratio)
    }
    for name in sorted(original.resolve().keys() - kind.resolve().keys() - components):
        yield (
            "values",
            msg("{name} is missing; a copy of {original} keeps it", name=name, original=original.name),
        )


def _needed(kind: CircuitType) -> Iterator[str]:
    yield from (keys.FEED_V, keys.PICK_UP, keys.DROP_AWAY, keys.SUPPLY_TOLERANCE, keys.TEST_SHUNT_OHM)
    yield from filter(None, [kind.level_ohm])
    if kind.response == "phase":
        yield from (keys.LOCAL_V, keys.RATED_LOCAL_V, keys.LOCAL_LAG_DEG)
    if kind.bond:
        yield from (keys.TAP_OHM, keys.TAP_MH)
    if kind.coding:
        yield from (keys.ATB_ON_A, keys.ATB_OFF_A, keys.AXLE_OHM)
        yield from (keys.CODE_V, keys.CODE_PHASE_DEG) if "relay" in kind.coding.ends else ()


def _setting_errors(kind: CircuitType) -> ValidationErrors:
    for name, setting in kind.settings.items():
        if not 0 <= setting.minimum <= setting.default <= setting.maximum <= _LARGEST:
            yield f"settings.{name}", msg("its minimum, default and maximum must rise in that order, from 0")
        elif not max(_SMALLEST, setting.maximum / 1e5) <= setting.step <= max(setting.maximum, _SMALLEST):
            yield f"settings.{name}", msg("its step must be from a 100000th of its maximum to that maximum")
        elif not 0 <= setting.adjusted_from <= setting.maximum:
            yield f"settings.{name}", msg("adjusted_from must be from 0 to its maximum")


def _element_errors(element: Element, values: dict[str, float]) -> Iterator[Message]:
    given = {field: name for field in ("ohm", "mh", "uf", "ratio") if (name := getattr(element, field))}
    yield from (
        msg("there is no value or setting {name}", name=repr(name))
        for name in given.values()
        if name not in values
    )
    allowed = {"transformer": ("ratio",), "cable": ("ohm",)}.get(element.kind, ("ohm", "mh", "uf"))
    yield from (
        msg("a {kind} element has no {field}", kind=element.kind, field=field)
        for field in given
        if field not in allowed
    )
    if not given and element.kind != "cable":
        yield msg("it needs ratio") if element.kind == "transformer" else msg("it needs ohm or mh or uf")


def _part_errors(part: Part, kind: CircuitType) -> Iterator[Message]:
    for name in filter(None, (part.setting, part.rating)):
        if name not in kind.settings and name not in kind.values:
            yield msg("there is no value or setting {name}", name=repr(name))
    if not 1 <= part.windings <= 8 or not 0 <= part.over_m <= _LARGEST:
        yield msg("it needs from 1 to 8 windings, and a length that is not negative")


def profile_errors(profile: RailProfile) -> ValidationErrors:
    """What makes a rail profile unfit to solve."""
    loop = profile.loop
    if len(loop) < 2 or loop[0].hz != 0 or not all(a.hz < b.hz <= 1e5 for a, b in pairwise(loop)):
        yield (
            "loop",
            msg("it needs direct current (0 Hz) first, then one frequency or more, rising to 100000 Hz"),
        )
    for index, point in enumerate(loop):
        if not 1e-3 <= point.ohm_km <= 1e3:
            yield (
                f"loop[{index}].ohm_km",
                msg(
                    "it must be from {minimum:g} to {maximum:g}, not {value:g}",
                    minimum=0.001,
                    maximum=1000,
                    value=point.ohm_km,
                ),
            )
        if not (0 < point.degrees < 90 if point.hz else point.degrees == 0):
            yield f"loop[{index}].degrees", msg("it must be between 0 and 90, and 0 for direct current")
