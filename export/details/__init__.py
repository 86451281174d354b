"""The detail drawings: each turnout, diamond and slip enlarged, with its joints and cables dimensioned.

`contents` says what a detail holds, `geometry` where that lies, and `picture` draws it. `pages` puts the
drawings and their tables on paper.
"""

from .geometry import RailHit
from .picture import NodeDetail, node_detail

__all__ = ["NodeDetail", "RailHit", "node_detail"]
