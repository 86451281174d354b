"""Reads a DXF file, ASCII or binary, within limits."""

import codecs
import contextlib
import hashlib
import io
import logging
import os
import re
from collections.abc import Callable, Iterable
from typing import Any, TypeVar

from ..core.errors import FileError
from ..core.progress import Progress
from .drawing import CadDrawing

T = TypeVar("T")

MAX_BYTES = 64 * 2**20
_BINARY = b"AutoCAD Binary DXF"
_SECTION = re.compile(rb"(?:\A|[\r\n])[ \t]*0[ \t]*[\r\n]+[ \t]*SECTION[ \t]*[\r\n]", re.IGNORECASE)
# $INSUNITS, from Autodesk's DXF reference.
_INSUNITS_M = {1: 0.0254, 2: 0.3048, 3: 1609.344, 4: 0.001, 5: 0.01, 6: 1.0, 7: 1000.0, 10: 0.9144}
_INSUNITS_M |= {13: 1e-6, 14: 0.1, 15: 10.0, 16: 100.0, 21: 1200 / 3937}

# What ezdxf repairs is counted, and need not go to the terminal as well.
logging.getLogger("ezdxf").addHandler(logging.NullHandler())


def recognises(data: bytes) -> bool:
    """Whether the bytes begin as a DXF file does."""
    head = _plain(data[:8192])
    return head.startswith(_BINARY) or (not head.lstrip().startswith(b"<") and bool(_SECTION.search(head)))


def read_drawing(
    data: bytes,
    path: str | os.PathLike[str],
    progress: Progress | None = None,
    fine: bool = False,
    choose: Callable[[Any], Iterable[Any]] = lambda document: document.modelspace(),
) -> CadDrawing:
    """The strokes and texts in a DXF's bytes. `path` is for errors. Raises `FileError`.

    `fine` follows curves closely enough to measure them, and `choose` gives the entities to read.
    """
    from .flattening import Flattener

    document, drawing, entities = open_document(data, path, lambda document: list(choose(document)))
    Flattener(document, drawing, path, progress, fine).fill(entities)
    if not drawing.layers:
        raise FileError(path, "has nothing to show in its model space")
    return drawing


def open_document(
    data: bytes, path: str | os.PathLike[str], choose: Callable[[Any], T]
) -> tuple[Any, CadDrawing, T]:
    """ezdxf's document, a drawing that is still empty, and what `choose` takes from the document."""
    if len(data) > MAX_BYTES:
        raise FileError(path, f"is larger than the limit of {MAX_BYTES // 2**20} MB for a DXF")
    if re.match(rb"AC10\d\d", data):
        raise FileError(path, "is a DWG file; save it as DXF in a CAD program")
    if not recognises(data):
        raise FileError(path, "is not a DXF file")
    try:
        document, repairs = _document(_plain(data))
        chosen = choose(document)
    except Exception as error:  # A damaged file can raise nearly anything in ezdxf.
        raise FileError(path, f"is a damaged DXF file: {str(error)[:200] or 'it is cut short'}") from error
    # R12 has no units, and ezdxf fills in metres for a file that has no header.
    stated = re.search(rb"\$INSUNITS", _plain(data))
    unit_m = _INSUNITS_M.get(document.header.get("$INSUNITS", 0)) if stated else None
    # ezdxf brings these two up to R2000 as it reads them.
    old = re.search(rb"AC101([24])", data[:2000])
    version = ("R13" if old[1] == b"2" else "R14") if old else document.acad_release
    drawing = CadDrawing(version, hashlib.sha256(data).hexdigest(), unit_m, repairs=repairs)
    return document, drawing, chosen


def _plain(data: bytes) -> bytes:
    """Without what a text editor may have done to it."""
    if data.startswith(_BINARY):
        return data
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        data = data.decode("utf-16", "replace").encode()
    data = data.removeprefix(codecs.BOM_UTF8).lstrip()
    return data if b"\n" in data[:200] else data.replace(b"\r", b"\n")


def _as_utf8(line: bytes, page: str) -> bytes:
    try:
        return line.decode().encode()
    except UnicodeDecodeError:
        return line.decode(page, "replace").encode()


def _document(data: bytes) -> tuple[Any, int]:
    from ezdxf import recover
    from ezdxf.document import Drawing
    from ezdxf.lldxf.tagger import binary_tags_loader
    from ezdxf.tools.codepage import toencoding

    if data.startswith(_BINARY):
        return Drawing.load(binary_tags_loader(data)), 0
    if not re.search(rb"\n\s*EOF\b", data[-4096:], re.IGNORECASE):
        raise ValueError("it is cut short")
    data = b"\n".join(line.rstrip(b" \t\r") for line in data.split(b"\n"))
    if not data.isascii() and not re.search(rb"AC10[23]\d", data[:2000]):
        # Before R2007 text is in a code page, unless a text editor has saved the file as UTF-8 since.
        with contextlib.suppress(UnicodeDecodeError):
            data = re.sub(r"[^\0-\x7f]", lambda sign: f"\\U+{ord(sign[0]):04X}", data.decode()).encode()
    elif not data.isascii():
        # And the other way round: what is not UTF-8 is taken in the code page that the file names.
        named = re.search(rb"\$DWGCODEPAGE\n *3\n(\w+)", data[:4000])
        page = toencoding(named[1].decode() if named else "")
        data = b"\n".join(_as_utf8(line, page) for line in data.split(b"\n"))
    document, auditor = recover.read(io.BytesIO(data.rstrip(b" \t\r\n\x1a") + b"\n"), errors="replace")
    return document, len(auditor.fixes) + len(auditor.errors)
