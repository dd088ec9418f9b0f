"""Gravity walls: plain concrete, with or without a footing."""

from soutwb.detailing.walls.concrete import ConcreteDetailing

DETAILING = {"gravity": ConcreteDetailing()}
