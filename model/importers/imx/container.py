"""Finds the design in a zip archive, such as the container of IMX 12."""

import os
import re
from pathlib import PurePosixPath
from xml.etree.ElementTree import Element

from ...core.errors import FileError
from ...core.messages import msg
from ...io.archive import unpack
from ..common.report import Report
from ..common.xml_reader import parse_xml

# The first element, past any declaration and comments.
_COMMENT = re.compile(rb"<!--.*?(?:-->|\Z)", re.DOTALL)
_FIRST_TAG = re.compile(rb"<(?:[\w.-]+:)?(\w+)")
_HEAD_BYTES = 16_384
_LAYOUTS = (b"signalingdesign", b"imspoor", b"railml", b"infrastructure")


def open_container(data: bytes, path: str | os.PathLike[str], report: Report) -> tuple[Element, str]:
    """The root of the one file in it that holds tracks, and how to name that file in a message."""
    files = {name: body for name, body in unpack(data, path).items() if not name.startswith("__MACOSX/")}
    roots = {name: _root_tag(body) for name, body in files.items()}
    designs = [name for name, tag in roots.items() if tag in _LAYOUTS]
    manifests = [name for name, tag in roots.items() if tag == b"manifest"]
    if len(designs) > 1 and len(manifests) == 1:
        core = parse_xml(files[manifests[0]], f"{path}: {manifests[0]}").get("coreFileName", "").lower()
        designs = [name for name in designs if PurePosixPath(name).name.lower() == core] or designs
    if not designs:
        raise FileError(path, "the zip archive holds no IMX design and no railML file")
    if len(designs) > 1:
        names = ", ".join(designs[:5])
        raise FileError(path, f"the zip archive holds several layouts ({names}); unpack it, and import one")
    if others := [name for name in files if name not in (*designs, *manifests)]:
        report.leave_out(msg("file in the archive beside {file}", file=designs[0]), *others)
    where = f"{path}: {designs[0]}"
    return parse_xml(files[designs[0]], where), where


def _root_tag(body: bytes) -> bytes:
    # Without its zero bytes, the markup of UTF-16 reads as ASCII.
    match = _FIRST_TAG.search(_COMMENT.sub(b"", body[:_HEAD_BYTES].replace(b"\0", b"")))
    return match[1].lower() if match else b""
