"""What the canvas, the tools, the panels and the commands share. They know it, and not each other."""

from collections.abc import Iterable

from PySide6.QtCore import QObject, Signal

from ...model.checks.finding import Finding
from ...model.checks.incremental import IncrementalChecker
from ...model.core.errors import TwinrailError
from ...model.core.messages import Spot, Target
from ...model.core.plan import Plan
from ...model.core.records import Circuit, Record, Track
from ...model.editing.bonded_type import follow_bonding
from ...model.topology.derived import Derived, derive
from ...model.topology.track_layout import Stretch
from ...solver.rating.judgement import Judgement
from ...solver.rating.rate import Rating, rate
from ..i18n.text import tr, tr_message
from ..support.jobs import JobRunner
from ..support.theme import LIGHT, Theme
from .background_result import BackgroundResult
from .document import Document, Edit
from .layer_guard import LayerGuard
from .offers import Offers
from .scene import Scene, SceneCache
from .selection import Selection
from .sheet_frames import SheetFrames
from .snapping import Snapper
from .underlay_loader import UnderlayLoader

# Rating is the slowest of the three, so it waits for a pause in the drawing.
_RATING_DELAY_MS = 300


class Workspace(QObject):
    """The open document with its selection, theme and background results. Parts talk through its signals."""

    status_changed = Signal(str, bool)  # A line for the status bar, and whether it is a refusal.
    spotlight_changed = Signal()
    reveal_requested = Signal()  # Bring the spotlight into view.
    tool_requested = Signal(str)  # Activate the tool with this key.
    rename_requested = Signal(str, object)  # Edit this object's label: at a point of the sheet, or None.
    finish_requested = Signal()  # Enter what is half typed, because a command is about to run.
    detail_requested = Signal(str)  # Open the enlarged detail of the node with this id.
    theme_changed = Signal()
    proposed_changed = Signal()

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.document = document = Document(self)
        self.selection = Selection(document)
        self.offers = Offers(document)
        self.scenes = scenes = SceneCache()
        check = IncrementalChecker()
        self.scene: BackgroundResult[Scene] = BackgroundResult(
            document, tr("Drawing"), lambda plan, _: scenes(plan), Scene()
        )
        self.findings: BackgroundResult[list[Finding]] = BackgroundResult(
            document, tr("Checking"), lambda plan, _: check(plan), []
        )
        self.ratings: BackgroundResult[list[Rating]] = BackgroundResult(
            document, tr("Rating"), rate, [], _RATING_DELAY_MS
        )
        self.task = JobRunner(self)  # What the user asked for and waits on: an import, a design, an export.
        self.underlay = UnderlayLoader(document, self)
        self.underlay.status_changed.connect(self.status_changed)
        self.frames = SheetFrames(document, self)
        self.frames.status_changed.connect(self.status_changed)
        self.theme = LIGHT
        self.snap_to_grid = True
        self.ortho = False  # Whether lines and moves keep level or upright.
        # What a panel points at: a finding's place, or a circuit.
        self.spotlight: tuple[tuple[str, ...], tuple[Stretch, ...]] = ((), ())
        self.proposed: Plan | None = None  # What the canvas previews: a design, or a fix.
        self._snapper = Snapper(derive(document.plan))
        document.plan_changed.connect(lambda: self.show_changes(None))
        self._placed: tuple[str, ...] = ()  # What the last edit added, until it is drawn.
        document.plan_changed.connect(self.clear_spotlight)
        self.scene.changed.connect(self._warn_of_hidden)

    @property
    def plan(self) -> Plan:
        return self.document.plan

    @property
    def snapper(self) -> Snapper:
        if self._snapper.derived.plan is not self.plan:
            self._snapper = Snapper(derive(self.plan))
        return self._snapper

    @property
    def derived(self) -> Derived:
        return self.snapper.derived

    @property
    def guard(self) -> LayerGuard:
        return LayerGuard(self.plan, self.scene.value)

    @property
    def results(self) -> tuple[BackgroundResult, ...]:
        return self.scene, self.findings, self.ratings

    @property
    def judgement(self) -> Judgement | None:
        """That of the plan as it is now. None until it has been both checked and rated."""
        if self.findings.stale or self.findings.error or self.ratings.stale:
            return None
        return Judgement(self.findings.value, self.ratings.value, self.ratings.error)

    def edit(self, name: str, edit: Edit) -> bool:
        """Make an edit as one undo step. A refusal goes to the status bar, and gives False.

        Guessed circuit types follow the bonding in the same step, and the status bar says so.
        """
        before, derived = self.plan, self.derived

        def followed(plan: Plan) -> Plan:
            edited = self.guard.checked(edit(plan), self.selection.ids)
            # A design or fix is applied exactly as it was judged.
            return edited if edited is self.proposed else follow_bonding(plan, edited)

        try:
            self.document.apply(name, followed)
        except TwinrailError as error:
            self.show_status(tr_message(error.message), refusal=True)
            return False
        self.show_status(_new_guess(before, self.plan))
        self.offers.follow_edit(derived, self.plan)
        self._placed = tuple(key for key in self.plan.objects if key not in before.objects)
        return True

    def _warn_of_hidden(self) -> None:
        """Only the drawing tells which layer a new object is on."""
        if self.scene.stale:
            return
        placed, self._placed = self._placed, ()
        if warning := self.guard.unseen(placed):
            self.show_status(tr_message(warning), refusal=True)

    def show_status(self, text: str, refusal: bool = False) -> None:
        """Put a line in the status bar for a while. A refusal is shown as an error."""
        self.status_changed.emit(text, refusal)

    def reveal(self, ids: Iterable[str], stretches: Iterable[Stretch] = ()) -> None:
        """Light these objects and rails, and zoom to them."""
        self.spotlight = (tuple(ids), tuple(stretches))
        self.spotlight_changed.emit()
        self.reveal_requested.emit()

    def go_to(self, target: Target, by_link: bool = True) -> None:
        """Show a place or an object on the canvas, and select the object. It may be one of the preview.

        See `Selection.by_link`.
        """
        if isinstance(target, Spot):
            track = self.plan.objects.get(target.track)
            if isinstance(track, Track) and target.at_m <= track.length_m:
                self.reveal((), [Stretch(target.track, target.at_m, target.at_m)])
                return
        elif record := self.plan.objects.get(target):
            self.selection.set([target], by_link=by_link)
            self.reveal(*self._extent(record))
            return
        elif self.proposed and target in self.proposed.objects:
            self.reveal([target])
            return
        self.show_status(tr("It is not in the plan as it is now"), refusal=True)

    def _extent(self, record: Record) -> tuple[list[str], list[Stretch]]:
        """The objects and rails to light for a record."""
        derived = self.derived
        if isinstance(record, Circuit):
            spans = derived.sections.at(record.track, record.at_m).spans
            return [], [derived.graph.spans[span].stretch() for span in spans]
        return [record.id], []

    def show_changes(self, proposed: Plan | None) -> None:
        """Show what this plan adds, removes and changes, until None is passed or the plan is edited."""
        if proposed is not self.proposed:
            self.proposed = proposed
            self.proposed_changed.emit()

    def clear_spotlight(self) -> None:
        if any(self.spotlight):
            self.spotlight = ((), ())
            self.spotlight_changed.emit()

    def set_theme(self, theme: Theme) -> None:
        self.theme = theme
        theme.install()
        self.theme_changed.emit()

    def stop(self) -> None:
        self.task.cancel()
        self.underlay.runner.cancel()
        self.frames.runner.cancel()
        for result in self.results:
            result.stop()


def _new_guess(before: Plan, after: Plan) -> str:
    """What to say when an edit has guessed the type of a circuit or two. A design has its own summary."""
    guessed = [
        circuit
        for circuit in after.all(Circuit)
        if "type" in circuit.guessed and getattr(before.objects.get(circuit.id), "type", "") != circuit.type
    ]
    if not 0 < len(guessed) < 3:
        return ""
    text = tr("Guessed type: {types}. It follows the bonding until you choose one in Properties.")
    return text.format(types=", ".join(f"{circuit.name} = {circuit.type}" for circuit in guessed))
