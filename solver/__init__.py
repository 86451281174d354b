"""The electrical network of a plan: ratings, adjusting and bonding design."""

from .adjuster.run import adjust
from .designer import design
from .rating.rate import Rating, rate

__all__ = ["Rating", "adjust", "design", "rate"]
