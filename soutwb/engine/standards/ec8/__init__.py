"""Eurocode 8, EN 1998-5: walls and foundations in an earthquake."""
