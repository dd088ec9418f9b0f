"""Gravity walls of plain concrete."""
