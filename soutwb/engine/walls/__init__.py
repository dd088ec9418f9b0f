"""The families of walls, one folder each, and what they share."""
