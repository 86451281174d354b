"""What all readers share: the imported network, the report, and the builder of the plan."""
