"""Writes docs/plan.schema.json from the records: `python docs/generate/plan_schema.py`."""

import json
from pathlib import Path

import msgspec
from twinrail.model.definitions.custom import MAX_DEFINITIONS, RECORDS
from twinrail.model.records import MAX_OBJECTS, AnyRecord, Header, Numbers
from twinrail.model.storage.plan_file import FORMAT, VERSION

PATH = Path(__file__).resolve().parents[2] / "docs" / "plan.schema.json"


def schema():
    (header, record, numbers, *defined), parts = msgspec.json.schema_components(
        (Header, AnyRecord, Numbers, *RECORDS.values())
    )
    # The file holds these beside the header, and a definition with its fields spelled out.
    del parts["Header"]["properties"]["definitions"], parts["Header"]["properties"]["numbers"]
    del parts["Definition"]
    for kind, declared in RECORDS.items():
        part = parts[declared.__name__]
        part["properties"] = {"kind": {"const": kind}, "copied_from": {"type": "string"}} | part["properties"]
        part["required"] = ["kind", *part["required"]]
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": f"Twinrail plan, format {VERSION}",
        "type": "object",
        "properties": {
            "format": {"const": FORMAT},
            "version": {"const": VERSION},
            "header": header,
            "definitions": {"type": "array", "maxItems": MAX_DEFINITIONS, "items": {"anyOf": defined}},
            "numbers": {"type": "array", "maxItems": MAX_OBJECTS, "items": numbers},
            "objects": {"type": "array", "maxItems": MAX_OBJECTS, "items": record},
        },
        "required": ["format", "version", "objects"],
        "additionalProperties": False,
        "$defs": dict(sorted(parts.items())),
    }


def _portable(node):
    """Without what differs between Python versions or is unknown to other validators."""
    if isinstance(node, list):
        return list(map(_portable, node))
    if not isinstance(node, dict):
        return node
    found = {key: _portable(value) for key, value in node.items() if key != "discriminator"}
    if isinstance(found.get("pattern"), str):
        found["pattern"] = found["pattern"].replace(r"\Z", "$")
    if isinstance(found.get("description"), str):
        found["description"] = " ".join(found["description"].split())
    return found


def text():
    plain = msgspec.json.decode(msgspec.json.encode(schema()))
    return json.dumps(_portable(plain), indent=1, ensure_ascii=False) + "\n"


if __name__ == "__main__":
    PATH.write_text(text(), "utf-8", newline="\n")
