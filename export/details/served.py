"""What differs between nodes that share a drawing: names, kilometrage, circuits and destinations."""

from collections import defaultdict
from collections.abc import Iterator

from ...model.core.kilometres import format_km
from ...model.core.node_kinds import HANDED, SINGLE_SLIP, TURNOUT
from ...model.core.records import (
    Cabinet,
    CircuitEnd,
    Node,
    OnRail,
    OnTrack,
    Terminal,
    Track,
    Wire,
    kind_of,
    other,
)
from ...model.topology.derived import Derived
from ...model.topology.positions import Position
from ...model.topology.track_layout import Heading, forks, wanted_frog_m
from .contents import DetailContents
from .groups import DetailGroup, DetailSet
from .legs import DetailLeg
from .lists import place_text
from .strings import DetailWords
from .tables import DetailRow, DetailTable

_UNNAMED = "–"


def type_text(contents: DetailContents, words: DetailWords) -> str:
    """As in "Turnout 1:9, left-hand"."""
    node = contents.node
    text = f"{words(node.type)} 1:{words.figure(node.ratio)}"
    if node.type == SINGLE_SLIP:
        return f"{text}, {words('curve', '–'.join(next(iter(contents.curves))))}"
    return f"{text}, {words(f'{node.hand}_hand')}" if node.type == TURNOUT else text


def served_table(details: DetailSet, group: DetailGroup, words: DetailWords) -> DetailTable:
    rows, legs = [], group.members[0].legs
    for member in group.members:
        node, remarks = member.node, ". ".join(_remarks(details, member, words))
        circuits = "; ".join(f"{numeral}={c.name or _UNNAMED}" for numeral, c in member.circuits.items())
        cells = node.name or _UNNAMED, _kilometrage(member, words), circuits or words("none")
        leads = (_destination(details.derived, leg, words) for leg in member.legs.values())
        rows.append(DetailRow((*cells, *leads), node.id, leads=bool(remarks)))
        rows += [DetailRow((remarks,), node.id)] * bool(remarks)
    roles = {"A": "toe", "B": "straight", "C": "branch"} if len(legs) == 3 else {}
    names = (f"{letter} ({words(roles[letter])})" if roles else letter for letter in legs)
    headings = words("name"), words("km"), words("circuits"), *(words("leads_to", name) for name in names)
    return DetailTable(words("serves"), headings, rows)


def index_table(details: DetailSet, sheets: dict[int, int], words: DetailWords) -> DetailTable:
    """`sheets` has the first sheet of each drawing, by its number."""
    rows = []
    for member in details.members:
        node, number = member.node, details.number_of[member.node.id]
        km = _km(details.derived.positions.of_node(node), words)
        cells = node.name or _UNNAMED, type_text(member, words), km, str(number), str(sheets[number])
        rows.append(DetailRow(cells, node.id))
    headings = words("name"), words("type"), words("km"), words("detail", "").strip(), words("sheet")
    return DetailTable(words("index"), headings if rows else (), rows or [DetailRow((words("nothing"),))])


def _km(position: Position, words: DetailWords, decimals: int = 0) -> str:
    km = format_km(position.km, decimals=decimals)
    km = km if words.language == "en" else km.replace(".", ",")
    return " ".join(filter(None, (position.line.name, km, words("measured") * position.line.measured)))


def _kilometrage(member: DetailContents, words: DetailWords) -> str:
    """Of the datum, and the legs towards which it rises."""
    derived = member.derived
    position, first = derived.positions.of_node(member.node), derived.layout.first_leg(member.node)
    measured = next(leg for leg in member.legs.values() if leg.tracks[0][0] == first)
    sign = measured.sign if position.rising == first.up else -measured.sign
    towards = ", ".join(leg.letter for leg in member.legs.values() if leg.sign == sign)
    return f"{_km(position, words)}, {words('rising', towards)}"


def _node_text(derived: Derived, node: Node, words: DetailWords) -> str:
    return f"{words(node.type)} {node.name or _km(derived.positions.of_node(node), words)}"


