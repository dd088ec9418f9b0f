"""Earth and water pressure, for every wall family."""
