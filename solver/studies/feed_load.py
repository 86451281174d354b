"""A train stands at the feed: the transformer, the resistor and the fuse stay within their ratings."""

from collections.abc import Iterator, Mapping
from functools import partial
from typing import NamedTuple

import numpy as np

from ...model.catalogue import Part, keys
from ...model.core.messages import Message, listed, msg
from ..network.fault_positions import place_of
from ..network.response import Response
from ..network.tolerances import Drift, drifted_stages, drifts
from ..network.two_ports import Numbers, Termination, two_port
from .outcome import Outcome
from .phrases import together_with

# By the kind of part: its name, and the unit of its load.
_PARTS = {
    "transformer": (msg("the transformer"), "VA"),
    "resistor": (msg("the resistor"), "W"),
    "fuse": (msg("the fuse"), "A"),
}
# The values that rate a part which names none.
_RATINGS = {"transformer": keys.FEED_VA, "resistor": keys.FEED_RESISTOR_W, "fuse": keys.FUSE_A}


class Load(NamedTuple):
    """What one part takes: VA for a transformer, W for a resistor and A for a fuse."""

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
    volts = changes.get(keys.FEED_V, feed.values[keys.FEED_V]) * feed.supply.high_volts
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
    """Each part's load against its rating. A part with no rating gets a note."""
    derived, circuit, feed = response.network.derived, response.circuit, response.feed
    traction = any(derived.graph.spans[span].electrified for span in circuit.section.spans)
    train = msg("a train at {feed}", feed=derived.names.of(circuit.feeds[0]))
    outcome, unknown = Outcome(), []
    for load in loads(feed, feed.type.parts("feed", traction, circuit.section.length_m)):
        # A keyed current heats a slow fuse by a curve that the catalogue does not give.
        if load.rating is None or (load.part.kind == "fuse" and feed.type.coding):
            unknown.append(_taken(load))
            continue
        outcome.judge(
            float(load.value) / max(load.rating, 1e-12),
            partial(_overload, train, load),
            refinable=False,
            where=together_with(_PARTS[load.part.kind][0], train),
            place=place_of(circuit.feeds[0]),
            conditions=msg("high supply"),
            concern="availability",
        )
    # No plan can supply a rating that the type lacks, so that is not a test which could not be judged.
    if unknown:
        outcome.notes.append(
            msg(
                "With {train}, {loads}; the type gives no rating to judge that by.",
                train=train,
                loads=listed(unknown),
            )
        )
    if outcome.margin is None:
        no_part = msg("The type lists no transformer, resistor or fuse at its feed.")
        return Outcome.not_applicable(outcome.notes[0] if unknown else no_part)
    return outcome


def _taken(load: Load) -> Message:
    part, unit = _PARTS[load.part.kind]
    if load.value < 100:
        return msg("{part} takes {value:.1f} {unit}", part=part, value=float(load.value), unit=unit)
    return msg("{part} takes {value:.0f} {unit}", part=part, value=float(load.value), unit=unit)


def _overload(train: Message, load: Load) -> Message:
    return msg(
        "With {train}, {load} at high supply, and is rated for {rating:g} {unit}.",
        train=train,
        load=_taken(load),
        rating=load.rating,
        unit=_PARTS[load.part.kind][1],
    )
