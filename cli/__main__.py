"""Lets `python -m twinrail.cli` stand for `twinrail`."""

import sys

from .main import main

sys.exit(main())
