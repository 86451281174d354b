"""The electrical network, fault studies, ratings, adjusting and bonding design."""
