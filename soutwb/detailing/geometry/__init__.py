"""Solids as plain numbers, and how they follow a path."""
