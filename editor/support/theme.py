"""The light and the dark look, and icons in their colours."""

from dataclasses import dataclass
from functools import cache
from importlib.resources import files

from PySide6.QtCore import QByteArray, Qt
from PySide6.QtGui import QColor, QGuiApplication, QIcon, QPainter, QPalette, QPixmap
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtWidgets import QApplication

from ... import icons


@dataclass(frozen=True)
class Theme:
    """The colours of one look, each as "#rrggbb"."""

    dark: bool
    window: str
    base: str
    paper: str
    border: str
    hover: str
    chosen: str
    grid: str
    ink: str
    muted: str
    accent: str
    error: str
    warning: str
    good: str
    pens: tuple[str, ...]  # For AutoCAD's colour indexes 1 to 6.

    def pen(self, colour_index: int) -> str:
        if 1 <= colour_index <= len(self.pens):
            return self.pens[colour_index - 1]
        if 10 <= colour_index < 250:  # These run round the colour wheel, ten to a hue.
            hue = (colour_index // 10 - 1) * 15
            return QColor.fromHsv(hue, *((140, 240) if self.dark else (230, 175))).name()
        return self.ink if colour_index == 7 else self.muted

    def status(self, key: str) -> str:
        """The colour of a severity or a verdict."""
        bad = {"error": self.error, "fail": self.error, "warning": self.warning, "marginal": self.warning}
        return (bad | {"pass": self.good, "info": self.accent}).get(key, self.muted)

    def icon(self, name: str, colour: str | None = None) -> QIcon:
        return _icon(name, colour or self.ink, colour or self.accent)

    def install(self) -> None:
        application = QApplication.instance()
        assert isinstance(application, QApplication)
        if application.styleSheet() != (sheet := _STYLE.format(**vars(self))):
            application.setStyle("Fusion")
            application.setPalette(self._palette())
            application.setStyleSheet(sheet)

    def _palette(self) -> QPalette:
        role, palette = QPalette.ColorRole, QPalette(QColor(self.window), QColor(self.window))
        for colour, roles in (
            (self.ink, (role.WindowText, role.Text, role.ButtonText, role.ToolTipText, role.HighlightedText)),
            (self.base, (role.Base, role.ToolTipBase)),
            (self.window, (role.AlternateBase,)),
            (self.chosen, (role.Highlight,)),
            (self.accent, (role.Link, role.Accent)),
            (self.muted, (role.PlaceholderText,)),
        ):
            for each in roles:
                palette.setColor(each, QColor(colour))
        for each in (role.WindowText, role.Text, role.ButtonText):
            palette.setColor(QPalette.ColorGroup.Disabled, each, QColor(self.muted))
        return palette


LIGHT = Theme(
    dark=False,
    window="#f3f4f6",
    base="#ffffff",
    paper="#fdfdfc",
    border="#d5d9df",
    hover="#e4e7ec",
    chosen="#d6e6fc",
    grid="#eceef1",
    ink="#1f2630",
    muted="#727b88",
    accent="#1769d6",
    error="#cf2e2e",
    warning="#b36b00",
    good="#18794e",
    pens=("#c62f2f", "#9a7400", "#1c7c45", "#0b7f8f", "#2456c4", "#a233a8"),
)
DARK = Theme(
    dark=True,
    window="#262a31",
    base="#1e2228",
    paper="#171a1f",
    border="#3a404a",
    hover="#343a44",
    chosen="#27456e",
    grid="#21252c",
    ink="#dfe3e9",
    muted="#8d96a3",
    accent="#5aa2ff",
    error="#ff7070",
    warning="#f0b34a",
    good="#56c98f",
    pens=("#ff8078", "#e6c75a", "#63cf8e", "#55cbdb", "#82aaff", "#dd8fe6"),
)


def system_theme() -> Theme:
    return DARK if QGuiApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark else LIGHT


@cache
def _icon(name: str, ink: str, accent: str) -> QIcon:
    drawing = files(icons).joinpath(f"{name}.svg").read_text(encoding="utf-8")
    renderer = QSvgRenderer(
        QByteArray(drawing.replace(icons.ACCENT, accent).replace(icons.INK, ink).encode())
    )
    icon = QIcon()
    for size in (16, 18, 20, 24, 32, 40, 48, 96):
        for mode, opacity in (
            (QIcon.Mode.Normal, 1.0),
            (QIcon.Mode.Selected, 1.0),
            (QIcon.Mode.Disabled, 0.3),
        ):
            pixmap = QPixmap(size, size)
            pixmap.fill(Qt.GlobalColor.transparent)
            with QPainter(pixmap) as painter:
                painter.setOpacity(opacity)
                renderer.render(painter)
            icon.addPixmap(pixmap, mode)
    return icon


_STYLE = """
QAbstractItemView::indicator:unchecked, QCheckBox::indicator:unchecked {{
    border: 1px solid {muted}; border-radius: 2px; width: 12px; height: 12px; background: {base};
}}
QMainWindow::separator {{ background: {border}; width: 1px; height: 1px; }}
QMenuBar {{ background: {window}; border: none; }}
QMenuBar::item {{ padding: 4px 6px; background: transparent; }}
QMenuBar::item:selected {{ background: {hover}; }}
QToolBar {{ background: {window}; border: none; padding: 0; spacing: 0; }}
QToolBar:top {{ border-bottom: 1px solid {border}; }}
QToolBar:left {{ border-right: 1px solid {border}; }}
QToolBar::separator {{ background: {border}; width: 1px; height: 1px; margin: 4px 2px; }}
QToolButton {{ border: none; border-radius: 4px; padding: 3px; }}
QToolBar QToolButton {{ padding: 2px; }}
QTabBar::tab {{ padding: 4px 5px; border: none; border-bottom: 2px solid transparent; color: {muted}; }}
QTabBar::tab:hover {{ background: {hover}; }}
QTabBar::tab:selected {{ border-bottom-color: {accent}; color: {ink}; }}
QToolButton:hover {{ background: {hover}; }}
QToolButton:checked, QToolButton:pressed {{ background: {chosen}; }}
QDockWidget::title {{ background: {window}; padding: 3px 8px 1px; border-bottom: 1px solid {border}; }}
QStatusBar {{ background: {window}; border-top: 1px solid {border}; }}
QStatusBar::item {{ border: none; }}
QTreeView, QScrollArea {{ border: none; }}
QTreeView::item {{ padding: 1px 2px; }}
QTreeView::item:selected {{ background: {chosen}; }}
QHeaderView {{ background: {base}; }}
QHeaderView::section {{
    background: {base}; color: {muted}; border: none; border-bottom: 1px solid {border}; padding: 2px 4px;
}}
QLineEdit {{ background: {base}; border: 1px solid {border}; border-radius: 3px; padding: 2px 4px; }}
QLineEdit:focus {{ border-color: {accent}; }}
QProgressBar {{ background: {border}; border: none; border-radius: 2px; max-height: 5px; }}
QProgressBar::chunk {{ background: {accent}; border-radius: 2px; }}
QToolTip {{ background: {base}; color: {ink}; border: 1px solid {border}; padding: 3px; }}
QPushButton[role="link"] {{ border: 1px solid transparent; padding: 6px; text-align: left; }}
QPushButton[role="link"]:hover {{ background: {hover}; }}
QPushButton[role="link"]:focus {{ border-color: {accent}; outline: none; }}
QLabel[role="title"] {{ font-size: 22pt; font-weight: 600; }}
QLabel[role="heading"] {{ font-weight: 600; }}
QLabel[role="muted"] {{ color: {muted}; }}
QLabel[role="guess"] {{ color: {warning}; font-style: italic; }}
QLineEdit:read-only {{ background: transparent; border-color: transparent; }}
QLabel[role="refusal"] {{ color: {error}; }}
"""
