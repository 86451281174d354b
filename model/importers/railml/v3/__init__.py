"""railML 3."""
