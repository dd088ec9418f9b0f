"""The analysis of a cantilever wall: that of any concrete stem on a footing."""

from soutwb.engine.walls.concrete.method import ConcreteMethod

METHOD = ConcreteMethod()
