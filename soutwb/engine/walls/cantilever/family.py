"""The declaration of cantilever walls."""

from soutwb.engine.walls.concrete.family import ConcreteFamily


class Cantilever(ConcreteFamily):
    """A reinforced stem, fixed in a footing that has a toe, a heel or both."""


FAMILY = Cantilever()
