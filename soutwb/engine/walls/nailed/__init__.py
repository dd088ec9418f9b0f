"""Cuttings that are held by soil nails."""
