"""Numbers that are used twice in one cabinet."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

from ..core.messages import msg
from ..core.plan import Plan
from .register import CORES, TERMINALS, Fitted, fitted, normalised_label, register, transformer_of


class Use(NamedTuple):
    """One number that a feed or relay uses. `key` names the part, terminal or core."""

    item: Fitted
    key: str
    label: str


class Clash(NamedTuple):
    """One number, and all that use it in one cabinet."""

    cabinet: str
    what: str  # A label such as "R21", or a message such as "terminal 3".
    uses: list[Use]
    unlike: bool = False  # They are different windings of a transformer that cannot serve them all.

    @property
    def key(self) -> str:
        """Which parts clash, whatever their numbers."""
        return "+".join(sorted(use.key for use in self.uses)) + ("/unlike" if self.unlike else "")


def clashes(plan: Plan) -> Iterator[Clash]:
    """Each number that two parts, terminals or cores in one cabinet share."""
    entries = register(plan)
    for cabinet, items in fitted(plan).items():
        slots: dict[tuple[str, ...], list[Use]] = defaultdict(list)
        transformers: dict[str, list[Use]] = defaultdict(list)
        for item in items:
            labels = entries[cabinet, item.end.id].labels
            cable = normalised_label(labels["cable"])
            for keys, series in (
                (item.parts, ("part",)),
                (TERMINALS, ("terminal",)),
                (CORES, ("core", cable)),
            ):
                for key in keys:
                    slots[(*series, normalised_label(labels[key]))].append(Use(item, key, labels[key]))
            for key in item.transformers:
                transformers[transformer_of(labels[key])].append(Use(item, key, labels[key]))
        for uses in (uses for uses in slots.values() if len(uses) > 1):
            yield Clash(cabinet, _name(uses[0], entries[cabinet, uses[0].item.end.id].labels["cable"]), uses)
        for name, uses in transformers.items():
            labels = {normalised_label(use.label) for use in uses}
            if len(labels) == len(uses) > 1 and (name in labels or _unlike(uses)):
                yield Clash(cabinet, name, uses, unlike=True)


def _name(use: Use, cable: str) -> str:
    if use.key in CORES:
        return msg("core {number} of cable {cable}", number=use.label, cable=cable)
    return msg("terminal {number}", number=use.label) if use.key in TERMINALS else use.label


def _unlike(uses: list[Use]) -> bool:
    supplies = [use.item.supply for use in uses if use.item.supply]
    too_few = any(use.item.supply and use.item.parts[use.key].windings < len(uses) for use in uses)
    return too_few or any(a != b for a, b in combinations(supplies, 2))
