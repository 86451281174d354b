"""The tables that belong to a drawing itself: its joints, cables, leads, parts and key."""

from collections import Counter
from collections.abc import Iterable
from itertools import groupby

from ..drawing.layers import RAIL_RETURN
from ..drawing.primitives import Primitive, Segment, Symbol
from .contents import DetailContents, DetailPart, LegPlace, centimetres
from .strings import DetailWords
from .symbols import PART_LAYERS, RAIL_MINUS, RAIL_PLUS, TAGS, part_block
from .tables import DetailRow, DetailTable


def drawing_tables(contents: DetailContents, words: DetailWords) -> list[DetailTable]:
    parts = parts_table(contents.parts, words, words("parts"))
    return [
        _joints(contents, words),
        _cables(contents, words),
        _leads(contents, words),
        parts._replace(rows=[*parts.rows, *[DetailRow((words("counted"),))] * bool(contents.parts)]),
        _key(contents, words),
    ]


def parts_table(parts: Iterable[DetailPart], words: DetailWords, title: str) -> DetailTable:
    """A joint counts for each rail that it cuts."""
    kinds = list(PART_LAYERS)
    counts = Counter((kinds.index(p.kind), p.length_m, p.doubled, p.is_cable) for p in parts)
    rows = []
    for (kind, length_m, doubled, is_cable), count in sorted(counts.items()):
        make = words("doubled", 2 * count) if doubled else words("single")
        text = words(kinds[kind]) + f", {words.figure(length_m)} m, {make}" * is_cable
        rows.append(DetailRow((f"{count} × {text}",)))
    return DetailTable(title, (), rows or [DetailRow((words("none"),))])


def place_text(place: LegPlace, words: DetailWords) -> str:
    """As in "C left 25.83"."""
    if place.tap:
        return f"{place.tap} {words('tap')}"
    return " ".join(filter(None, (place.leg, place.rail and words(place.rail), _distance(place, words))))


def _distance(place: LegPlace, words: DetailWords) -> str:
    text, rounded = words.metres(place.distance_m), centimetres(place.distance_m)
    if place.distance_m == rounded:
        return text
    return f"{text} {words('beyond_joint' if place.distance_m > rounded else 'before_joint')}"


def _by_kind(rows: list[tuple[DetailPart, tuple[str, ...]]], words: DetailWords) -> list[DetailRow]:
    """Under a line for each kind, which shows its symbol."""
    listed = []
    for kind, group in groupby(rows, key=lambda row: row[0].kind):
        members, layer = list(group), PART_LAYERS[kind]
        sample = _line(layer) if members[0][0].is_cable else Symbol(layer, "", part_block(kind), (0, 0))
        listed.append(DetailRow((words(kind),), sample=(sample,), leads=True, heads=True))
        listed += (DetailRow((part.tag, *cells), part.record.id) for part, cells in members)
    return listed


def _joints(contents: DetailContents, words: DetailWords) -> DetailTable:
    rows = [
        (
            p,
            (
                f"{p.place.leg} {words(p.place.rail)}",
                words.metres(p.place.distance_m),
                *map(str, contents.states_at(p.place)),
            ),
        )
        for p in contents.parts
        if p.is_joint and p.place.rail
    ]
    headings = words("number"), words("rail"), "m", words("near"), words("far")
    return DetailTable(words("joints"), headings, _by_kind(rows, words))


def _cables(contents: DetailContents, words: DetailWords) -> DetailTable:
    rows = []
    for cable in (part for part in contents.parts if part.is_cable):
        to = place_text(cable.to, words) if cable.to else words("outside")
        length = f"{'2 × ' * cable.doubled}{words.figure(cable.length_m)} m"
        rows.append((cable, (place_text(cable.place, words), to, length)))
    headings = words("number"), words("from"), words("to"), words("length")
    return DetailTable(words("cables"), headings, _by_kind(rows, words))


def _leads(contents: DetailContents, words: DetailWords) -> DetailTable:
    rows = []
    for part in (part for part in contents.parts if not part.is_cable and not part.is_joint):
        notes = (
            part.circuit,
            part.plus and f"+ {words(part.plus)}",
            part.through and words("through", part.through),
        )
        rows.append((part, (place_text(part.place, words), ", ".join(filter(None, notes)))))
    return DetailTable(
        words("leads"), (words("number"), f"{words('leg')}, m", words("circuit")), _by_kind(rows, words)
    )


def _line(layer: str, from_x: float = -4.5, to_x: float = 4.5) -> Primitive:
    return Segment(layer, "", ((from_x, 0), (to_x, 0)))


def _key(contents: DetailContents, words: DetailWords) -> DetailTable:
    states = {piece.state for piece in contents.pieces}
    entries: list[tuple[bool, str, tuple[Primitive, ...]]] = [
        (any(s.insulated for s in states), "key_insulated", (_line(RAIL_PLUS, to_x=0), _line(RAIL_MINUS, 0))),
        (any(s.circuit and not s.insulated for s in states), "key_return", (_line(RAIL_RETURN),)),
        (any(not s.circuit for s in states), "key_none", (_line(RAIL_RETURN),)),
        (any(s.circuit and not s.sign for s in states), "key_unknown", ()),
        (True, "key_frog", (Symbol("TURNOUTS", "", "DETAIL_FROG", (0, 0)),)),
        (any(p.is_cable for p in contents.parts), "key_bolt", (Symbol(TAGS, "", "DETAIL_BOLT", (0, 0)),)),
    ]
    return DetailTable(
        words("key"), (), [DetailRow((words(key),), sample=sample) for used, key, sample in entries if used]
    )
