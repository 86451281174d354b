"""The dialogs. Their text is always plain, since it holds the names of files and objects."""

from collections.abc import Sequence
from pathlib import Path
from typing import Literal

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog, QLabel, QMessageBox, QWidget

from ..i18n.text import tr

Button = QMessageBox.StandardButton
FileType = tuple[str, Sequence[str]]  # A title, and its suffixes with the usual one first.


def inform(parent: QWidget, heading: str, text: str, details: str = "") -> None:
    _box(parent, QMessageBox.Icon.Information, heading, text, details).open()


def show_error(parent: QWidget, heading: str, text: str, details: str = "") -> None:
    """Open a warning box, and return at once."""
    _box(parent, QMessageBox.Icon.Warning, heading, text, details).open()


def ask_to_save(parent: QWidget, title: str) -> Literal["save", "discard", "cancel"]:
    heading = tr("Save the changes to {plan}?").format(plan=title)
    box = _box(parent, QMessageBox.Icon.Question, heading, tr("If you discard them, they are lost."))
    box.setStandardButtons(Button.Save | Button.Discard | Button.Cancel)
    box.setDefaultButton(Button.Save)
    answer = box.exec()
    return "save" if answer == Button.Save else "discard" if answer == Button.Discard else "cancel"


def choose(parent: QWidget, heading: str, text: str, answers: dict[str, str]) -> str:
    """The key of the button that was pressed. The first is the default, and Esc gives the last."""
    box = _box(parent, QMessageBox.Icon.Question, heading, text)
    box.setStandardButtons(Button.NoButton)
    buttons = {key: box.addButton(title, QMessageBox.ButtonRole.ActionRole) for key, title in answers.items()}
    first, *_, last = answers
    box.setDefaultButton(buttons[first])
    box.setEscapeButton(buttons[last])
    clicked_keys = []
    for key, button in buttons.items():
        button.setObjectName(key)
        button.clicked.connect(lambda _=False, key=key: clicked_keys.append(key))
    box.exec()
    return clicked_keys[0] if clicked_keys else last


def ask_open_path(parent: QWidget, title: str, folder: Path, types: Sequence[FileType]) -> Path | None:
    filters = ";;".join([*map(_filter, types), tr("All files") + " (*)"])
    name, _ = QFileDialog.getOpenFileName(parent, title, str(folder), filters)
    return Path(name) if name else None


def ask_save_path(
    parent: QWidget, title: str, stem: Path, types: Sequence[FileType]
) -> tuple[Path, int] | None:
    """The path, and which of the types it is: by its suffix, or else by the filter that was chosen."""
    filters = [_filter(file_type) for file_type in types]
    name, chosen = QFileDialog.getSaveFileName(parent, title, str(stem), ";;".join(filters))
    if not name:
        return None
    picked = filters.index(chosen) if chosen in filters else 0
    for index in (picked, *range(len(types))):
        if Path(name).suffix.lower() in types[index][1]:
            return Path(name), index
    # The file dialog has only asked about replacing the name without its suffix.
    path = Path(name + types[picked][1][0])
    return (path, picked) if not path.exists() or _ask_to_replace(parent, path) else None


def _ask_to_replace(parent: QWidget, path: Path) -> bool:
    heading = tr("{file} exists already.").format(file=path.name)
    box = _box(parent, QMessageBox.Icon.Question, heading, tr("Replace it?"))
    box.setStandardButtons(Button.Yes | Button.No)
    box.setDefaultButton(Button.No)
    return box.exec() == Button.Yes


def _filter(file_type: FileType) -> str:
    return f"{file_type[0]} ({' '.join('*' + suffix for suffix in file_type[1])})"


def _box(parent: QWidget, icon: QMessageBox.Icon, heading: str, text: str, details: str = "") -> QMessageBox:
    box = QMessageBox(icon, "Twinrail", heading, Button.Ok, parent)
    box.setInformativeText(text)
    box.setDetailedText(details)
    box.setTextFormat(Qt.TextFormat.PlainText)
    for each in box.findChildren(QLabel):
        each.setTextFormat(Qt.TextFormat.PlainText)
    box.finished.connect(box.deleteLater)
    return box
