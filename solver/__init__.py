"""The electrical network of a plan: ratings, adjusting and bonding design."""

from .adjust import adjust
from .design import design
from .rating import Rating, rate

__all__ = ["Rating", "adjust", "design", "rate"]
