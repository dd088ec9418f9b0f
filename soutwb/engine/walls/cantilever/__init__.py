"""Cantilever walls of reinforced concrete."""
