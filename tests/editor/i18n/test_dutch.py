"""The Dutch translation, of the interface and of the engine's sentences."""

import re
from collections import Counter

import pytest
from PySide6.QtCore import QCoreApplication, QLocale, QTranslator
from PySide6.QtWidgets import QMenu
from twinrail import examples
from twinrail.editor import i18n
from twinrail.editor.i18n import text as wording
from twinrail.editor.i18n.extract import strings
from twinrail.editor.i18n.phrasebook import Phrasebook
from twinrail.editor.i18n.templates import templates
from twinrail.editor.i18n.text import told, tr
from twinrail.editor.shell.window import Window
from twinrail.model import edits
from twinrail.model.checks import check
from twinrail.model.core.errors import EditError
from twinrail.model.records import Circuit, Feed, Joint, Relay, Wire
from twinrail.solver.rating.rate import rate

FILE = i18n.available()["nl"]


@pytest.fixture
def dutch(qapp, monkeypatch, tmp_path):
    monkeypatch.setenv("TWINRAIL_HOME", str(tmp_path))
    monkeypatch.setenv("TWINRAIL_LANGUAGE", "nl_BE")
    monkeypatch.setattr(wording, "TRANSLATED", {})
    monkeypatch.setattr(wording, "PHRASEBOOK", Phrasebook())
    i18n.install()
    yield
    for translator in qapp.findChildren(QTranslator):
        qapp.removeTranslator(translator)


def figures(text):
    return Counter(re.findall(r"\d+(?:\.\d+)?", text))


@pytest.mark.parametrize(("engine", "sources"), [(False, strings), (True, templates)])
def test_every_string_is_translated_with_its_placeholders_and_figures(engine, sources):
    """`read` leaves out a translation whose placeholders differ."""
    found = i18n.read(FILE, engine)
    assert sources().keys() - found.keys() == set()
    assert [source for source, text in found.items() if figures(source) != figures(text)] == []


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
    assert len([action for action in window.menuBar().actions() if "&" in action.text()]) == 6
    assert "language.nl" in window.commands.actions
    for menu in (window.menuBar(), *window.findChildren(QMenu)):
        titles = [action.text() for action in menu.actions() if action.text()]
        keys = [key.lower() for title in titles for key in re.findall("&(.)", title.replace("&&", ""))]
        assert len(set(keys)) == len(keys)
        assert len(set(titles)) == len(titles)
    window.workspace.stop()


def test_findings_and_ratings_are_told_with_their_figures(dutch):
    plan = examples.example()
    said = {text for r in rate(plan) for test in r.tests for text in (test.title, *test.remarks)} - {"Shunt"}
    for kind in (Joint, Wire, Feed, Relay, Circuit):
        for record in list(plan.all(kind))[:4]:
            said |= {finding.message for finding in check(edits.delete(plan, record.id))}
    assert len(said) > 30
    assert [text for text in said if told(text) == text or figures(told(text)) != figures(text)] == []


@pytest.mark.parametrize("name", ["relay", "Up and Down", "the left rail", "Sf. A", "{0}", "Noord", "Clear"])
def test_a_name_is_never_translated(dutch, name):
    plan = examples.example()
    plan = edits.change(plan, next(iter(plan.all(Circuit))).id, name=name)
    i18n.keep_names(lambda: plan)
    assert told(f"Reverse the feed of {name} and 2 T") == f"Pool de voeding van {name} en 2 T om"
    assert told(f"Remove jumper {name}") == f"Verwijder doorverbinding {name}"


def test_a_refusal_is_told(dutch):
    with pytest.raises(EditError) as refusal:
        edits.draw_track(examples.example(), [(0.0, 0.0)])
    assert told(str(refusal.value)).startswith("Een spoor heeft twee of meer punten nodig")


@pytest.mark.parametrize(
    "text",
    [
        "",
        "Remove nothing that matters",
        "On clear track the relay never does not pick up: it is late.",
        "1 T has no feed " * 500,
        "the relay at 5 m on track 1 and " * 18 + "so on",
        "\ue000 has no feed.",
    ],
)
def test_what_is_not_wholly_recognised_stays_english(dutch, text):
    assert told(text) == text


def test_each_sentence_falls_back_by_itself(dutch):
    assert told("1 T has no feed. Ask for one.") == "1 T heeft geen voeding. Ask for one."
