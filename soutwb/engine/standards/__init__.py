"""The design codes: their equations as functions, and their factors as data."""
