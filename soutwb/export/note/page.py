"""The note as one self-contained HTML page."""

from soutwb.engine.results.sections import Results
from soutwb.export.note.content import document
from soutwb.export.note.markup import html
from soutwb.model import Project


def note(project: Project, results: Results) -> str:
    return html(document(project, results))
