"""What is remembered, the start page, and translation."""

import subprocess
import sys

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QMenu
from support.plans import layouts
from twinrail import examples
from twinrail.editor import i18n
from twinrail.editor.i18n import text as wording
from twinrail.editor.i18n.extract import pseudo, strings
from twinrail.editor.shell import appearance
from twinrail.editor.shell.window import Window
from twinrail.editor.support.preferences import preferences, remember
from twinrail.editor.support.theme import DARK
from twinrail.model.storage import plan_file


@pytest.fixture
def start(qtbot):
    def window():
        qtbot.addWidget(made := Window())
        made.show()
        return made

    return window


def test_theme_and_layout_come_back_and_the_layout_can_be_reset(drafter, start):
    drafter.command("dark")
    drafter.command("panel.findings")
    drafter.window.close()
    window = start()
    assert window.workspace.theme.dark
    assert window.docks["findings"].isHidden()
    window.commands.actions["reset_layout"].trigger()
    assert not window.docks["findings"].isHidden()


def test_the_theme_follows_the_system_until_one_is_chosen(drafter, monkeypatch):
    monkeypatch.setattr(appearance, "system_theme", lambda: DARK)
    for dark in (True, False):
        QGuiApplication.styleHints().colorSchemeChanged.emit(Qt.ColorScheme.Dark)
        assert drafter.workspace.theme.dark == dark
        drafter.command("dark")


@pytest.mark.parametrize(
    ("data", "recent"),
    [
        (b"\xff\x00{", ()),
        (b'{"theme": 3, "layout": "AAAA/wAAAAD9", "geometry": "?", "recent": ["a"]}', ("a",)),
    ],
)
def test_damaged_settings_are_survived(home, start, data, recent):
    home.mkdir()
    (home / "settings.json").write_bytes(data)
    assert start().docks["findings"].isVisible()
    assert (preferences().theme, preferences().recent) == ("system", recent)


def test_the_start_page_and_the_menu_offer_examples_and_recent_files(drafter, tmp_path):
    paths = [tmp_path / name for name in ("a&b.twinrail", "c.twinrail")]
    for path in (*paths, paths[0]):
        plan_file.save(layouts.turnout().plan, path)
        drafter.window.files.open(path)
        drafter.command("close")
    assert preferences().recent == tuple(map(str, paths))
    page = drafter.window.start_page
    drafter.command("start_page")
    page.buttons["recent.1"].click()
    assert (drafter.document.path, page.isHidden()) == (paths[1], True)
    drafter.command("close")
    page.buttons[f"example.{examples.DEFAULT}"].click()
    assert drafter.plan == examples.example()
    menu = next(menu for menu in drafter.window.findChildren(QMenu) if menu.title() == "Open recent")
    menu.aboutToShow.emit()
    menu.actions()[1].trigger()
    assert drafter.newest().document.path == paths[0]


def test_every_panel_fits_a_small_screen(drafter, qtbot):
    drafter.start_on(examples.example())
    window = drafter.window
    for dock in window.docks.values():
        dock.show()
    window.resize(1366, 700)  # What a task bar and a title bar leave of 768.
    qtbot.wait(20)
    assert (window.width(), window.height()) == (1366, 700)
    for toolbar in window.commands.toolbars.values():
        assert [
            a.text() for a in toolbar.actions() if a.text() and toolbar.widgetForAction(a).isHidden()
        ] == []


class Asked(dict):
    """Stands in for the translations, and notes each string that has none."""

    def __init__(self):
        super().__init__()
        self.missed = set()

    def get(self, text, default):
        self.missed |= {text} - self.keys() - {""}
        return super().get(text, default)


def test_a_pseudo_translation_reaches_every_string(home, start, monkeypatch):
    (home / "translations").mkdir(parents=True)
    script = [sys.executable, "-m", "twinrail.editor.i18n", "--pseudo"]
    subprocess.run([*script, home / "translations" / "xx.ts"], check=True)
    monkeypatch.setattr(wording, "TRANSLATED", asked := Asked())
    monkeypatch.setattr(wording, "message_language", "en")
    remember(language="xx")
    i18n.install()
    assert asked == {text: pseudo(text) for text in strings()}
    assert {"Real length (m)", "Buffer stop", "Impedance bond", "OR sheet (DXF)"} <= asked.keys()
    window = start()
    window.start_page.present()
    window.workspace.document.replace(plan := examples.example())
    for record in {type(record): record for record in plan.objects.values()}.values():
        window.workspace.selection.set([record.id])
    for key in window.toolbox.tools:
        window.commands.actions[f"tool.{key}"].trigger()
    assert asked.missed == set()
    names = ("example.", "language.")
    titles = [action.text() for key, action in window.commands.actions.items() if not key.startswith(names)]
    titles += [dock.windowTitle() for dock in window.docks.values()]
    assert [title for title in titles if "«" not in title] == []


def test_a_faulty_translation_falls_back_on_english(home, monkeypatch, qapp):
    (home / "translations").mkdir(parents=True)
    monkeypatch.setattr(wording, "TRANSLATED", {})
    monkeypatch.setattr(wording, "message_language", "en")
    monkeypatch.setenv("TWINRAIL_LANGUAGE", "xx_YY")
    pairs = {"Save": "Opslaan", "Saved {file}": "{bestand} opgeslagen", "New": "{"}
    text = "".join(
        f"<message><source>{a}</source><translation>{b}</translation></message>" for a, b in pairs.items()
    )
    for data, expected in ((f"<TS>{text}</TS>", {"Save": "Opslaan"}), ("<TS>", {})):
        (home / "translations" / "xx.ts").write_text(data)
        i18n.install()
        assert expected == wording.TRANSLATED
