"""Soil and structural mechanics, which know no family of walls and no code by name."""
