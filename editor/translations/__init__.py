"""Loads a translation: a Qt Linguist file named LANGUAGE.ts, here or in the user's `translations` folder."""

import logging
import os
from pathlib import Path
from string import Formatter

from defusedxml import ElementTree
from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from .. import wording
from ..preferences import home, preferences


def available() -> dict[str, Path]:
    folders = Path(__file__).parent, home() / "translations"
    return {path.stem: path for folder in folders for path in sorted(folder.glob("*.ts"))}


def read(path: Path) -> dict[str, str]:
    """The finished translations. One with other placeholders than its source would fail, and is left out."""
    found = {}
    for message in ElementTree.fromstring(path.read_bytes()).iter("message"):
        source, target = message.findtext("source", ""), message.find("translation")
        finished = target is not None and not target.get("type") and target.text
        if finished and _placeholders(finished) == _placeholders(source):
            found[source] = finished
    return found


def install() -> None:
    """Use the chosen language, or else the system's, or else English. Call it before making a window."""
    chosen = os.environ.get("TWINRAIL_LANGUAGE") or preferences().language
    wanted = [name.replace("-", "_") for name in ([chosen] if chosen else QLocale.system().uiLanguages())]
    files = available()
    codes = (code for name in wanted for code in (name, name.partition("_")[0]))
    language = next((code for code in codes if code in files or code == "en"), "en")
    wording.TRANSLATED.clear()
    if language not in files:
        return
    try:
        wording.TRANSLATED.update(read(files[language]))
    except (OSError, ValueError, LookupError, SyntaxError) as error:
        logging.getLogger(__name__).warning("%s cannot be read: %s", files[language], error)
        return
    buttons = QTranslator(QCoreApplication.instance())  # Qt's own words, as in the file dialog.
    if buttons.load(f"qtbase_{language}", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)):
        QCoreApplication.installTranslator(buttons)


def _placeholders(text: str) -> set[tuple[str | None, ...]] | None:
    try:
        return {tuple(part[1:]) for part in Formatter().parse(text) if part[1] is not None}
    except ValueError:
        return None
