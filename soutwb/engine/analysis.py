"""The analysis of any wall, or of a slope alone."""

from dataclasses import replace

from soutwb.engine.alignment.panels import PanelCache, Progress, analyse_panels
from soutwb.engine.garbage import uncollected
from soutwb.engine.results.sections import Results
from soutwb.engine.walls.section import analysed
from soutwb.model import Project
from soutwb.model.plausibility import plausibility


def analyse(project: Project, *, progress: Progress | None = None) -> Results:
    """Checks the wall and designs its bars. Raises InputError if the parts of the project do not fit together.

    On a long wall, `progress` is called with the panels that are done and their number, and may raise to stop.
    """
    return analyse_with(project, PanelCache(), progress)


def analyse_with(project: Project, memory: PanelCache, progress: Progress | None) -> Results:
    doubtful = plausibility(project)
    results = analyse_panels(project, memory, progress) if project.has_panels else _straight(project)
    return replace(results, warning_ids=(*doubtful, *results.warnings))


@uncollected()
def _straight(project: Project) -> Results:
    """Its bars serve no other section, so all that they were tried against is let go."""
    results = analysed(project, is_brief=False)
    section = replace(results.sections[0], project=project, reinforcing=())
    return replace(results, sections=(section,), name=project.name)
