"""Places one of the office's own symbols."""

from ...model import edits
from ...model.core.errors import EditError
from ..canvas.preview import Proposal
from ..canvas.view import Pointer
from ..i18n.text import tr, tr_noop
from .tool import Option, Tool


class SymbolTool(Tool):
    key = icon = "symbol"
    title = tr_noop("Symbol")
    group = "lineside"
    options = (
        Option("symbol", tr_noop("Name"), {"": ""}),
        Option("angle", tr_noop("Angle"), {str(angle): f"{angle}°" for angle in range(0, 360, 45)}),
        Option("scale", tr_noop("Scale"), {scale: scale for scale in ("1", "0.5", "0.75", "1.5", "2", "4")}),
    )

    def offered(self, option: Option) -> dict[str, str]:
        if option.key == "symbol":
            return {symbol.name: symbol.name for symbol in self.workspace.plan.header.symbols}
        return super().offered(option)

    @property
    def asks_point(self) -> bool:
        return True

    def hint(self) -> str:
        if not self.workspace.plan.header.symbols:
            return tr("Load your symbols first, in File ▸ Page set-up ▸ Own symbols.")
        return tr("Click where the symbol's base point goes. Properties takes any angle and scale.")

    def proposal(self, pointer: Pointer) -> Proposal | None:
        if not self.workspace.plan.header.symbols:
            raise EditError(self.hint())
        fields = {"angle_deg": float(self.chosen["angle"]), "scale": float(self.chosen["scale"])}
        return Proposal(
            tr("Place symbol"), edits.place_symbol, self.chosen["symbol"], self.aim(pointer), **fields
        )
