"""The program's icon as pixels, in the files that Windows and macOS ask for."""

import struct
from pathlib import Path


def program_svg() -> bytes:
    return Path(__file__).with_name("twinrail.svg").read_bytes()


def png(side_px: int) -> bytes:
    """It needs no display."""
    from PySide6.QtCore import QBuffer
    from PySide6.QtGui import QImage, QImageWriter, QPainter
    from PySide6.QtSvg import QSvgRenderer

    image, buffer = QImage(side_px, side_px, QImage.Format.Format_ARGB32), QBuffer()
    image.fill(0)
    with QPainter(image) as painter:
        QSvgRenderer(program_svg()).render(painter)
    QImageWriter(buffer, b"png").write(image)
    return bytes(buffer.data().data())


def ico() -> bytes:
    images = {side: png(side) for side in (16, 24, 32, 48, 64, 256)}
    head, offset = struct.pack("<3H", 0, 1, len(images)), 6 + 16 * len(images)
    for side, image in images.items():
        head += struct.pack("<4B2H2I", side % 256, side % 256, 0, 0, 1, 32, len(image), offset)
        offset += len(image)
    return head + b"".join(images.values())


def icns() -> bytes:
    sides = {b"ic11": 32, b"ic12": 64, b"ic07": 128, b"ic08": 256, b"ic09": 512}
    return _chunk(b"icns", b"".join(_chunk(kind, png(side)) for kind, side in sides.items()))


def _chunk(kind: bytes, data: bytes) -> bytes:
    return kind + struct.pack(">I", len(data) + 8) + data
