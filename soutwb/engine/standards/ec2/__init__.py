"""Eurocode 2, EN 1992-1-1: concrete."""
