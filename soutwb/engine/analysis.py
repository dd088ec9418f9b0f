"""The analysis of any wall, or of a slope alone."""

from dataclasses import replace

from soutwb.engine.alignment.cache import PanelCache, Progress
from soutwb.engine.results.sections import Results
from soutwb.engine.walls.section import analysed
from soutwb.model import Project
from soutwb.model.plausibility import plausibility


def analyse(project: Project, *, progress: Progress | None = None) -> Results:
    """Checks the wall and designs its bars. Raises InputError if the parts of the project do not fit together.

    On a long wall, `progress` is called with the panels that are done and their number, and may raise to stop.
    """
    return analyse_with(project, PanelCache(), progress)


def analyse_with(project: Project, cache: PanelCache, progress: Progress | None) -> Results:
    """The results of `analyse`, without checking again the panels that `cache` holds."""
    implausible = plausibility(project)
    if project.has_panels:
        from soutwb.engine.alignment.panels import analyse_panels

        results = analyse_panels(project, cache, progress)
    else:
        results = analysed(project)
        section = replace(results.sections[0], project=project, reinforcing=())  # its bars serve no other section
        results = replace(results, sections=(section,), name=project.name)
    return replace(results, warning_ids=(*implausible, *results.warning_ids))
