"""One wall under every design code."""

from dataclasses import replace

from soutwb.engine.alignment.cache import Progress
from soutwb.engine.analysis import analyse
from soutwb.engine.results.sections import Results
from soutwb.engine.standards.registry import CODES
from soutwb.model import Project
from soutwb.model.errors import InputError


def compare(project: Project, *, progress: Progress | None = None) -> dict[str, Results | InputError]:
    """The results by code, or why a code cannot take the wall. Overridden factors apply to the project's code alone.

    Raises InputError if the project's own code cannot take it.
    """
    codes = [project.design.code, *(code for code in CODES if code != project.design.code)]

    def within(rank: int) -> Progress:
        return lambda done, count: progress and progress(rank * count + done, len(codes) * count)

    found: dict[str, Results | InputError] = dict.fromkeys(CODES, analyse(project, progress=within(0)))
    for rank, code in enumerate(codes[1:], 1):
        try:
            other = replace(project, design=replace(project.design, code=code, factors=()))
            found[code] = analyse(other, progress=within(rank))
        except InputError as error:
            found[code] = error
    return found
