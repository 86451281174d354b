"""The Dutch translation, of the interface and of the engine's messages."""

import re
from collections import Counter

import pytest
from PySide6.QtCore import QCoreApplication, QLocale, QTranslator
from PySide6.QtWidgets import QMenu
from twinrail.editor import i18n
from twinrail.editor.i18n import text as wording
from twinrail.editor.i18n.extract import strings
from twinrail.editor.i18n.text import tr, tr_message
from twinrail.editor.shell.window import Window
from twinrail.model.core import translations
from twinrail.model.core.messages import listed

FILE = i18n.available()["nl"]


@pytest.fixture
def dutch(qapp, monkeypatch, tmp_path):
    monkeypatch.setenv("TWINRAIL_HOME", str(tmp_path))
    monkeypatch.setenv("TWINRAIL_LANGUAGE", "nl_BE")
    monkeypatch.setattr(wording, "TRANSLATED", {})
    monkeypatch.setattr(wording, "message_language", "en")
    i18n.install()
    yield
    for translator in qapp.findChildren(QTranslator):
        qapp.removeTranslator(translator)


def figures(text):
    return Counter(re.findall(r"\d+(?:\.\d+)?", text))


def test_no_translation_is_missing_or_orphaned_and_each_keeps_its_figures():
    """`read` leaves out a translation whose placeholders differ."""
    translated, sources = i18n.read(FILE), strings().keys()
    assert sources - translated.keys() == set()
    assert {entry.findtext("source") for entry in i18n.messages(FILE)} - sources == set()
    assert [source for source, text in translated.items() if figures(source) != figures(text)] == []


def test_the_system_language_is_followed_and_qt_speaks_it_too(dutch, monkeypatch):
    monkeypatch.delenv("TWINRAIL_LANGUAGE")
    for system, joint in (("en_GB", "Joint"), ("nl_NL", "ES-las")):
        monkeypatch.setattr(QLocale, "system", lambda system=system: QLocale(system))
        i18n.install()
        assert tr("Joint") == joint
    assert QCoreApplication.translate("QPlatformTheme", "Cancel") == "Annuleren"
    assert QCoreApplication.translate("QFileDialog", "&Look in:") == "&Zoeken in:"


def test_no_menu_has_an_accelerator_or_a_title_twice(dutch, qtbot):
    qtbot.addWidget(window := Window())
    assert len([action for action in window.menuBar().actions() if "&" in action.text()]) == 7
    assert "language.nl" in window.commands.actions
    for menu in (window.menuBar(), *window.findChildren(QMenu)):
        titles = [action.text() for action in menu.actions() if action.text()]
        keys = [key.lower() for title in titles for key in re.findall("&(.)", title.replace("&&", ""))]
        assert len(set(keys)) == len(keys)
        assert len(set(titles)) == len(titles)
    window.workspace.stop()


@pytest.mark.parametrize("name", ["relay", "the left rail", "{0}", "<b>Noord"])
def test_a_message_is_translated_and_a_name_never(dutch, name):
    assert tr_message(listed([name, "2 T"])) == f"{name} en 2 T"
    assert tr_message(name) == name


@pytest.mark.parametrize(
    ("entry", "expected"), [('msgstr "{others} plus {last}"', "A plus B"), ("?!", "A en B")]
)
def test_a_users_gettext_file_is_used_unless_it_is_damaged(dutch, tmp_path, monkeypatch, entry, expected):
    monkeypatch.setattr(translations, "_folders", [translations.SHIPPED])
    (tmp_path / "translations").mkdir()
    (tmp_path / "translations" / "nl.po").write_text(f'msgid "{{others}} and {{last}}"\n{entry}\n')
    i18n.install()
    text = tr_message(listed("AB"))
    translations.add_folder(translations.SHIPPED)  # It empties the cache, for the next test.
    assert text == expected