def _destination(derived: Derived, leg: DetailLeg, words: DetailWords) -> str:
    names = dict.fromkeys(
        filter(None, (derived.plan.get(Track, start.track).name for start, _, _ in leg.tracks))
    )
    texts = [words("track", name) for name in list(names)[:1]]
    if leg.far:
        node = derived.plan.get(Node, leg.far.node)
        text = _node_text(derived, node, words) if node.name or forks(node) else words(node.type)
        if node.type == TURNOUT:
            text += f" ({words({'toe': 'toe', node.hand: 'branch'}.get(leg.far.port, 'straight'))})"
        texts.insert(0, f"{text}, {leg.length_m:.0f} m")
    return ", ".join(texts)


def _remarks(details: DetailSet, member: DetailContents, words: DetailWords) -> Iterator[str]:
    derived, node = details.derived, member.node
    keys = "type", *["hand"] * (node.type in HANDED), "ratio", "frog_m"
    if guessed := [words(key).lower() for key in keys if key in node.guessed]:
        yield words("guessed", ", ".join(guessed))
    if derived.layout.frog_m(node) < wanted_frog_m(node) - 0.005:
        yield words("squeezed")
    yield from (words("invalid", numeral) for numeral, c in member.circuits.items() if c.invalid_reason)
    shared: dict[str, list[tuple[str, str]]] = defaultdict(list)
    named: dict[str, list[str]] = defaultdict(list)
    cabinets: dict[str, list[str]] = defaultdict(list)
    for part in member.parts:
        record, others = part.record, details.elsewhere(member, part)
        if part.outside:
            yield words("goes", part.tag, _terminal(details, part.outside, words))
        elif part.kind == "substation":
            yield words("goes", part.tag, words("substation"))
        for each, same in others:
            detail = words("detail", details.number_of[each.node.id]).lower()
            shared[f"{detail} ({_node_text(derived, each.node, words)})"].append((part.tag, same.tag))
        if name := getattr(record, "name", ""):
            named[name].append(part.tag)
        if isinstance(record, CircuitEnd) and record.cabinet:
            cabinets[derived.plan.get(Cabinet, record.cabinet).name or _UNNAMED].append(part.tag)
    for where, pairs in shared.items():
        yield words("also", where, *(", ".join(tags) for tags in zip(*pairs, strict=True)))
    yield from (f"{words('name')} {name}: {', '.join(tags)}" for name, tags in named.items())
    yield from (f"{words('cabinet', name)}: {', '.join(tags)}" for name, tags in cabinets.items())


def _terminal(details: DetailSet, terminal: Terminal, words: DetailWords) -> str:
    """A cable's far end: as another detail dimensions it, or else by its kilometrage."""
    derived = details.derived
    if isinstance(terminal, OnRail):
        return _track_place(details, terminal, words)
    holder = derived.plan.objects[terminal.object]
    text = f"{words(kind_of(holder))} {getattr(holder, 'name', '')}".strip()
    if isinstance(holder, OnTrack):
        return f"{text}, {words('tap')}, {_track_place(details, holder, words)}"
    if isinstance(holder, Wire):
        rails = (_track_place(details, end, words) for end in (holder.a, holder.b) if isinstance(end, OnRail))
        return ", ".join(filter(None, (text, words("tap"), next(rails, ""))))
    return f"{text}, {words.metres(terminal.at_m)} m"


def _track_place(details: DetailSet, at: OnRail | OnTrack, words: DetailWords) -> str:
    derived, rail = details.derived, at.rail if isinstance(at, OnRail) else None
    for member in details.on_track.get(at.track, ()):
        if place := member.place(at.track, at.at_m, rail):
            detail = words("detail", details.number_of[member.node.id]).lower()
            return f"{_node_text(derived, member.node, words)} ({detail}), {place_text(place, words)}"
    position, track = derived.positions.at(at.track, at.at_m), derived.plan.get(Track, at.track)
    fars = (derived.layout.run(Heading(at.track, at.at_m, up))[1] for up in (False, True))
    ends = [_node_text(derived, derived.plan.get(Node, far.node), words) if far else _UNNAMED for far in fars]
    circuit = derived.circuits.of_section(derived.sections.at(at.track, at.at_m))
    texts = (
        words("track", track.name) if track.name else words("between", *ends),
        circuit and circuit.name and f"{words('circuit').lower()} {circuit.name}",
        _km(position, words, 2),
        rail and words(f"rail_{rail if position.rising else other(rail)}"),
    )
    return ", ".join(text for text in texts if text)
