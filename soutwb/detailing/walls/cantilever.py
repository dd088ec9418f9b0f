"""Cantilever walls: a reinforced stem on its footing."""

from soutwb.detailing.walls.concrete import ReinforcedConcreteDetailing

DETAILING = {"cantilever": ReinforcedConcreteDetailing()}
