"""The Window menu: goes from one open plan to another."""

from functools import partial

from ..i18n.text import tr
from .command import Command, Menu, Shell
from .file_actions import PlanWindow


def menu() -> Menu:
    steps = (
        ("next_plan", tr("Next plan"), 1, "Ctrl+Tab"),
        ("previous_plan", tr("Previous plan"), -1, "Ctrl+Shift+Tab"),
    )
    commands = (Command(key, title, partial(_step, by), shortcuts=(keys,)) for key, title, by, keys in steps)
    return Menu(tr("&Window"), (*commands, None), _plans)


def _step(by: int, window: Shell) -> None:
    windows = window.plans.windows
    if len(windows) == 1:
        window.workspace.show_status(tr("No other plan is open"))
    windows[(windows.index(window) + by) % len(windows)].bring_forward()


def _plans(window: Shell) -> list[Command]:
    titles = [each.workspace.document.title for each in window.plans.windows]

    def entry(number: int, other: PlanWindow) -> Command:
        document = other.workspace.document
        title = str(document.path) if document.path and titles.count(document.title) > 1 else document.title
        text = f"{number} {title}{' *' * document.dirty}"
        return Command("plan", text, lambda _: other.bring_forward(), checked=lambda w: w is other)

    return [entry(number, other) for number, other in enumerate(window.plans.windows, 1)]
