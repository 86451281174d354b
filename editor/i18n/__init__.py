"""Loads a translation: a Qt Linguist file named LANGUAGE.ts, here or in the user's `translations` folder."""

import logging
import os
from collections.abc import Callable, Iterator
from pathlib import Path
from string import Formatter
from xml.etree.ElementTree import Element

from defusedxml import ElementTree
from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from ...model.core.plan import Plan
from ..support.preferences import home, preferences
from . import text as wording


def available() -> dict[str, Path]:
    folders = Path(__file__).parent, home() / "translations"
    return {path.stem: path for folder in folders for path in sorted(folder.glob("*.ts"))}


def messages(path: Path, engine: bool = False) -> list[Element]:
    """Those of the interface, or else the templates of the engine's sentences."""
    root = ElementTree.fromstring(path.read_bytes())
    contexts = [part for part in root if (part.findtext("name") == wording.ENGINE_CONTEXT) == engine]
    return [message for context in contexts for message in context.iter("message")]


def read(path: Path, engine: bool = False) -> dict[str, str]:
    """The finished translations. One with other placeholders than its source would fail, and is left out."""
    found = {}
    for message in messages(path, engine):
        source, target = message.findtext("source", ""), message.find("translation")
        finished = target is not None and not target.get("type") and target.text
        if finished and _placeholders(finished.replace(":w}", "}") if engine else finished) == _placeholders(
            source
        ):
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
    wording.PHRASEBOOK.load({})
    if language not in files:
        return
    try:
        wording.TRANSLATED.update(read(files[language]))
        wording.PHRASEBOOK.load(read(files[language], engine=True))
    except (OSError, ValueError, LookupError, SyntaxError) as error:
        logging.getLogger(__name__).warning("%s cannot be read: %s", files[language], error)
        return
    # Qt's own words, as in the file dialog, and then ours for those that its catalogue lacks.
    for name, folder in (
        (f"qtbase_{language}", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)),
        (language, str(Path(__file__).parent / "qt")),
    ):
        translator = QTranslator(QCoreApplication.instance())
        if translator.load(name, folder):
            QCoreApplication.installTranslator(translator)


def keep_names(current: Callable[[], Plan]) -> None:
    """Tell the phrasebook where to find the user's names, so that it takes none for the engine's words."""
    seen = None

    def names() -> Iterator[str]:
        nonlocal seen
        if (plan := current()) is not seen:
            seen = plan
            for record in (*plan.objects.values(), *plan.header.definitions):
                yield getattr(record, "name", "")

    wording.PHRASEBOOK.names = names


def _placeholders(text: str) -> set[tuple[str | None, ...]] | None:
    try:
        return {tuple(part[1:]) for part in Formatter().parse(text) if part[1] is not None}
    except ValueError:
        return None
