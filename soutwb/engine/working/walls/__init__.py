"""The words of each family of walls."""
