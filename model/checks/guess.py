"""`guess`: values that an importer or the designer chose, and that nobody has confirmed."""

from collections import Counter
from collections.abc import Iterator

from ..core.messages import listed
from ..core.plan import natural_key
from ..core.records import Circuit, Node, Record, kind_of
from ..topology.derived import Derived
from ..topology.incremental import PositionEdit
from .finding import Finding, complaints

# By kind and field: what one is called, and what several are. In the order in which they bear on a verdict.
_NOUNS = {
    ("circuit", "type"): ("circuit type", "circuit types"),
    ("circuit", "frequency_hz"): ("circuit frequency", "circuit frequencies"),
    ("joint", "rail"): ("joint's rail", "joints' rails"),
    ("joint", "role"): ("joint's role", "joints' roles"),
    ("joint", "fouling"): ("fouling joint", "fouling joints"),
    ("track", "length_m"): ("track length", "track lengths"),
    ("track", "electrified"): ("track's electrification", "tracks' electrification"),
    ("node", "type"): ("crossing type", "crossing types"),
    ("node", "ratio"): ("junction angle", "junction angles"),
    ("node", "frog_m"): ("frog position", "frog positions"),
    ("node", "hand"): ("junction's hand", "junctions' hands"),
    ("neighbours", "side"): ("pair of neighbours", "pairs of neighbours"),
    ("signal", "direction"): ("signal direction", "signal directions"),
    ("level_crossing", "width_m"): ("level crossing width", "level crossing widths"),
}
_OTHER = ("other value", "other values")


def check(derived: Derived) -> Iterator[Finding]:
    header = derived.plan.header
    records = sorted((record for record in derived.plan.objects.values() if record.guessed), key=_order)
    counts = Counter(_NOUNS.get((kind_of(r), name), _OTHER) for r in records for name in r.guessed)
    rules, traction = (
        f"({header.rules})",
        "(none)" if header.traction == "none" else f"({header.traction.upper()})",
    )
    of_header = {"rules": f"the rule set {rules}", "traction": f"the traction {traction}"}
    parts = [text for name, text in of_header.items() if name in header.guessed]
    parts += (
        f"{count} {nouns[count > 1]}" for nouns in (*_NOUNS.values(), _OTHER) if (count := counts[nouns])
    )
    fields = {f"{kind_of(record)}.{name}" for record in records for name in record.guessed}
    fields |= {f"header.{name}" for name in header.guessed}
    if parts:
        message = (
            f"Still guessed: {listed(parts, len(parts))}. The verdicts rest on these guesses. "
            "Confirm or change them in Properties."
        )
        yield Finding(
            "guess",
            "info",
            message,
            tuple(record.id for record in records),
            remark=True,
            figures=complaints("guessed", *sorted(fields)),
        )


def near(derived: Derived, slide: PositionEdit) -> Iterator[object]:
    """A slide changes no mark."""
    return iter(())


def _order(record: Record) -> tuple[object, ...]:
    return not isinstance(record, Circuit), isinstance(record, Node), natural_key(record.id)
