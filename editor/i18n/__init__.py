"""Loads a language: LANGUAGE.ts for the editor's own strings, and LANGUAGE.po for the engine's messages.

Files in the user's `translations` folder take the place of those that Twinrail ships.
"""

import logging
import os
from pathlib import Path
from xml.etree.ElementTree import Element

from defusedxml import ElementTree
from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from ...model.core import translations
from ...model.core.errors import FileError
from ...model.core.translations import placeholders
from ..support.preferences import home, preferences
from . import text


def available() -> dict[str, Path]:
    """The Qt Linguist file of each language, by its code."""
    folders = Path(__file__).parent, _user_folder()
    return {path.stem: path for folder in folders for path in sorted(folder.glob("*.ts"))}


def messages(path: Path) -> list[Element]:
    """The `message` elements of a Qt Linguist file."""
    return list(ElementTree.fromstring(path.read_bytes()).iter("message"))


def read(path: Path) -> dict[str, str]:
    """The finished translations. One with other placeholders than its source would fail, and is left out."""
    by_source = {}
    for message in messages(path):
        source, target = message.findtext("source", ""), message.find("translation")
        finished = target is not None and not target.get("type") and target.text
        if finished and placeholders(finished) == placeholders(source):
            by_source[source] = finished
    return by_source


def install() -> None:
    """Use the chosen language, or else the system's, or else English. Call it before making a window."""
    chosen = os.environ.get("TWINRAIL_LANGUAGE") or preferences().language
    wanted = [name.replace("-", "_") for name in ([chosen] if chosen else QLocale.system().uiLanguages())]
    files = available()
    codes = (code for name in wanted for code in (name, name.partition("_")[0]))
    language = next((code for code in codes if code in files or code == "en"), "en")
    text.TRANSLATED.clear()
    text.message_language = "en"
    if language not in files:
        return
    try:
        text.TRANSLATED.update(read(files[language]))
    except (OSError, ValueError, LookupError, SyntaxError) as error:
        logging.getLogger(__name__).warning("%s cannot be read: %s", files[language], error)
        return
    _install_messages(language)
    # Qt's own words, as in the file dialog, and then ours for those that its catalogue lacks.
    for name, folder in (
        (f"qtbase_{language}", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)),
        (language, str(Path(__file__).parent / "qt")),
    ):
        translator = QTranslator(QCoreApplication.instance())
        if translator.load(name, folder):
            QCoreApplication.installTranslator(translator)


def _install_messages(language: str) -> None:
    """A damaged gettext file is passed over here, or every message would fail on it later."""
    path = _user_folder() / f"{language}.po"
    try:
        if path.exists():
            translations.read(path)
            translations.add_folder(path.parent)
    except FileError as error:
        logging.getLogger(__name__).warning("%s", error)
    text.message_language = language


def _user_folder() -> Path:
    return home() / "translations"
