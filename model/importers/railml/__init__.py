"""railML."""
