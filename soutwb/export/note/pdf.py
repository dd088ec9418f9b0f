"""The note as a PDF. It needs no screen and no browser: only the fonts and the fontTools that come with matplotlib."""

from soutwb.engine.results.sections import Results
from soutwb.export.note import layout
from soutwb.export.note.content import document
from soutwb.export.note.document import GREY, RULE, Document, Heading
from soutwb.export.note.layout import BOTTOM, LEFT, MEASURE, RIGHT, TOP
from soutwb.export.note.pdffile import Bookmark, Letters, Page, Place, pdf_file
from soutwb.export.note.typeset import Line
from soutwb.language import language, titled, tr
from soutwb.model import Project
from soutwb.model.errors import InputError

_IN_MARGINS = 7.5


def pdf_bytes(project: Project, results: Results) -> bytes:
    note = document(project, results)
    try:
        return rendered(note)
    except ImportError as error:
        problem = tr(
            "The PDF needs matplotlib ({error}). Install it in this Python: python -m pip install matplotlib",
            error=error,
        )
        raise InputError("", problem) from None


def rendered(note: Document) -> bytes:
    """The bytes of a document as a PDF, with its headers, its footers and its bookmarks."""
    places: dict[str, Place] = {}
    filled = layout.paginated(list(layout.bands(note, places)))
    places |= {band.anchor: (rank, top) for rank, page in enumerate(filled) for top, band in page if band.anchor}
    letters: Letters = {False: {}, True: {}}
    pages = [Page(letters) for _ in filled]
    for number, (page, bands) in enumerate(zip(pages, filled, strict=True), 1):
        if number > 1:
            _header(page, note)
        for top, band in bands:
            band.draw(page, top)
        _footer(page, note.program, tr("Page {number} of {count}", number=number, count=len(pages)))
    marks = [
        Bookmark(block.level, f"{block.number} {block.text}", block.anchor)
        for block in note.blocks
        if isinstance(block, Heading)
    ]
    return pdf_file(pages, places, marks, titled(note.title, note.kind), note.program, language())


def _header(page: Page, note: Document) -> None:
    verdict = Line(note.verdict.text, _IN_MARGINS, True, note.verdict.colour)
    title = Line(f"{note.kind} – {note.title}", _IN_MARGINS, colour=GREY)
    title.shortened(MEASURE - verdict.width - 20).draw(page, LEFT, TOP - 28)
    verdict.draw(page, RIGHT - verdict.width, TOP - 28)
    page.draw([(LEFT, TOP - 15), (RIGHT, TOP - 15)], RULE)


def _footer(page: Page, program: str, place: str) -> None:
    page.draw([(LEFT, BOTTOM + 12), (RIGHT, BOTTOM + 12)], RULE)
    Line(program, _IN_MARGINS, colour=GREY).draw(page, LEFT, BOTTOM + 16)
    count = Line(place, _IN_MARGINS, colour=GREY)
    count.draw(page, RIGHT - count.width, BOTTOM + 16)
