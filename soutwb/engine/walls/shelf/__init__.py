"""Cantilever walls with a relieving shelf."""
