"""Reads CSV and tab-separated text, as spreadsheets save it in any country."""

import csv
import io
import json
import os
import re
from collections.abc import Callable, Iterator
from itertools import islice

from ..core.errors import FileError
from ..core.messages import msg
from .cells import (
    MAX_CELLS,
    MAX_COLUMNS,
    MAX_ROWS,
    TOO_LARGE,
    Cell,
    CellRow,
    CellTable,
    LostValue,
    Remark,
    Worksheet,
)

# Excel's "CSV", "CSV (MS-DOS)" and "CSV (Macintosh)" in western Europe.
_CODE_PAGES = ("cp1252", "cp850", "mac_roman")
_USUAL_LETTERS = "æøåäöéëïüÆØÅÄÖµ²°Ω"
_HEADER_WITHIN = 200
_LINES_A_ROW = 20
_SEPARATOR = re.compile(r'"?sep=(.)"?[;,\t ]*', re.IGNORECASE)
_FORCED_TEXT = re.compile(r'="((?:[^"]|"")*)"')
_ERROR = re.compile(r"#(?:[A-ZÆØÅÄÖ/0. ]+[!?]|N/[AB]|N/B|I/T|#+)|Err:\d+|Fout:\d+", re.IGNORECASE)


def read_text(
    data: bytes, path: str | os.PathLike[str], encoding: str | None, headings_in: Callable[[CellRow], int]
) -> CellTable:
    """The separator is the declared one, or the one by which most headings are recognised."""
    text, notes = _decode(data, path, encoding)
    if "\0" in text:
        raise FileError(path, "is neither an XLSX workbook nor CSV text")
    lines = list(islice(io.StringIO(text, newline=None), MAX_ROWS + 1))
    if len(lines) > MAX_ROWS:
        raise FileError(path, TOO_LARGE)
    if lines and (declared := _SEPARATOR.fullmatch(lines[0].rstrip("\n"))) and declared[1] not in '" ':
        separator, lines[0] = declared[1], ""
    else:
        top = [line[:10_000] for line in islice(filter(str.strip, lines), _HEADER_WITHIN)]
        separator = max(";\t,|", key=lambda mark: max(map(headings_in, text_rows(top, mark)), default=0))
    counts = [line.count(separator) for line in lines]
    if sum(counts) > MAX_CELLS or max(counts, default=0) > MAX_COLUMNS:
        raise FileError(path, TOO_LARGE)
    return CellTable([Worksheet("", list(text_rows(lines, separator)))], notes)


def _decode(data: bytes, path: str | os.PathLike[str], encoding: str | None) -> tuple[str, list[Remark]]:
    marked = json.detect_encoding(data)
    name = encoding if encoding and marked == "utf-8" else marked
    try:
        text = data.decode(name)
        text.encode()  # Some codecs let half a surrogate pair through.
        return text.lstrip("\ufeff").rstrip("\x1a"), []
    except LookupError as error:
        raise FileError(path, f"the encoding {name!r} is not known") from error
    except ValueError as error:
        if encoding or marked != "utf-8":
            raise FileError(path, f"the text is not valid {name.removesuffix('-sig').upper()}") from error
    readings = {page: data.decode(page, "replace") for page in _CODE_PAGES}
    page = max(readings, key=lambda page: sum(map(readings[page].count, _USUAL_LETTERS)))
    note = Remark(
        "",
        msg(
            "the text is not UTF-8, and was read as {encoding}; check the letters in new names", encoding=page
        ),
    )
    return readings[page].rstrip("\x1a"), [note]


def text_rows(lines: list[str], separator: str) -> Iterator[CellRow]:
    """Each is parsed by itself, so that a stray quotation mark cannot swallow the rows below it."""
    at = number = 0
    while at < len(lines):
        number += 1
        window = lines[at : at + _LINES_A_ROW]
        padded = rf'(?<=")[ ]+(?={re.escape(separator)}|$)'
        trimmed = (re.sub(padded, "", line) if '" ' in line else line for line in window)
        reader = csv.reader(trimmed, delimiter=separator, skipinitialspace=True, strict=True)
        try:
            cells = [_cell(text.strip()) for text in next(reader, [])]
        except csv.Error:
            yield CellRow(number, [], msg("its quotation marks do not pair up, or a cell is too long"))
            at += 1
            continue
        at += max(reader.line_num, 1)
        if any(cells):
            yield CellRow(number, cells)


def _cell(text: str) -> Cell:
    if forced := _FORCED_TEXT.fullmatch(text):
        return forced[1].replace('""', '"').strip()
    if text.startswith("="):
        return LostValue(msg("it is a formula without a value; type the value itself"))
    return LostValue(msg("it holds the error {error}", error=text[:20])) if _ERROR.fullmatch(text) else text
