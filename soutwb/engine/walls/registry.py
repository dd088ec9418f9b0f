"""The family of each type of wall."""

from functools import cache
from importlib import import_module

from soutwb.engine.walls.common.body import Body
from soutwb.engine.walls.family import Family
from soutwb.model import Footing, Project, Wall
from soutwb.model.structure.wall import FAMILY_OF_TYPE


@cache
def family_named(wall_type: str) -> Family:
    """The family that the folder `walls/<family>` declares for a value of `wall.type`. No other folder is loaded."""
    family: Family = import_module(f"{__package__}.{FAMILY_OF_TYPE[wall_type]}.family").FAMILY
    return family


def family_of(wall: Wall) -> Family:
    return family_named(wall.type)


def outline_of(wall: Wall, footing: Footing) -> Body:
    """The wall in section, without any soil that it holds as a block."""
    return family_of(wall).outline(wall, footing)


def body_of(project: Project) -> Body:
    return family_of(project.wall).body(project)
