"""Tables, figures and statuses as HTML."""

from collections.abc import Iterable, Sequence
from html import escape

from soutwb.export import summary
from soutwb.export.figures.figure import Figure
from soutwb.export.note.svg import svg


class Html(str):
    """Text that is already markup. Anything else is escaped."""


def tagged(tag: str, text: str) -> str:
    return f"<{tag}>{text if isinstance(text, Html) else escape(text, quote=False)}</{tag}>"


def table(head: Sequence[str], rows: Iterable[Sequence[str]], numeric: Sequence[int] = ()) -> str:
    def row(cells: Sequence[str], tag: str) -> str:
        opening = (f'<{tag} class="n">' if index in numeric else f"<{tag}>" for index in range(len(cells)))
        texts = (cell if isinstance(cell, Html) else escape(cell).replace("\n", "<br>") for cell in cells)
        return "<tr>" + "".join(f"{start}{text}</{tag}>" for start, text in zip(opening, texts, strict=True)) + "</tr>"

    body = "\n".join(row(cells, "td") for cells in rows)
    return f"<table><thead>{row(head, 'th') if head else ''}</thead><tbody>\n{body}\n</tbody></table>"


def status(word: str) -> Html:
    return Html(f'<b style="color:{summary.COLOURS[word]}">{summary.status_word(word)}</b>')


def captioned(drawing: Figure, caption: str) -> str:
    keys = (f'<span><b style="color:{colour}">■</b> {escape(name)}</span>' for name, colour in drawing.legend.items())
    below = f"{''.join(keys)}<br><small>{escape(caption)}</small>"
    return f"<figure>{svg(drawing, caption)}<figcaption>{below}</figcaption></figure>"
