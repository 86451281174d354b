"""`guess`: values that an importer or the designer chose, and that nobody has confirmed."""

from collections import Counter
from collections.abc import Callable, Iterator

from ..core.messages import Message, listed, msg, msg_plural
from ..core.plan import natural_key
from ..core.records import Circuit, Node, Record, kind_of
from ..topology.derived import Derived
from ..topology.incremental import PositionEdit
from .finding import Finding, complaints

# By kind and field: the words for a number of such guesses. In the order in which they bear on a verdict.
_COUNTS: dict[tuple[str, str], Callable[[int], Message]] = {
    ("circuit", "type"): lambda n: msg_plural("{count} circuit type", "{count} circuit types", n),
    ("circuit", "frequency_hz"): lambda n: msg_plural(
        "{count} circuit frequency", "{count} circuit frequencies", n
    ),
    ("substation", "to"): lambda n: msg_plural(
        "{count} proposed substation connection", "{count} proposed substation connections", n
    ),
    ("joint", "rail"): lambda n: msg_plural("{count} joint's rail", "{count} joints' rails", n),
    ("joint", "role"): lambda n: msg_plural("{count} joint's role", "{count} joints' roles", n),
    ("joint", "fouling"): lambda n: msg_plural("{count} fouling joint", "{count} fouling joints", n),
    ("track", "length_m"): lambda n: msg_plural("{count} track length", "{count} track lengths", n),
    ("track", "electrified"): lambda n: msg_plural(
        "{count} track's electrification", "{count} tracks' electrification", n
    ),
    ("node", "type"): lambda n: msg_plural("{count} crossing type", "{count} crossing types", n),
    ("node", "ratio"): lambda n: msg_plural("{count} junction angle", "{count} junction angles", n),
    ("node", "frog_m"): lambda n: msg_plural("{count} frog position", "{count} frog positions", n),
    ("node", "hand"): lambda n: msg_plural("{count} junction's hand", "{count} junctions' hands", n),
    ("neighbours", "side"): lambda n: msg_plural(
        "{count} pair of neighbours", "{count} pairs of neighbours", n
    ),
    ("flyover", "over"): lambda n: msg_plural("{count} flyover", "{count} flyovers", n),
    ("signal", "direction"): lambda n: msg_plural("{count} signal direction", "{count} signal directions", n),
    ("level_crossing", "width_m"): lambda n: msg_plural(
        "{count} level crossing width", "{count} level crossing widths", n
    ),
}


def check(derived: Derived) -> Iterator[Finding]:
    header = derived.plan.header
    records = sorted((record for record in derived.plan.objects.values() if record.guessed), key=_order)
    counts = Counter((kind_of(record), name) for record in records for name in record.guessed)
    parts: list[Message] = []
    if "rules" in header.guessed:
        parts.append(msg("the rule set ({name})", name=header.rules))
    if "traction" in header.guessed:
        traction = msg("none") if header.traction == "none" else header.traction.upper()
        parts.append(msg("the traction ({traction})", traction=traction))
    parts += (words(counts[key]) for key, words in _COUNTS.items() if counts[key])
    if others := sum(count for key, count in counts.items() if key not in _COUNTS):
        parts.append(msg_plural("{count} other value", "{count} other values", others))
    fields = {f"{kind_of(record)}.{name}" for record in records for name in record.guessed}
    fields |= {f"header.{name}" for name in header.guessed}
    if parts:
        message = msg(
            "Still guessed: {guesses}. The verdicts rest on these guesses. Confirm or change them "
            "in Properties.",
            guesses=listed(parts, len(parts)),
        )
        yield Finding(
            "guess",
            "info",
            message,
            tuple(record.id for record in records),
            remark=True,
            figures=complaints("guessed", *sorted(fields)),
        )


def affected_inputs(derived: Derived, edit: PositionEdit) -> Iterator[object]:
    """Nothing: a move changes no guess."""
    return iter(())


def _order(record: Record) -> tuple[object, ...]:
    return not isinstance(record, Circuit), isinstance(record, Node), natural_key(record.id)
