"""Embedded walls, to NF P94-282. "Guide" is Cerema's guide to it (2016)."""
