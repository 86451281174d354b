"""Places a relay cabinet."""

from ...model import edits
from ..canvas.preview import Proposal
from ..canvas.view import Pointer
from ..i18n.text import tr, tr_noop
from .tool import Tool


class CabinetTool(Tool):
    key = icon = "cabinet"
    title = tr_noop("Cabinet")
    shortcut = "K"
    group = "equipment"

    @property
    def asks_point(self) -> bool:
        return True

    def hint(self) -> str:
        return tr("Click to place a cabinet. Feeds and relays that have none are cabled to it.")

    def proposal(self, pointer: Pointer) -> Proposal | None:
        return Proposal(tr("Place cabinet"), edits.add_cabinet, self.free_point(pointer.point))
