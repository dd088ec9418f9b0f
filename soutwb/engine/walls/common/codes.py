"""The design code of a project."""

from soutwb.engine.standards.code import Code
from soutwb.engine.standards.embedded import inclusion_factors
from soutwb.engine.standards.tables import CODES
from soutwb.model import Project


def code_of(project: Project) -> Code:
    """The code of a slope or of a wall on a base, with the user's own factors."""
    return CODES[project.design.code].with_factors(inclusion_factors(project)).overridden(project.design.factors)
