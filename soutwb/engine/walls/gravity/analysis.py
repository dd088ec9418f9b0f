"""The analysis of a gravity wall, whose sections are of plain concrete."""

from soutwb.engine.walls.concrete.method import ConcreteMethod


class GravityMethod(ConcreteMethod):
    is_reinforced, construction = False, "plain"


METHOD = GravityMethod()
