"""The plan file: versioned UTF-8 JSON, one object a line in a stable order."""

import json
import os
import reprlib
from collections.abc import Iterable
from itertools import chain, pairwise
from typing import Any, get_args

import msgspec

from ..core.errors import FileError
from ..core.messages import msg
from ..core.plan import Plan
from ..core.records import MAX_OBJECTS, AnyRecord, Definition, Header, Numbers, Record, kind_of
from ..definitions.custom import DefinitionError, check_header, from_table, to_table
from ..io.atomic import write_atomically
from ..io.reading import read_bytes
from ..io.underlay_path import anchored, portable
from ..topology.fouling import with_missing_figures
from ..validation.density_limit import density_errors
from ..validation.integrity import validation_errors
from .migrations import later_content, upgrade

FORMAT = "twinrail"
VERSION = 2
SUFFIX = ".twinrail"
DEFINITIONS_SUFFIX = ".twinrail-types"
# Counted as commas and opening brackets, before parsing: a parsed value takes far more room than its text.
MAX_VALUES = 15_000_000

FilePath = str | os.PathLike[str]


def load(path: FilePath) -> Plan:
    """Read a plan file. Raises `FileError`, naming the place and the cause."""
    return decode(read_bytes(path), path)


def save(plan: Plan, path: FilePath) -> None:
    """Write a plan file. If that fails, an earlier file of this name is still whole."""
    data = encode(portable(plan, path))
    decode(data, path)  # Never replace a good file with one that would not open.
    write_atomically(path, data)


def load_definitions(path: FilePath) -> tuple[Definition, ...]:
    """The circuit types, rail profiles and rule sets in a file of definitions, or in a plan."""
    if not (definitions := load(path).header.definitions):
        raise FileError(path, msg("holds no circuit type, rail profile or rule set"))
    return definitions


def save_definitions(definitions: Iterable[Definition], path: FilePath) -> None:
    """A file of definitions is a plan with nothing else in it, laid out to be edited by hand."""
    document = {"format": FORMAT, "version": VERSION, "definitions": list(map(to_table, definitions))}
    data = msgspec.json.format(msgspec.json.encode(document | {"objects": []})) + b"\n"
    decode(data, path)
    write_atomically(path, data)


def encode(plan: Plan) -> bytes:
    """The bytes of the plan's file. Equal plans give equal bytes."""
    encoder = msgspec.json.Encoder(order="deterministic")
    lines = [encoder.encode(record) for kind in get_args(AnyRecord) for record in plan.all(kind)]
    head = f'{{"format":"{FORMAT}","version":{VERSION},\n"header":'.encode()
    head += encoder.encode(msgspec.structs.replace(plan.header, definitions=(), numbers=()))
    if tables := [msgspec.json.encode(to_table(definition)) for definition in plan.header.definitions]:
        head += b',\n"definitions":[\n' + b",\n".join(tables) + b"\n]"
    if plan.header.numbers:
        head += b',\n"numbers":[\n' + b",\n".join(map(encoder.encode, plan.header.numbers)) + b"\n]"
    return head + b',\n"objects":[\n' + b",\n".join(lines) + b"\n]}\n"


def decode(data: bytes, path: FilePath) -> Plan:
    """The plan in a file's bytes. `path` names it in errors, and is where an underlay's path starts."""
    document = _parse(data, path)
    if not isinstance(document, dict) or document.get("format") != FORMAT:
        raise FileError(path, msg("is not a Twinrail plan"))
    version = document.get("version")
    if type(version) is not int or version < 1:
        raise FileError(path, f"{reprlib.repr(version)} is not a format version", "version")
    if version > VERSION:
        cause = msg(
            "it is format {version}, from a newer Twinrail; this one reads up to format {newest}",
            version=version,
            newest=VERSION,
        )
        raise FileError(path, cause, "version")
    if unknown := document.keys() - {"format", "version", "header", "definitions", "numbers", "objects"}:
        raise FileError(path, f"unknown key {min(unknown)!r}")
    header = _convert(document.get("header", {}), Header, path, "header")
    if header.definitions:
        raise FileError(path, "they stand beside the header, not in it", "header, definitions")
    if header.numbers:
        raise FileError(path, "they stand beside the header, not in it", "header, numbers")
    _refuse_later_content(version, "header", document.get("header", {}), path, "header")
    header = msgspec.structs.replace(header, numbers=_numbers(document.get("numbers", []), path))
    tables = _convert(document.get("definitions", []), list, path, "definitions")
    try:
        definitions = tuple(from_table(table, f"definition {index}") for index, table in enumerate(tables, 1))
        check_header(header := msgspec.structs.replace(header, definitions=definitions))
    except DefinitionError as error:
        raise FileError(path, error.cause, error.place) from error
    objects: dict[str, Record] = {}
    for index, item in enumerate(_entries(document.get("objects"), path, "objects"), 1):
        named = isinstance(item, dict) and isinstance(item.get("id"), str | int | float)
        place = f"object {index}" + (f" ({item['id']!s:.64})" if named else "")
        record = _convert(item, AnyRecord, path, place)
        _refuse_later_content(version, kind_of(record), item, path, place)
        if record.id in objects:
            raise FileError(path, "an earlier object has the same id", place)
        objects[record.id] = record
    for record, cause in chain(density_errors(objects.values()), validation_errors(objects)):
        raise FileError(path, cause, f"object {list(objects).index(record.id) + 1} ({record.id})")
    return anchored(with_missing_figures(upgrade(Plan(objects.values(), header), version)), path)


