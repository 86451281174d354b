"""The view that is on show, kept up with the drawing and the ratings."""

import logging

from PySide6.QtCore import QObject, Signal

from ....model.topology.derived import derive
from ....solver.rating.rate import Rating
from ...i18n.text import tr
from ...state.background_result import error_text
from ...state.scene import Scene
from ...state.workspace import Workspace
from ...support.jobs import JobRunner
from ..paths import Ink
from . import VIEWS
from .shading import LookInk, Shading, shade
from .view import GREY, View

_GREY_INKS: tuple[Ink, Ink] = (lambda _: GREY[False], lambda _: GREY[True])


class ActiveView(QObject):
    """The chosen view, and its colouring of the scene, which is worked out in the background."""

    changed = Signal()

    def __init__(self, workspace: Workspace, parent: QObject) -> None:
        super().__init__(parent)
        self.view = VIEWS[0]
        self.runner = JobRunner(self)
        self.shading: Shading | None = None
        self._workspace = workspace
        self._error = ""
        # The view, scene and ratings last asked for, and whether `shading` is made from them.
        self._requested: tuple[object, ...] = (None, None, None, None)
        self._is_current = False
        workspace.scene.changed.connect(self._follow)
        workspace.ratings.changed.connect(self._follow)

    @property
    def stale(self) -> bool:
        workspace = self._workspace
        behind = workspace.scene.stale or (self.view.rated and workspace.ratings.stale)
        return self.view.mark is not None and (behind or not self._is_current)

    @property
    def notice(self) -> str:
        """Why the colours cannot be relied on, if so."""
        workspace = self._workspace
        if cause := self._error or (workspace.ratings.error if self.view.rated else ""):
            return tr("Not judged. {cause}").format(cause=cause)
        return tr("Out of date") if self.stale else ""

    def choose(self, view: View) -> None:
        if view is not self.view:
            self.view, self.shading, self._error = view, None, ""
            self._follow()

    def styled(self, scene: Scene) -> tuple[Scene, Ink | None]:
        """What to paint for a scene, and in which ink. A preview has not been judged, and is grey."""
        theme = self._workspace.theme
        if self.view.mark is None:
            return scene, None
        if self.shading and self.shading.base is scene:
            return self.shading.scene, LookInk(self.shading.looks, theme, self.stale)
        return scene, _GREY_INKS[theme.dark]

    def _follow(self) -> None:
        drawn, rated, mark = self._workspace.scene, self._workspace.ratings, self.view.mark
        scene, plan = drawn.value, drawn.plan
        ratings, current = (rated.value, rated.plan is plan) if self.view.rated else (None, False)
        wanted = (self.view, scene, ratings, current)
        if any(a is not b for a, b in zip(wanted, self._requested, strict=True)):
            self._requested, self._is_current = wanted, False
            self.runner.cancel()
            if mark and plan:
                by_id = {r.circuit_id: r if current else _verdict_only(r) for r in ratings or ()}
                self.runner.start(
                    lambda _: shade(scene, derived := derive(plan), mark(derived, by_id)),
                    self._set_shading,
                    self._fail,
                )
        self.changed.emit()

    def _set_shading(self, shading: Shading) -> None:
        self.shading, self._is_current, self._error = shading, True, ""
        self.changed.emit()

    def _fail(self, error: Exception) -> None:
        logging.getLogger(__name__).error("The %s view failed", self.view.key, exc_info=error)
        self.shading, self._error = None, error_text(error)
        self.changed.emit()


def _verdict_only(rating: Rating) -> Rating:
    """A rating of an earlier plan may name rails that have moved or gone."""
    return Rating(
        circuit_id=rating.circuit_id, name=rating.name, verdict=rating.verdict, assumed=rating.assumed
    )
