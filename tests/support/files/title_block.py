"""A drawing office's title block, as the DXF that it would supply."""

import ezdxf
from ezdxf.enums import TextEntityAlignment

CELLS = {
    "PROJECT": (0, 30),
    "Titel": (0, 20),
    "TEK_NR": (0, 10),
    "REV": (90, 10),
    "DATUM": (120, 10),
    "GETEKEND": (0, 0),
    "GEZIEN": (45, 0),
    "BLAD": (90, 0),
    "KANTOOR": (120, 0),
}


def title_block_dxf(path, where="model", scale=1.0, units=4, border=False):
    """160 by 40 mm, in model space, as an insert in a layout, or only as a block."""
    document = ezdxf.new(units=units)
    space = document.modelspace() if where == "model" else document.blocks.new("STEMPEL")

    def at(x, y):
        return (250 + x) * scale, (10 + y) * scale

    space.add_lwpolyline([at(0, 0), at(160, 0), at(160, 40), at(0, 40)], close=True)
    space.add_solid([at(145, 32), at(155, 32), at(150, 38)])
    for tag, (x, y) in CELLS.items():
        space.add_line(at(x, y), at(x, y + 10))
        space.add_line(at(x, y), at(160, y))
        space.add_text(tag.lower(), height=1.8 * scale).set_placement(at(x + 1, y + 7.5))
        field = space.add_attdef(tag, text="Zwolle" if tag == "KANTOOR" else "xxx", height=3 * scale)
        field.set_placement(at(x + 2, y + 3.5), align=TextEntityAlignment.MIDDLE_LEFT)
    if border:
        space.add_lwpolyline([at(-230, 0), at(160, 0), at(160, 277), at(-230, 277)], close=True)
        space.add_text("A", height=3).set_placement(at(-235, 100))
    if where == "layout":
        document.paperspace().add_blockref("STEMPEL", (7, 7))
    document.saveas(path)
    return path
