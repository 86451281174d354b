"""What was done to a railway between two plans, in a drafter's words.

`record_diff` compares records by id, which suits the preview of one edit. This compares the railway.
"""

from .entries import Difference, RevisionEntry
from .listing import list_changes
from .matching import Matching

__all__ = ["Difference", "Matching", "RevisionEntry", "list_changes"]
