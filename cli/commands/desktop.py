"""`twinrail desktop`: puts Twinrail in the desktop's menu and has it open plans, or undoes that."""

import argparse
import sys
from importlib import import_module
from pathlib import Path
from typing import Any

_SYSTEMS = {"win32": "windows", "darwin": "macos"}  # Any other is taken to follow freedesktop.org.


def register(subparsers: Any) -> None:
    about = "add Twinrail to your desktop's menu and open .twinrail files with it, or undo that"
    parser = subparsers.add_parser("desktop", help=about, description=about)
    parser.add_argument("action", choices=("install", "remove"), help="for this user only")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    system = import_module(f"..desktop.{_SYSTEMS.get(sys.platform, 'linux')}", __package__)
    # Not resolved: in a virtual environment it is a link, to an interpreter that lacks Twinrail.
    done = system.install(Path(sys.executable).absolute()) if args.action == "install" else system.remove()
    print("\n".join(done) or "There was no desktop entry to remove")
    return 0
