"""The wiring diagram of a circuit."""
