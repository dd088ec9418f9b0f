"""The solids of each family of walls, one file a family."""
