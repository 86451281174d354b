"""The command line: one row under the canvas. All that is typed on the canvas comes here.

Text is either a word, which does nothing until Enter, or input for the active tool. A word's first letter
picks the tool that has that key, which edits nothing, and a second letter puts the tool before it back.
Inside a command, a letter is an option of that command and picks no tool.
"""

import time
from collections.abc import Mapping
from functools import partial
from string import ascii_uppercase

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent, QKeySequence, QShortcut
from PySide6.QtWidgets import QDockWidget, QHBoxLayout, QLineEdit, QSizePolicy, QToolButton, QWidget

from ..canvas.view import Canvas
from ..commands.words import ASKS_OPTIONS, Vocabulary, spelling
from ..i18n.text import label, tr
from ..tools.manager import Toolbox
from .actions import Actions

Key, Modifier = Qt.Key, Qt.KeyboardModifier

_PAUSE_S = 1.0  # After this, a letter that makes no word with a tool's letter starts anew.
_MAX_HISTORY = 100
_MAX_OFFERED = 6
_ZOOM_KEYS = "+-="
_EDIT_AT_ONCE = ("erase", "undo")  # Of the commands that have a one-letter word.


class CommandLine(QWidget):
    """Shows the `prompt`, the text in `line`, and a `remark`: completions, or why a word did nothing."""

    def __init__(
        self, canvas: Canvas, toolbox: Toolbox, actions: Actions, docks: Mapping[str, QDockWidget]
    ) -> None:
        super().__init__()
        self._canvas, self._toolbox, self._actions = canvas, toolbox, actions
        self._docks = {f"panel.{key}": dock for key, dock in docks.items()}
        self._vocabulary = Vocabulary(actions.commands)
        self._letters = {tool.shortcut: key for key, tool in toolbox.tools.items()}
        self.history: list[str] = []
        self._word = ""
        self._before: tuple[str, str] | None = None  # What a lone letter put aside: the tool, and the last.
        self._typed_at = 0.0
        self._follows_letter = False  # The text may be the tail of a word that was typed slowly.
        self._recalled = 0  # How far back in the history the text is from.
        self._offered: list[str] = []  # What Tab goes through.
        self._complaint = ""
        self._asking = False  # A word has begun a tool that takes options, and it has made nothing yet.
        self._rubbing_out = False  # Backspace is for text, until the next click or selection.
        self.prompt, self.remark = label(role="heading"), label(role="muted")
        self.remark.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.line = QLineEdit(maxLength=2000)
        self.line.setAccessibleName(tr("Command line"))
        self.line.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        self.line.setFixedSize(190, self.fontMetrics().height() + 6)
        self.line.setStyleSheet("padding: 0 3px")
        row = QHBoxLayout(self)
        row.setContentsMargins(6, 1, 6, 1)
        row.addWidget(self.prompt)
        row.addWidget(self.line)
        row.addWidget(self.remark, 1)
        ortho = QToolButton()
        ortho.setDefaultAction(actions.actions["ortho"])
        ortho.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        ortho.setFixedHeight(self.line.height())
        ortho.setStyleSheet("padding: 0 3px")
        row.addWidget(ortho)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.line.textEdited.connect(self._set_text)
        self.line.installEventFilter(self)
        canvas.installEventFilter(self)
        canvas.pressed.connect(self._put_away)
        canvas.right_clicked.connect(self._put_away)
        canvas.workspace.selection.changed.connect(self._allow_deleting)
        toolbox.tool_changed.connect(self._drop_word)
        toolbox.tool_changed.connect(self._stop_asking)
        canvas.workspace.document.plan_changed.connect(self._stop_asking)
        toolbox.hint_changed.connect(self._show)
        # A word that is begun in a list or a table comes here whole: its tail may be another word.
        for letter in ascii_uppercase:
            for keys, text in ((letter, letter.lower()), (f"Shift+{letter}", letter)):
                QShortcut(QKeySequence(keys), self).activated.connect(partial(self._begin, text, keys))
        self._show()

    @property
    def text(self) -> str:
        return self._word or self._toolbox.typed

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """Typing goes before any shortcut."""
        if not isinstance(event, QKeyEvent) or event.type() == QEvent.Type.KeyRelease:
            return False
        if not self._takes(event, in_line=watched is self.line):
            return False
        event.accept()
        if event.type() == QEvent.Type.KeyPress:
            self._complaint = ""
            self._press(event)
            self._show()
        return True

    def _takes(self, event: QKeyEvent, in_line: bool) -> bool:
        key, text, modifiers = event.key(), event.text(), event.modifiers()
        # Windows reports AltGr as Ctrl with Alt.
        if bool(modifiers & Modifier.ControlModifier) != bool(modifiers & Modifier.AltModifier):
            return False
        if key in (Key.Key_Return, Key.Key_Enter, Key.Key_Up, Key.Key_Down):
            return True
        if key == Key.Key_Escape:
            return bool(self._word or self._complaint) or in_line
        if key == Key.Key_Tab:
            return bool(self._word)
        if in_line and self.text:  # It has a cursor, and edits its own text.
            return key == Key.Key_Space and self._space_enters()
        if key in (Key.Key_Backspace, Key.Key_Delete):
            begun = bool(self.text) and self._before is None
            rubs = key == Key.Key_Backspace and (self._rubbing_out or bool(self.text))
            return begun or rubs or self._toolbox.tool.in_progress
        if text and text in _ZOOM_KEYS and (not self.text or self._before):
            return self._toolbox.accepts(text)
        return bool(text) and text.isprintable()

    def _press(self, event: QKeyEvent) -> None:
        key, text = event.key(), event.text()
        if key in (Key.Key_Return, Key.Key_Enter) or (key == Key.Key_Space and self._space_enters()):
            if not event.isAutoRepeat():
                self._enter()
        elif key == Key.Key_Escape:
            self._escape()
        elif key == Key.Key_Tab:
            self._complete()
        elif key in (Key.Key_Up, Key.Key_Down):
            self._recall(1 if key == Key.Key_Up else -1)
        elif key == Key.Key_Backspace:
            self._set_text(self.text[:-1])
        elif key != Key.Key_Delete:  # At the end of the text it has nothing to take.
            shift = "Shift+" if event.modifiers() & Modifier.ShiftModifier else ""
            self._type(text, shift + text.upper())

    def _space_enters(self) -> bool:
        if self._word:
            return not self._vocabulary.takes_space(self._word)
        return not self._toolbox.accepts(" ")

    def _begin(self, text: str, keys: str) -> None:
        self._canvas.setFocus()
        self._complaint = ""
        self._type(text, keys)
        self._show()

    def _type(self, character: str, keys: str) -> None:
        toolbox, paused = self._toolbox, time.monotonic() - self._typed_at > _PAUSE_S
        self._follows_letter = self._before is not None
        if self._before and (
            (not character.isalpha() and toolbox.accepts(character))
            or (paused and not self._vocabulary.is_begun(self._word + character))
        ):
            self._drop_word()  # The letter was a tool's key, and no more.
        for_tool = toolbox.accepts(character) or self._is_option(character)
        if not self.text and not for_tool and keys in self._letters:
            before, in_line = (toolbox.tool.key, toolbox.last.key), self.line.hasFocus()
            toolbox.choose(self._letters[keys], keep_pointer=True)
            self._word, self._before, self._rubbing_out = character, before, True
            if in_line:
                self.line.setFocus()
        else:
            self._set_text(self.text + character)
        self._typed_at = time.monotonic()

    def _is_option(self, word: str) -> bool:
        """Whether it is meant for the active tool, which need not have such an option."""
        tool, is_letter = self._toolbox.tool, len(word) == 1 and word.isalpha()
        return spelling(word) in tool.keywords() or (is_letter and (self._asking or tool.holds_letters))

    def _no_option(self, word: str) -> str:
        return tr("{command} has no option {letter} here. Esc leaves it").format(
            command=tr(self._toolbox.tool.title), letter=word.upper()
        )

    def _stop_asking(self) -> None:
        self._asking = False

    def _set_text(self, text: str) -> None:
        toolbox, in_line = self._toolbox, self.line.hasFocus()
        if self._before:
            tool, last = self._before
            toolbox.choose(tool, keep_pointer=True)
            toolbox.last = toolbox.tools[last]
            if in_line:
                self.line.setFocus()
        self._offered, self._rubbing_out = [], True
        # `.5` is a number and `-5,0` a point, but `.move` and `-layer` are words.
        prefixed = text[:1] in ".-" and text.lstrip("._-")[:1].isalpha() and not toolbox.tool.accepts_key("a")
        first = "0" if text[:1] == "." and text[1:2].isdigit() else text[:1]
        if toolbox.typed and (prefixed or text[:1] != toolbox.typed[:1]):
            toolbox.type("")
        for_tool = bool(text) and not prefixed and (bool(toolbox.typed) or toolbox.accepts(first))
        self._word = "" if for_tool else text
        if for_tool:
            toolbox.type(text)
        self._show()

    def _enter(self) -> None:
        text, word, picked = self.text, self._word, self._before is not None
        if text.strip() and text not in self.history[-1:]:
            self.history = [*self.history[1 - _MAX_HISTORY :], text]
        self._recalled = 0
        self._canvas.setFocus()
        key = self._vocabulary.key(word)
        if picked and self._follows_letter and key in _EDIT_AT_ONCE:
            key = None
        if picked and key:
            self._set_text("")
        self._drop_word()
        if not word:
            self._toolbox.enter()
        elif not picked and (keyword := self._toolbox.tool.keywords().get(spelling(word))):
            keyword()
            self._toolbox.type("")
        elif not picked and self._is_option(word):
            self._complaint = self._no_option(word)
        elif key:
            self._run(key)
        elif not picked and any(letter.isalpha() for letter in word):
            self._complaint = tr("Unknown command: {word}").format(word=word)
        elif not picked and (prompt := self._toolbox.tool.prompt()):
            self._complaint = f"{word}? {prompt}"
        elif not picked:
            self._complaint = tr("Nothing asks for {text} now. Choose a tool, and point first").format(
                text=word
            )

    def _run(self, key: str) -> None:
        self._actions.refresh()
        action = self._actions.actions[key]
        if key in self._docks:  # The menu's entry would close a panel that lies behind another.
            self._docks[key].raise_()
            self._canvas.setFocus()
        elif action.isEnabled():
            plan = self._canvas.workspace.plan
            action.trigger()
            tool = self._toolbox.tool.key
            self._asking = (
                tool in ASKS_OPTIONS and key in (tool, f"tool.{tool}") and self._canvas.workspace.plan is plan
            )
        else:
            title = self._actions.commands[key].title.rstrip("…")
            self._complaint = tr("{command}: there is nothing for it to work on").format(command=title)

    def _escape(self) -> None:
        is_word = bool(self._word) and self._before is None
        self._drop_word()
        self._canvas.setFocus()
        if not is_word:
            self._toolbox.escape()

    def _complete(self) -> None:
        offered = self._offered[1:] + self._offered[:1] or self._vocabulary.completions(self._word)
        if offered:
            self._set_text(offered[0])
            self._offered = offered

    def _recall(self, back: int) -> None:
        self._recalled = min(max(self._recalled + back, 0), len(self.history))
        self._set_text(self.history[-self._recalled] if self._recalled else "")

    def _drop_word(self) -> None:
        self._word, self._before, self._offered = "", None, []

    def _put_away(self) -> None:
        self._drop_word()
        self._complaint, self._recalled, self._rubbing_out = "", 0, False
        self._show()

    def _allow_deleting(self) -> None:
        self._rubbing_out = False

    def _show(self) -> None:
        toolbox, tool = self._toolbox, self._toolbox.tool
        if self.line.text() != self.text:
            self.line.setText(self.text)
        self.prompt.setText((tr("Command") if toolbox.idle else tr(tool.title)) + ":")
        complaint = self._complaint or toolbox.question
        if self._word and spelling(self._word) in tool.keywords():
            remark = max((w for w in tool.keywords() if w.startswith(spelling(self._word))), key=len).upper()
        elif self._word and not self._before and self._is_option(self._word):
            remark = self._no_option(self._word)
        elif self._word and not (self._before and not self._vocabulary.key(self._word)):
            words = self._offered or self._vocabulary.completions(self._word)
            remark = "   ".join(word.upper() for word in words[:_MAX_OFFERED])
            if self._before:
                remark = tr("With Enter: {command}").format(command=words[0].upper())
        elif toolbox.idle:
            remark = tr("Type a command. Tab completes it, and ↑ brings back earlier ones")
        else:
            remark = tool.prompt()
        self.remark.setText(complaint or remark)
        if (role := "refusal" if complaint else "muted") != self.remark.property("role"):
            self.remark.setProperty("role", role)
            self.style().polish(self.remark)
