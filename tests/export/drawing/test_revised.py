"""The sheets of a revision."""

import io
import math

import ezdxf
import pytest
from twinrail.cli.main import main
from twinrail.examples import example
from twinrail.export.drawing import draw
from twinrail.export.drawing.primitives import Symbol
from twinrail.export.drawing.revised import draw_since
from twinrail.model import edits, save
from twinrail.model.core.plan import Plan
from twinrail.model.records import Joint, Node, Signal, Track

LINE = edits.draw_track(Plan(), [(0, 0), (200, 0)])
TRACK = LINE.all(Track)[0].id
OLD = edits.add(edits.add(LINE, Joint, track=TRACK, at_m=50), Signal, track=TRACK, at_m=80, name="<b>x")
NEW = edits.add(edits.delete(OLD, OLD.all(Signal)[0].id), Joint, track=TRACK, at_m=150)


def symbols(drawing, layer):
    return [item.at for item in drawing.primitives if isinstance(item, Symbol) and item.layer == layer]


def test_only_the_work_is_marked():
    drawing = draw_since(OLD, NEW)
    assert symbols(drawing, "JOINTS") == [pytest.approx((50, 0))]
    assert symbols(drawing, "NEW_JOINTS") == [pytest.approx((150, 0))]
    assert symbols(drawing, "REMOVED_SIGNALS") == [pytest.approx(*symbols(draw(OLD), "SIGNALS"))]
    assert drawing.layers["NEW_JOINTS"].weight_mm > drawing.layers["JOINTS"].weight_mm


def test_a_moved_joint_shows_in_both_places():
    drawing = draw_since(OLD, edits.change(OLD, OLD.all(Joint)[0].id, at_m=20))
    assert symbols(drawing, "REMOVED_JOINTS") == [pytest.approx((50, 0))]
    assert symbols(drawing, "NEW_JOINTS") == [pytest.approx((20, 0))]


def test_removed_work_follows_a_track_that_is_drawn_elsewhere():
    new = edits.reverse_track(edits.delete(OLD, OLD.all(Joint)[0].id), TRACK)
    for node in new.all(Node):
        new = edits.change(new, node.id, y=node.y + 70)
    (at,) = symbols(draw_since(OLD, new), "REMOVED_JOINTS")
    assert math.dist(at, (50, 70)) < 0.01


def test_tidying_marks_nothing():
    old = example("no-station")
    new = edits.tidy(old)
    assert draw_since(old, new).primitives == draw(new).primitives


def test_the_command_writes_colours_layers_and_legend(tmp_path, capsys):
    old, new, dxf, svg, pdf = (
        str(tmp_path / n) for n in ("a.twinrail", "b.twinrail", "c.dxf", "c.svg", "c.pdf")
    )
    save(OLD, old)
    save(NEW, new)
    files = ["--dxf", dxf, "--svg", svg, "--pdf", pdf]
    assert main(["export", new, "--since", old, "--language", "en", *files]) == 0
    text = (tmp_path / "c.svg").read_text("utf-8")
    for part in (
        "#d00000",
        "#008a30",
        "stroke-dasharray",
        "New (red, heavy)",
        "Removed (green)",
        "&lt;b&gt;x",
    ):
        assert part in text
    document = ezdxf.read(io.StringIO((tmp_path / "c.dxf").read_text("utf-8")))
    assert not document.audit().has_errors
    added, removed = (document.layers.get(name).dxf for name in ("NEW_JOINTS", "REMOVED_SIGNALS"))
    assert (added.color, removed.color) == (1, 3) and removed.linetype != "Continuous"
    assert main(["export", new, "--since", old, "--spice", str(tmp_path / "c.cir")]) == 2
    assert "only on the OR sheets" in capsys.readouterr().err