def _refuse_later_content(version: int, part: str, item: Any, path: FilePath, place: str) -> None:
    if later := later_content(version, part, item):
        raise FileError(
            path, f"the file says that it is format {version}, which does not have {later}", place
        )


def _entries(items: Any, path: FilePath, place: str) -> list[Any]:
    entries = _convert(items, list, path, place)
    if len(entries) > MAX_OBJECTS:
        raise FileError(path, f"there are {len(entries):,}, and the limit is {MAX_OBJECTS:,}", place)
    return entries


def _numbers(items: Any, path: FilePath) -> tuple[Numbers, ...]:
    entries: dict[tuple[str, str], Numbers] = {}
    for index, item in enumerate(_entries(items, path, "numbers"), 1):
        entry = _convert(item, Numbers, path, place := f"numbers, entry {index}")
        if entries.setdefault((entry.cabinet, entry.end), entry) is not entry:
            raise FileError(path, "an earlier entry is for the same end and cabinet", place)
    return tuple(entries[key] for key in sorted(entries))


def _parse(data: bytes, path: FilePath) -> Any:
    try:
        text = data.decode(json.detect_encoding(data))
    except UnicodeDecodeError as error:
        if b'"twinrail"' not in data[:200]:
            raise FileError(path, msg("is not a Twinrail plan")) from error
        line = data.count(b"\n", 0, error.start) + 1
        if error.reason == "unexpected end of data":
            raise FileError(path, msg("the file is cut short"), f"line {line}") from error
        raise FileError(path, msg("the text is not UTF-8; save it as UTF-8"), f"line {line}") from error
    if text.lstrip().startswith("<"):
        raise FileError(path, msg("is XML, not a Twinrail plan; bring it in with `twinrail import`"))
    if not text.lstrip().startswith("{"):
        raise FileError(path, msg("is not a Twinrail plan"))
    if sum(map(text.count, ",[{")) > MAX_VALUES:
        raise FileError(path, f"holds more than the limit of {MAX_VALUES:,} values")
    try:
        return json.loads(text, object_pairs_hook=_without_repeats)
    except json.JSONDecodeError as error:
        if text.startswith(("<<<<<<<", "=======", ">>>>>>>"), error.pos):
            raise FileError(
                path, msg("it holds a merge conflict; resolve that first"), f"line {error.lineno}"
            ) from error
        cause = f"not valid JSON ({error.msg})"
        if not text.rstrip().endswith("}") or error.pos >= len(text.rstrip()):
            cause = msg("the file is cut short")
        raise FileError(path, cause, f"line {error.lineno}, column {error.colno}") from error
    except RecursionError as error:
        raise FileError(path, "is nested too deeply to be a plan") from error
    except ValueError as error:
        raise FileError(path, str(error)) from error


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    table = dict(pairs)
    if len(table) < len(pairs):
        keys = sorted(key for key, _ in pairs)
        repeated = next(key for key, following in pairwise(keys) if key == following)
        raise ValueError(f"the key {repeated!r} stands twice in object {table.get('id', '')!r}")
    return table


def _convert(item: Any, kind: Any, path: FilePath, place: str) -> Any:
    try:
        value = msgspec.convert(item, kind)
        if kind is not list:
            msgspec.json.encode(value)  # Half a surrogate pair reads as JSON, but could not be saved again.
        return value
    except UnicodeError as error:
        raise FileError(path, "its text holds an invalid character", place) from error
    except msgspec.ValidationError as error:
        cause, _, where = str(error).partition(" - at `$.")
        field = where.rstrip("`")
        if isinstance(item, dict) and isinstance(item.get(field), int | float):
            cause += f", got {item[field]}"
        raise FileError(path, cause, f"{place}, {field}" if field else place) from error
