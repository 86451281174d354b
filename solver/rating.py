"""Rates every circuit of a plan: the studies on the whole network, and a verdict with its reasons."""

from collections.abc import Iterator
from typing import Literal

import numpy as np
from msgspec import Struct

from ..model.circuits import TrackCircuit
from ..model.derived import derive
from ..model.layout import Stretch
from ..model.plan import Plan
from ..model.progress import Progress, silent
from .conditions import sweep
from .network import Network
from .reduction import Reduction
from .response import Response, responses
from .scope import assumed_values, obstacle
from .studies import STUDIES

Verdict = Literal["pass", "marginal", "fail", "unrated"]

_FINE = 6  # How many times closer the steps of ballast are in a second search.


class Rating(Struct, frozen=True, kw_only=True):
    """A figure is None where it was not judged."""

    circuit_id: str
    name: str
    verdict: Verdict
    reasons: tuple[str, ...] = ()  # Why it does not pass, the gravest first.
    pickup_margin: float | None = None  # The weakest relay's level over its pick-up, at worst.
    drop_shunt_ohm: float | None = None
    broken_rail_coverage: float | None = None
    assumed: tuple[str, ...] = ()  # The names of the assumed values that it rests on.
    notes: tuple[str, ...] = ()  # These do not bear on the verdict.
    worst_shunt: Stretch | None = None
    missed_breaks: tuple[Stretch, ...] = ()


def rate(plan: Plan, progress: Progress = silent) -> list[Rating]:
    """One rating for each circuit, in the order of their ids."""
    progress(0.0, "Building the network")
    derived = derive(plan)
    circuits = derived.circuits.all
    ratings = {c.record.id: _unrated(c, reason) for c in circuits if (reason := obstacle(derived, c))}
    waiting = [circuit for circuit in circuits if circuit.record.id not in ratings]
    reduction = Reduction(Network(derived))
    for density, start, end in ((1, 0.1, 0.8), (_FINE, 0.8, 1.0)):
        again: list[TrackCircuit] = []
        for done, response in enumerate(responses(reduction, waiting, sweep(derived, density))):
            progress(start + (end - start) * done / len(waiting), f"Rating {response.circuit.name}")
            ratings[response.circuit.record.id], close = _judge(response)
            if close:
                again.append(response.circuit)
        waiting = again
    progress(1.0, "Rated")
    return [ratings[circuit.record.id] for circuit in circuits]


def _unrated(circuit: TrackCircuit, cause: str) -> Rating:
    reasons = (f"It cannot be rated: {cause}.",)
    return Rating(circuit_id=circuit.record.id, name=circuit.name, verdict="unrated", reasons=reasons)


def _judge(response: Response) -> tuple[Rating, bool]:
    """The rating, and whether a finer search could make it worse."""
    circuit = response.circuit
    with np.errstate(all="ignore"):
        outcomes = [study(response) for study in STUDIES]
    figures = {name: value for outcome in outcomes for name, value in outcome.figures.items()}
    if not np.isfinite([value for value in figures.values() if isinstance(value, float)]).all():
        return _unrated(circuit, "its network has no finite solution"), False
    failures = [text for outcome in outcomes for text in outcome.failures]
    doubts = [*(text for outcome in outcomes for text in outcome.doubts), *_doubtful_settings(response)]
    rating = Rating(
        circuit_id=circuit.record.id,
        name=circuit.name,
        verdict="fail" if failures else "marginal" if doubts else "pass",
        reasons=tuple(dict.fromkeys(failures + doubts)),
        assumed=assumed_values(circuit),
        notes=(*(text for outcome in outcomes for text in outcome.notes), *_replaced_values(response)),
        **figures,
    )
    return rating, any(outcome.close for outcome in outcomes)


def _entered(circuit: TrackCircuit) -> list[tuple[str, float]]:
    holders = (circuit.record, *circuit.feeds, *circuit.relays)
    return sorted({item for holder in holders for item in holder.settings.items()})


def _doubtful_settings(response: Response) -> Iterator[str]:
    for name, value in _entered(response.circuit):
        setting = response.feed.type.settings.get(name)
        if setting and not setting.minimum <= value <= setting.maximum:
            limits = f"{setting.minimum:g} to {setting.maximum:g} {setting.unit}"
            yield f"The setting {name} = {value:g} is outside the type's range of {limits}."


def _replaced_values(response: Response) -> Iterator[str]:
    kind = response.feed.type
    for name, value in _entered(response.circuit):
        if name in kind.values:
            yield f"{name} = {value:g} replaces the catalogue's {kind.values[name].value:g}."
        elif name not in kind.settings:
            yield f"{kind.name} has no setting {name}, so it is ignored."
