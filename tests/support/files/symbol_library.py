"""A DXF with an office's blocks, made up for the tests."""

import ezdxf


def symbol_library(path, version="R2010"):
    """Sein is 8 by 4 about its foot, Spår is a ring with a letter, and Huge is drawn 5000 units wide."""
    document = ezdxf.new(version)
    signal = document.blocks.new("Sein", base_point=(100, 50))
    signal.add_line((100, 50), (104, 50))
    signal.add_circle((106, 50), 2)
    signal.add_attdef("NUMBER", (100, 60))
    ring = document.blocks.new("Spår")
    ring.add_text("R", height=2).set_placement((-0.7, -1))
    paths = ring.add_hatch().paths
    for half in (3, 2):
        paths.add_polyline_path([(-half, -half), (half, -half), (half, half), (-half, half)])
    document.blocks.new("Huge").add_blockref("Sein", (0, 0), {"xscale": 625, "yscale": 625})
    document.blocks.new("Empty")
    document.saveas(path)
    return path
