"""Imported plans of networks that have no map at all."""

from twinrail.model.importers.common.builder import build_plan
from twinrail.model.importers.common.imported_network import ImportedNetwork, ImportedTrack, Junction, Leg
from twinrail.model.importers.common.report import Report


def built(junctions, lines):
    """Junctions as {name: "type hand"}, and lines as ("junction.port", "junction.port", length)."""
    network = ImportedNetwork("nl", "dc")
    for name, text in junctions.items():
        kind, hand = (*text.split(), "left")[:2]
        network.junctions[name] = Junction(source_id=name, name=name, type=kind, hand=hand, ratio=9)
    for index, (*ends, length_m) in enumerate(lines):
        start, end = (Leg(*text.split(".")) if text else None for text in ends)
        key = str(index)
        network.lines[key] = ImportedTrack(source_id=key, name=key, start=start, end=end, length_m=length_m)
    return build_plan(network, Report())
