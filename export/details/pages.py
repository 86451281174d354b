"""The detail drawings on paper: an index, and then each drawing with its tables."""

import math
from collections.abc import Iterator
from functools import cache, partial
from typing import NamedTuple

from ...model.core.node_kinds import SLIPS, TURNOUT
from ...model.core.plan import Plan
from ...model.core.records import Point
from ...model.rules import sheet_language
from ...model.topology.derived import derive
from ..drawing.extents import Box
from ..drawing.layers import RAIL_INSULATED
from ..drawing.primitives import Block, Drawing, Primitive, Segment, Symbol, Text, moved
from ..drawing.text_metrics import LINE_SPACING, TEXT_MM, text_width
from ..render.pdf_svg import Page, pdf_bytes, svg_bytes
from ..sheets import stacked
from ..sheets.border import FILING_MM, MARGIN_MM, PAPERS, framed, title_width, wrapped
from ..sheets.stamp import stamp_of
from .groups import DetailGroup, DetailSet
from .lists import drawing_tables, parts_table
from .picture import drawn, picture_box
from .served import index_table, served_table, type_text
from .strings import DetailWords
from .symbols import BLOCKS, COLOURS, DETAIL_LAYERS, LEGS, RAIL_MINUS, RAIL_PLUS, WORDS
from .tables import DetailTable, TableFlow

_INSET_MM = 3.0
_COLUMN_MM = 85.0  # The least width of a list.
_HEADING_MM = 5.0
_ARROW_MM = 30.0
_ZOOMS = (1.4, 1.0)
_NAMES_IN_HEADING = 60  # Letters.

Size = tuple[float, float]


class _Leaf(NamedTuple):
    """A page before it has its number."""

    name: str
    size: Size
    primitives: list[Primitive]
    blocks: dict[str, Block]


class _PageLayout(NamedTuple):
    """A drawing's page without its picture, and the tables that it has no room for."""

    size: Size
    datum: Point  # Where the picture's origin goes.
    primitives: list[Primitive]
    wide: list[DetailTable]
    lists: list[DetailTable]


def detail_pages(plan: Plan) -> list[Page]:
    """The index and the drawings, in the language of the sheets. It rates the plan, for the stamp."""
    details, words = DetailSet(derive(plan)), DetailWords(sheet_language(plan.header))
    binder = _Binder(plan, details, words)
    drawings = {group.number: binder.drawing(group) for group in details.groups}
    index: list[_Leaf] = []
    # The index gives sheet numbers, which follow from its own length.
    length = 0
    while not index or len(index) > length:
        length = max(len(index), 1)
        sheets, number = {}, length + 1
        for key, own in drawings.items():
            sheets[key], number = number, number + len(own)
        index = binder.index(sheets)
    leaves, stamp, pages = [*index, *(leaf for own in drawings.values() for leaf in own)], stamp_of(plan), []
    for number, leaf in enumerate(leaves, 1):
        border = framed(plan, leaf.name, *leaf.size, number, len(leaves), stamp).drawing
        primitives, blocks = (*leaf.primitives, *border.primitives), BLOCKS | leaf.blocks | border.blocks
        pages.append(
            Page(leaf.name, *leaf.size, Drawing(primitives, blocks, border.layers | DETAIL_LAYERS), COLOURS)
        )
    return pages


def details_pdf(plan: Plan) -> bytes:
    """The detail drawings as one PDF."""
    return pdf_bytes(detail_pages(plan), plan.header.title)


def details_svg(plan: Plan) -> bytes:
    """The detail drawings as one SVG, under each other."""
    return svg_bytes(stacked(detail_pages(plan), plan.header.title))


def details_dxf(plan: Plan) -> bytes:
    """The detail drawings as one DXF, with a layout for each sheet."""
    from ..dxf.writer import pages_dxf_bytes  # ezdxf is slow to load.

    layer_map = dict(plan.header.layer_map)
    if RAIL_INSULATED in layer_map:
        layer_map |= dict.fromkeys((RAIL_PLUS, RAIL_MINUS), layer_map[RAIL_INSULATED])
    return pages_dxf_bytes(detail_pages(plan), layer_map)


