"""Compare: the open plan against a file, or against its last saved version."""
