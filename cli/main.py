"""The `twinrail` command: picks the subcommand, and turns what goes wrong into an exit status."""

import argparse
import os
import sys
from collections.abc import Sequence
from typing import NoReturn

from ..model.core.errors import TwinrailError
from ..model.core.version import installed_version
from .commands import (
    adjust,
    calc,
    check,
    design,
    desktop,
    diff,
    edit,
    example,
    export,
    fix,
    importing,
    rate,
    settings,
    tidy,
    traction,
    verify,
)
from .console import INTERRUPTED, guarded_output, print_error

# Each module has `register(subparsers)`, and loads what is heavy only when its command runs.
_COMMANDS = (
    edit,
    example,
    importing,
    tidy,
    design,
    fix,
    adjust,
    settings,
    check,
    rate,
    verify,
    traction,
    export,
    diff,
    calc,
    desktop,
)

UNUSABLE = 2


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        print_error(f"{message} (see `{self.prog} --help`)")
        raise SystemExit(UNUSABLE)


def main(argv: Sequence[str] | None = None) -> int:
    """Runs a command, and gives its exit status. `argv` has the words after the program's name."""
    with guarded_output():
        try:
            try:
                args = _parse(list(sys.argv[1:] if argv is None else argv))
                return args.run(args)
            finally:
                sys.stdout.flush()
        except TwinrailError as error:
            print_error(str(error))
            return UNUSABLE
        except SystemExit as stop:
            return stop.code if isinstance(stop.code, int) else int(stop.code is not None)
        except KeyboardInterrupt:
            print_error("interrupted")
            return INTERRUPTED


def _parse(words: list[str]) -> argparse.Namespace:
    parser = _Parser(
        prog="twinrail",
        usage="twinrail [PLAN ...]\n       twinrail COMMAND ...",
        description="Draw, check and rate railway track circuit plans. With no command it opens the editor.",
        epilog="Exit status: 0 fine; 1 the plan has errors or a failing or unrated circuit, or `verify` "
        "does not pass it; "
        "2 unusable input. Twinrail is a design aid, not a certified tool.",
    )
    parser.add_argument("--version", action="version", version=f"twinrail {installed_version()}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", prog="twinrail", required=True)
    for module in _COMMANDS:
        module.register(commands)
    if not words or (words[0] not in commands.choices and not words[0].startswith("-")):
        if words and _is_mistyped_command(words):
            known = ", ".join(commands.choices)
            parser.error(f"{words[0]!r} is neither a file nor a command; the commands are {known}")
        words = ["edit", *words]
    return parser.parse_args(words)


def _is_mistyped_command(words: list[str]) -> bool:
    return words[0].isalpha() and not os.path.exists(words[0])
