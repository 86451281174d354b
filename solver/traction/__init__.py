"""What the traction supply and the earth do to the track: return current, and interference."""
