"""A train stands at the feed: the transformer, the resistor and the fuse stay within their ratings."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np

from ...model.catalogue import Part
from ..network.fault_positions import name_end, place_of
from ..network.response import Response
from ..network.tolerances import Drift, drifted_stages, drifts
from ..network.two_ports import Numbers, Termination, two_port
from .outcome import Outcome

_UNITS = {"transformer": "VA", "resistor": "W", "fuse": "A"}
# The values that rate a part which names none.
_RATINGS = {"transformer": "feed_va", "resistor": "feed_resistor_w", "fuse": "fuse_a"}


class Load(NamedTuple):
    part: Part
    value: Numbers
    rating: float | None  # In the same unit.


def loads(
    feed: Termination, parts: tuple[Part, ...], changes: Mapping[str, Numbers] | None = None
) -> list[Load]:
    """At high supply with the rails shorted, each the highest over the tolerances."""
    each = [dict(_loads(feed, parts, drift, changes or {})) for drift in drifts(feed.values)]
    return [
        Load(
            part,
            np.max([by_part[part] for by_part in each], axis=0),
            feed.values.get(part.rating or _RATINGS[part.kind]),
        )
        for part in each[0]
    ]


def _loads(
    feed: Termination, parts: tuple[Part, ...], drift: Drift, changes: Mapping[str, Numbers]
) -> Iterator[tuple[Part, Numbers]]:
    hz, stages = feed.hz * drift.hz, drifted_stages(feed, drift, changes)
    volts = changes.get("feed_v", feed.values["feed_v"]) * feed.supply.high_volts
    amperes = volts * two_port(stages, hz).source
    source_va, source_a, watts = abs(volts * amperes), abs(amperes), {}
    for link, stage in zip(feed.chain, stages, strict=False):
        if stage.kind == "transformer":
            volts, amperes = volts / stage.ratio, amperes * stage.ratio
        elif stage.kind == "series":
            watts[link.ohm] = abs(amperes) ** 2 * stage.ohm
            volts = volts - amperes * stage.impedance(hz)
        else:
            watts[link.ohm] = abs(volts / stage.impedance(hz)) ** 2 * stage.ohm
            amperes = amperes - volts / stage.impedance(hz)
    for part in parts:
        value = {"transformer": source_va, "fuse": source_a, "resistor": watts.get(part.setting)}.get(
            part.kind
        )
        if value is not None:
            yield part, value


def study(response: Response) -> Outcome:
    derived, circuit, feed = response.network.derived, response.circuit, response.feed
    traction = any(derived.graph.spans[span].electrified for span in circuit.section.spans)
    where, place = f"a train at {name_end(derived, circuit.feeds[0])}", place_of(circuit.feeds[0])
    outcome, unknown = Outcome(), []
    for part, value, rating in loads(feed, feed.type.parts("feed", traction, circuit.section.length_m)):
        unit = _UNITS[part.kind]
        taken = f"the {part.kind} takes {value:.{1 if value < 100 else 0}f} {unit}"
        # A keyed current heats a slow fuse by a curve that the catalogue does not hold.
        if rating is None or (part.kind == "fuse" and feed.type.coding):
            unknown.append(taken)
            continue
        text = f"With {where}, {taken} at high supply, and is rated for {rating:g} {unit}."
        outcome.judge(
            float(value) / max(rating, 1e-12),
            text,
            text,
            False,
            where=f"the {part.kind}, with {where}",
            place=place,
            conditions="high supply",
            concern="availability",
        )
    # No plan can supply a rating that the type lacks, so that is not a test which could not be judged.
    unrated = f"With {where}, {' and '.join(unknown)}; the type gives no rating to judge that by."
    if outcome.margin is None:
        no_part = "The type lists no transformer, resistor or fuse at its feed."
        return Outcome.not_applicable(unrated if unknown else no_part)
    outcome.notes += [unrated] * bool(unknown)
    return outcome
