"""The design code of a project."""

from soutwb.engine.standards.code import Code
from soutwb.engine.standards.overrides import as_used
from soutwb.engine.standards.registry import CODES
from soutwb.model import Project


def code_of(project: Project) -> Code:
    """The code of a slope or of a wall on a base, with the user's own factors."""
    return as_used(CODES[project.design.code], project)
