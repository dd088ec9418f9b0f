"""The detailing of each type of wall."""

from functools import cache
from importlib import import_module

from soutwb.detailing.stage import ConstructionStage
from soutwb.detailing.walls.family import Detailing
from soutwb.model import Project, Wall
from soutwb.model.structure.wall import FAMILY_OF_TYPE


@cache
def detailing_named(wall_type: str) -> Detailing:
    """What the file `walls/<family>.py` declares in its `DETAILING` for a type of wall. No other file is loaded."""
    detailing: Detailing = import_module(f"{__package__}.{FAMILY_OF_TYPE[wall_type]}").DETAILING[wall_type]
    return detailing


def detailing_of(wall: Wall) -> Detailing:
    return detailing_named(wall.type)


def stage_of(project: Project, number: int = 0) -> ConstructionStage:
    """A straight wall at the end of a stage, by default the last. Raises InputError if it cannot be built."""
    return detailing_of(project.wall).stage(project, number)
