"""Lays a DXF file under the plan."""

from collections.abc import Callable
from pathlib import Path

from msgspec.structs import replace

from ....model.cad.underlay import laid_under, with_underlay
from ...i18n.text import tr
from ...state.underlay_loader import UnderlaySource, read_source
from ...widgets import message_boxes
from ..host import Host


def attach(
    window: Host, path: Path | None = None, then: Callable[[UnderlaySource], None] | None = None
) -> None:
    """`then` is called once the drawing lies there."""
    workspace = window.workspace
    folder = workspace.document.path.parent if workspace.document.path else Path()
    types = [(tr("DXF drawings"), (".dxf", ".DXF"))]
    if (
        path := path or message_boxes.ask_open_path(window.widget, tr("Choose an underlay"), folder, types)
    ) is None:
        return
    name = str(path.absolute())

    def done(source: UnderlaySource) -> None:
        old, new = workspace.plan.header.underlay, laid_under(workspace.plan, source.drawing, name)
        # A drawing that was moved, or a new issue of it, keeps its place.
        if old and (old.stamp == new.stamp or Path(old.path).name == path.name):
            new = replace(old, path=name, stamp=new.stamp)
        workspace.underlay.offer(source)
        if new == old:
            workspace.underlay.reload()
        workspace.edit(tr("Underlay"), lambda plan: with_underlay(plan, new))
        window.canvas.fit()
        window.docks["underlay"].show()
        window.docks["underlay"].raise_()
        if then:
            then(source)

    window.run_task(tr("Reading the drawing"), lambda progress: read_source(name, progress), done)
