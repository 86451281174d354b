"""The manual in the Help menu."""

import pytest
from PySide6.QtCore import QPoint, Qt, QUrl
from PySide6.QtGui import QTextCursor, QTextDocument
from twinrail.editor.dialogs.manual import pages
from twinrail.editor.dialogs.manual.pages import INDEX, ManualAddress
from twinrail.editor.dialogs.manual.window import ManualWindow, show_manual


@pytest.fixture
def manual(drafter):
    drafter.command("manual")
    window = drafter.window.findChild(ManualWindow)
    drafter.qtbot.waitExposed(window)
    yield window
    window.close()


def click_link(qtbot, view, text):
    cursor = view.document().find(text, 0, QTextDocument.FindFlag.FindCaseSensitively)
    cursor.setPosition(cursor.selectionStart() + 1)
    view.setTextCursor(cursor)
    point = view.cursorRect(cursor).center() + QPoint(1, 0)
    qtbot.mouseClick(view.viewport(), Qt.MouseButton.LeftButton, pos=point)


def top_line(view):
    return view.cursorForPosition(QPoint(30, 8)).block().text()


def test_links_lead_to_pages_and_headings_and_back_again(manual, qtbot):
    view = manual.view
    assert view.address == INDEX and not manual.back_button.isEnabled()
    click_link(qtbot, view, "Trains elsewhere")
    assert view.address == ManualAddress("reference/trains.md")
    assert manual.entries.currentItem().text() == "Trains elsewhere"
    click_link(qtbot, view, "search for wrong passes")
    assert (view.address.page, top_line(view)) == ("architecture.md", "The search for wrong passes")
    manual.back_button.click()
    assert view.address.page == "reference/trains.md" and view.verticalScrollBar().value() > 0
    manual.forward_button.click()
    assert top_line(view) == "The search for wrong passes" and not manual.forward_button.isEnabled()
    manual.index_button.click()
    assert view.address == INDEX


def test_search_puts_a_heading_first_and_marks_the_words(manual, qtbot):
    qtbot.keyClicks(manual.query, "FOULING points")
    qtbot.keyClick(manual.query, Qt.Key.Key_Return)
    assert manual.isVisible() and manual.view.address == ("reference/checks.md", "fouling-points")
    marks = manual.view.extraSelections()
    assert {mark.cursor.selectedText().lower() for mark in marks} == {"fouling", "points"}
    manual.query.setText("railspoel")
    assert manual.entries.item(0).text() == "Glossary ▸ Traction return"
    manual.query.setText("<b>(*")
    qtbot.keyClick(manual.query, Qt.Key.Key_Return)
    assert manual.entries.item(0).text() == "No page has all these words."


def test_every_page_shows_its_headings_and_its_pictures_within_the_window(manual):
    view, pictures = manual.view, 0
    for page in dict.fromkeys(section.address.page for section in pages.contents()):
        view.go_to(ManualAddress(page))
        block, anchors = view.document().begin(), []
        while block.isValid():
            cursor = QTextCursor(block)
            cursor.movePosition(QTextCursor.MoveOperation.NextCharacter)
            anchors += cursor.charFormat().anchorNames() if block.blockFormat().headingLevel() else []
            block = block.next()
        assert anchors == [section.address.anchor for section in pages.sections(page)]
        assert "|---" not in view.toPlainText() and "<!--" not in view.toPlainText()
        for link in (link for link in pages.links(pages.page_text(page)) if link.endswith(".png")):
            picture = view.document().resource(QTextDocument.ResourceType.ImageResource, QUrl(link))
            assert 0 < picture.deviceIndependentSize().width() < view.viewport().width()
            pictures += 1
    assert pictures == len(list((pages.FOLDER / "images").iterdir()))


def test_it_opens_again_where_it_was_left(manual, drafter):
    manual.view.go_to(ManualAddress("plan.schema.json"))
    manual.close()
    assert show_manual(drafter.window) is manual and manual.isVisible()
    assert '"$defs"' in manual.view.toPlainText()


def test_a_missing_page_is_named(manual):
    manual.view.go_to(ManualAddress("guide/gone.md"))
    assert str(pages.FOLDER / "guide" / "gone.md") in manual.view.toPlainText()
