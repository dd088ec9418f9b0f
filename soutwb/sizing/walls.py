"""Sizes any wall."""

from collections.abc import Callable

from soutwb.model import Project
from soutwb.model.plausibility import plausibility
from soutwb.sizing.checking import SizedSection
from soutwb.sizing.outcome import Sized
from soutwb.sizing.panels import size_panels
from soutwb.sizing.search import TrialCount, sized_for


def size(project: Project, *, progress: Callable[[int], object] | None = None) -> Sized:
    """The cheapest dimensions found that pass every check, within `project.sizing`. The project itself is not changed.

    `progress` is called with the count of walls tried so far, and may raise to stop. Raises InputError for bad input.
    """
    plausibility(project)
    count = TrialCount(progress)
    return size_panels(project, count) if project.has_panels else sized_for([SizedSection(project)], count)[0]
