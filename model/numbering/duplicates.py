"""Numbers that are used twice in one cabinet."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

from ..core.plan import Plan
from .register import CORES, TERMINALS, Fitted, fitted, normalised_label, register, transformer_of


class Use(NamedTuple):
    item: Fitted
    key: str
    label: str


class Clash(NamedTuple):
    cabinet: str
    what: str  # As a sentence names it: "terminal 3".
    uses: list[Use]
    unlike: bool = False  # They are different windings of a transformer that cannot serve them all.

    @property
    def key(self) -> str:
        """Which parts clash, whatever their numbers."""
        return "+".join(sorted(use.key for use in self.uses)) + ("/unlike" if self.unlike else "")


def clashes(plan: Plan) -> Iterator[Clash]:
    entries = register(plan)
    for cabinet, items in fitted(plan).items():
        slots: dict[tuple[str, ...], list[Use]] = defaultdict(list)
        transformers: dict[str, list[Use]] = defaultdict(list)
        for item in items:
            labels = entries[cabinet, item.end.id].labels
            for key in item.parts:
                slots["part", normalised_label(labels[key])].append(Use(item, key, labels[key]))
            for key in TERMINALS:
                slots["terminal", normalised_label(labels[key])].append(
                    Use(item, key, f"terminal {labels[key]}")
                )
            for key in CORES:
                core = Use(item, key, f"core {labels[key]} of cable {labels['cable']}")
                slots["core", normalised_label(labels["cable"]), normalised_label(labels[key])].append(core)
            for key in item.transformers:
                transformers[transformer_of(labels[key])].append(Use(item, key, labels[key]))
        yield from (Clash(cabinet, uses[0].label, uses) for uses in slots.values() if len(uses) > 1)
        for name, uses in transformers.items():
            labels = {normalised_label(use.label) for use in uses}
            if len(labels) == len(uses) > 1 and (name in labels or _unlike(uses)):
                yield Clash(cabinet, name, uses, unlike=True)


def _unlike(uses: list[Use]) -> bool:
    supplies = [use.item.supply for use in uses if use.item.supply]
    too_few = any(use.item.supply and use.item.parts[use.key].windings < len(uses) for use in uses)
    return too_few or any(a != b for a, b in combinations(supplies, 2))
