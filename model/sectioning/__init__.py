"""Where the boundaries of new circuits go. Design places them, and Tidy leaves room for them."""

from .proposal import boundaries_for, proposed_boundaries

__all__ = ["boundaries_for", "proposed_boundaries"]
