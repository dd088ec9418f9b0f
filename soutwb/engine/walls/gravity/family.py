"""The declaration of gravity walls."""

from soutwb.engine.results.ids import SectionCheck
from soutwb.engine.walls.concrete.family import ConcreteFamily


class Gravity(ConcreteFamily):
    section_checks, rules = (SectionCheck.TENSION, SectionCheck.SHEAR), ()


FAMILY = Gravity()
