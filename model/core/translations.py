"""The translations of the messages: one gettext file for each language, named LANGUAGE.po."""

import gettext
import re
from collections.abc import Callable
from functools import cache
from pathlib import Path
from string import Formatter
from typing import NamedTuple

SHIPPED = Path(__file__).with_name("locale")

_folders = [SHIPPED]


class _Translation(NamedTuple):
    forms: dict[str, list[str]]  # By the English template: one form, or the plural's.
    form_for: Callable[[int], int]


def add_folder(folder: Path) -> None:
    """Look for translations there too. They take the place of those that Twinrail ships."""
    if folder not in _folders:
        _folders.append(folder)
    _load.cache_clear()


def languages() -> list[str]:
    return sorted({"en", *(path.stem for folder in _folders for path in folder.glob("*.po"))})


def translated(template: str, plural: str, count: object, language: str) -> str:
    """The template in a language, in the form for `count` if it has a `plural`. English if it has none."""
    forms, form_for = _load(language)
    if not plural:
        return forms.get(template, [template])[0]
    assert isinstance(count, int)
    if template in forms:
        return forms[template][min(form_for(count), len(forms[template]) - 1)]
    return template if count == 1 else plural


def placeholders(template: str) -> set[tuple[str | None, ...]] | None:
    """Each with its format. None if the braces do not match."""
    try:
        return {tuple(part[1:]) for part in Formatter().parse(template) if part[1] is not None}
    except ValueError:
        return None


def read(path: Path) -> _Translation:
    """A translation whose placeholders are not its source's would fail or hide a figure, and is left out."""
    import polib  # English needs none of this.

    from .errors import FileError  # Its text is a message, and messages need this module.

    try:
        file = polib.pofile(str(path))
        rule = re.search(r"plural=([^;]+)", file.metadata.get("Plural-Forms", ""))
        form_for = gettext.c2py(rule[1] if rule else "n != 1")  # pyright: ignore[reportAttributeAccessIssue]
    except (OSError, ValueError, LookupError) as error:
        raise FileError(path, f"is not a gettext file: {error}") from error
    forms = {}
    for entry in file.translated_entries():
        texts = [text for _, text in sorted(entry.msgstr_plural.items())] or [entry.msgstr]
        allowed = [placeholders(source) for source in (entry.msgid, entry.msgid_plural or entry.msgid)]
        if all(placeholders(text) in allowed for text in texts):
            forms[entry.msgid] = texts
    return _Translation(forms, form_for)


@cache
def _load(language: str) -> _Translation:
    paths = [path for folder in _folders for path in folder.glob("*.po") if path.stem == language]
    return read(paths[-1]) if paths else _Translation({}, lambda count: int(count != 1))
