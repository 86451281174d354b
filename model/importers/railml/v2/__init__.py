"""railML 2."""
