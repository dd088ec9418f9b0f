"""Eurocode 3, EN 1993: steel."""