class _Binder:
    """Sets drawings and tables on pages."""

    def __init__(self, plan: Plan, details: DetailSet, words: DetailWords) -> None:
        self.plan, self.details, self.words = plan, details, words
        self._area = cache(self._free_area)

    def index(self, sheets: dict[int, int]) -> list[_Leaf]:
        words = self.words
        tables = [index_table(self.details, sheets, words)]
        tables += [parts_table(self.details.distinct_parts(), words, words("totals"))] * bool(sheets)
        return list(self._table_pages(words("index"), words("details"), [], tables, 2 * _COLUMN_MM))

    def drawing(self, group: DetailGroup) -> list[_Leaf]:
        """On the smallest paper that holds the picture and its lists, with the picture as large as fits."""
        words, first = self.words, group.members[0]
        name, names = (
            words("detail", group.number),
            ", ".join(filter(None, (m.node.name for m in group.members))),
        )
        heading = f"{name}. {type_text(first, words)}" + f": {names}" * (0 < len(names) <= _NAMES_IN_HEADING)
        served, lists = served_table(self.details, group, words), drawing_tables(first, words)
        boxes = {zoom: picture_box(first, words, zoom) for zoom in _ZOOMS}
        papers, page = self._papers(boxes[1.0]), partial(self._drawing_page, name, heading, first.node.type)
        tries = (
            (page(size, box, wide, lists), zoom, wide)
            for size in papers[:2]
            # One node's row belongs on the sheet of its drawing. A long table may follow on the next.
            for wide in ([served], [])[: len(group.members)]
            for zoom, box in boxes.items()
            if size in self._papers(box)
        )
        fitting = (
            (layout._replace(wide=[] if wide else [served]), zoom)
            for layout, zoom, wide in tries
            if not layout.wide and not layout.lists
        )
        layout, zoom = next(fitting, None) or (page(papers[0], boxes[1.0], [served], lists), 1.0)
        picture = drawn(first, words, zoom=zoom).drawing
        primitives = [*(moved(each, *layout.datum) for each in picture.primitives), *layout.primitives]
        name_on = f"{name}, {words('continued')}"
        if following := list(self._table_pages(name_on, heading, layout.wide, layout.lists, _COLUMN_MM)):
            at = layout.size[0] - MARGIN_MM, MARGIN_MM - 3
            primitives.append(Text(WORDS, "", words("runs_on"), at, align="right"))
        return [_Leaf(name, layout.size, primitives, picture.blocks), *following]

    def _drawing_page(
        self,
        name: str,
        heading: str,
        node_type: str,
        size: Size,
        box: Box,
        wide: list[DetailTable],
        lists: list[DetailTable],
    ) -> _PageLayout:
        """The heading, room for a picture that takes `box`, the `wide` tables, and then the lists."""
        left, bottom, right, _ = area = self._area(name, size)
        primitives, top = self._heading(heading, node_type, area)
        datum, continued = ((left + right - box[0] - box[2]) / 2, top - box[3]), self.words("continued")
        top -= box[3] - box[1]
        across = TableFlow([(left, bottom, right, top)], continued, parting=False)
        wide = across.add(wide)
        columns = self._columns(size, (left, bottom, right, top - across.used_mm), _COLUMN_MM)
        flow = TableFlow(columns, continued, parting=False)
        if rest := flow.add(lists):
            rest = (flow := TableFlow(columns, continued)).add(lists)
        return _PageLayout(size, datum, primitives + across.primitives + flow.primitives, wide, rest)

    def _papers(self, box: Box) -> list[Size]:
        """Those that hold a picture above the title block, smallest first. A crowd may need more than A0."""
        _, foot, _, _ = self._area("", PAPERS["A3"])
        width, height = box[2] - box[0] + FILING_MM + MARGIN_MM + 2 * _INSET_MM, box[3] - box[1] + foot + 40
        fitting: list[Size] = [
            s for s in PAPERS.values() if s != PAPERS["A4"] and s[0] >= width and s[1] >= height
        ]
        return fitting or [(math.ceil(max(width, PAPERS["A0"][0])), math.ceil(max(height, PAPERS["A0"][1])))]

    def _free_area(self, name: str, size: Size) -> Box:
        left, bottom, right, top = framed(self.plan, name, *size).area
        return left + _INSET_MM, bottom + 1, right - _INSET_MM, top - 1

    def _columns(self, size: Size, area: Box, least_mm: float) -> list[Box]:
        """Those beside the title block reach the foot of the page."""
        left, bottom, right, top = area
        split = size[0] - MARGIN_MM - title_width(self.plan)
        boxes: list[Box] = []
        for start, end, foot in ((left, split, MARGIN_MM + 1), (split, right + _INSET_MM, bottom)):
            count = int((end - start) // least_mm)
            xs = [start + (end - start) * index / max(count, 1) for index in range(count + 1)]
            boxes += ((xs[index], foot, xs[index + 1] - _INSET_MM, top) for index in range(count))
        return boxes

    def _heading(self, heading: str, node_type: str, area: Box) -> tuple[list[Primitive], float]:
        """The title, and for a drawing how to read it. Gives the y at which it ends."""
        left, _, right, y = area
        words, primitives = self.words, list[Primitive]()
        blocks, beside = [(heading, _HEADING_MM)], 0.0
        if node_type:
            beside = text_width(words("looking")) + _ARROW_MM + 8
            primitives += (
                Text(WORDS, "", words("looking"), (right - _ARROW_MM - 3, y - 4.5), align="right"),
                Segment(LEGS, "", ((right - _ARROW_MM, y - 4.5), (right - 1, y - 4.5))),
                Symbol(LEGS, "", "DETAIL_ARROW", (right, y - 4.5)),
            )
            datum = words("from_toe" if node_type == TURNOUT else "from_middle")
            blocks.append((f"{datum} {words('check_toes' if node_type in SLIPS else 'check_frog')}", TEXT_MM))
        for text, height in blocks:
            for line in wrapped(text, right - left - beside * (height > TEXT_MM), height):
                primitives.append(
                    Text(WORDS, "", line, (left, y - LINE_SPACING * height / 2), height, align="left")
                )
                y -= LINE_SPACING * height
        return primitives, y

    def _table_pages(
        self, name: str, heading: str, wide: list[DetailTable], narrow: list[DetailTable], least_mm: float
    ) -> Iterator[_Leaf]:
        """A3 pages of tables alone: first those that take the whole width, then those in columns."""
        size, continued = PAPERS["A3"], self.words("continued")
        while wide or narrow:
            left, bottom, right, _ = area = self._area(name, size)
            primitives, top = self._heading(heading, "", area)
            across = TableFlow([(left, bottom, right, top)], continued)
            if not (wide := across.add(wide, forced=True)):
                flow = TableFlow(
                    self._columns(size, (left, bottom, right, top - across.used_mm), least_mm), continued
                )
                narrow = flow.add(narrow, forced=not across.primitives)
                primitives += flow.primitives
            yield _Leaf(name, size, primitives + across.primitives, {})
