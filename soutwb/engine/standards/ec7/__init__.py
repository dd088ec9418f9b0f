"""Eurocode 7, EN 1997-1: geotechnical design."""
