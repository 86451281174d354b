"""The one place that parses XML from outside: any usual encoding, no entities, and limited nesting."""

import codecs
import json
import os
import re
from xml.etree.ElementTree import Element, ParseError, TreeBuilder
from xml.parsers.expat import ErrorString, errors

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import DefusedXMLParser

from ...core.errors import FileError

MAX_DEPTH = 100
MAX_ELEMENTS = 5_000_000
MAX_ATTRIBUTES = 1000
MAX_NAMESPACE = 500

_DECLARED = re.compile(rb"\s*<\?xml[^>]*?encoding\s*=\s*[\"']\s*([\w.:-]+)", re.IGNORECASE)
_CUT_SHORT = {
    errors.codes[message]
    for message in (
        errors.XML_ERROR_NO_ELEMENTS,
        errors.XML_ERROR_UNCLOSED_TOKEN,
        errors.XML_ERROR_PARTIAL_CHAR,
        errors.XML_ERROR_UNCLOSED_CDATA_SECTION,
    )
}


def parse_xml(data: bytes, path: str | os.PathLike[str]) -> Element:
    """The root element. Tags and attributes lose their namespaces, which vary between exporters."""
    text = _decode(data, path)
    body = text.lstrip()
    if not body.startswith("<"):
        plan = '"twinrail"' in body[:200]
        raise FileError(path, "is a Twinrail plan already; open it as it is" if plan else "is not XML")
    skipped = text.count("\n", 0, len(text) - len(body))
    # Counting is quick, and parsing up to the limit is not.
    if body.count("<") - body.count("</") > MAX_ELEMENTS:
        raise FileError(path, f"it has more than {MAX_ELEMENTS} elements")
    parser = DefusedXMLParser(target=_LimitedTree())
    parser.parser.AttlistDeclHandler = _refuse_defaults
    try:
        parser.feed(body)
        return parser.close()
    except ParseError as error:
        line, column = error.position
        cause = (
            "the file is cut short"
            if error.code in _CUT_SHORT
            else f"not valid XML ({ErrorString(error.code)})"
        )
        raise FileError(path, cause, f"line {line + skipped}, column {column + 1}") from error
    except DefusedXmlException as error:
        raise FileError(path, "it declares XML entities, which are refused as unsafe") from error
    except _TooLarge as error:
        raise FileError(path, str(error)) from error


def _decode(data: bytes, path: str | os.PathLike[str]) -> str:
    # A byte-order mark, or the zero bytes of UTF-16, outrank a declaration that an editor left behind.
    encoding = json.detect_encoding(data)
    if encoding == "utf-8" and (declared := _DECLARED.match(data[:1000])):
        name = declared[1].decode()
        encoding = "utf-8" if name.lower().replace("-", "").startswith(("utf16", "utf32")) else name
    try:
        if codecs.lookup(encoding).name in ("punycode", "idna"):  # Not for files, and quadratic.
            raise LookupError(encoding)
        text = data.decode(encoding)
        text.encode()  # Some codecs let half a surrogate pair through.
    except LookupError as error:
        raise FileError(path, f"its encoding, {encoding!r}, is not known", "line 1") from error
    except UnicodeError as error:
        if b"<" not in data[:100]:
            raise FileError(path, "is not XML") from error
        line = data.count(b"\n", 0, getattr(error, "start", 0)) + 1
        name = codecs.lookup(encoding).name.removesuffix("-sig").upper()
        raise FileError(path, f"the text is not valid {name}; save it as UTF-8", f"line {line}") from error
    return text.lstrip("\ufeff")


class _TooLarge(Exception):
    pass


def _refuse_defaults(element: str, name: str, kind: str, default: str | None, required: int) -> None:
    if default is not None:  # It is copied into every element, so it swells as an entity does.
        raise _TooLarge("it declares default attributes, which are refused as unsafe")


class _LimitedTree:
    """A parser target that builds the tree with local names."""

    def __init__(self) -> None:
        self._tree = TreeBuilder()
        self._depth = 0
        self.data, self.close = self._tree.data, self._tree.close

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        self._depth += 1
        if self._depth > MAX_DEPTH:
            raise _TooLarge(f"its elements are nested more than {MAX_DEPTH} deep")
        if len(attributes) > MAX_ATTRIBUTES:
            raise _TooLarge(f"an element has more than {MAX_ATTRIBUTES} attributes")
        self._tree.start(_local(tag), {_local(name): value.strip() for name, value in attributes.items()})

    def start_ns(self, prefix: str, uri: str) -> None:
        # The parser copies it into every name.
        if len(uri) > MAX_NAMESPACE:
            raise _TooLarge(f"a namespace is longer than {MAX_NAMESPACE} characters")

    def end(self, tag: str) -> None:
        self._depth -= 1
        self._tree.end(_local(tag))


def _local(name: str) -> str:
    return name.rpartition("}")[2]
