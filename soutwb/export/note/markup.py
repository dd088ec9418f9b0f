"""A document as one HTML page, which needs no other file and runs no script."""

from collections.abc import Sequence
from html import escape

from soutwb.export.note.document import Banner, Block, Cell, Document, Grid, Heading, Lines, Picture, styled
from soutwb.export.note.svg import svg
from soutwb.language import language, titled

_STYLE = """
body { font: 14px/1.45 "Segoe UI", "DejaVu Sans", Arial, sans-serif; color: #202428; background: #fff;
       max-width: 64em; margin: 2em auto; padding: 0 1em; overflow-wrap: break-word }
h1 { margin-bottom: 0 } h2, h3, h4, h5, h6 { display: flex; gap: .6em; break-after: avoid; margin: 1.2em 0 .3em }
h2 { border-bottom: 2px solid #c4c6c8; margin-top: 1.8em } h3 { font-size: 1.15em } h4, h5, h6 { font-size: 1em }
.aside { margin-left: auto; white-space: nowrap } .lines { margin: .5em 0 } .lines p { margin: .15em 0 }
.grid { overflow-x: auto; margin: .5em 0 .9em } table { border-collapse: collapse; width: 100%; font-size: .88em }
caption { text-align: left; font-weight: bold; padding: .3em 0 }
th, td { padding: .2em .5em; border-bottom: 1px solid #dcdee0; text-align: left; vertical-align: top }
th { background: #f1f2f3; vertical-align: bottom } th small { font-weight: normal } small { color: #555a60 }
.n { text-align: right; font-variant-numeric: tabular-nums } td.n { white-space: nowrap }
.fill, .even { table-layout: fixed } .fill td { border: 1px solid #c4c6c8; height: 3.2em }
a { color: #14487f; text-decoration: none } nav a { display: block } nav .l1 { font-weight: bold; margin-top: .3em }
nav .l2 { margin-left: 1.5em } nav div { columns: 2 22em } nav { margin: 1.5em 0 }
svg text { paint-order: stroke; stroke: #fff; stroke-width: 3px; stroke-linejoin: round }
figure { margin: 1em 0; text-align: center } svg { max-width: 100%; max-height: 44em } .small svg { max-height: 30em }
figcaption span { margin: 0 .7em; display: inline-block } figcaption b { font-size: 1.3em }
.verdict { border: 2px solid; border-left-width: 10px; padding: .6em 1em } .verdict b { font-size: 1.4em }
tr, figure, .lines { break-inside: avoid } @media print { body { font-size: 11px } .page { break-before: page } }
"""


def html(document: Document) -> str:
    head = (
        f'<!DOCTYPE html>\n<html lang="{language()}"><head><meta charset="utf-8">'
        f"<title>{_plain(titled(document.title, document.kind))}</title>\n"
        f'<meta name="viewport" content="width=device-width"><style>{_STYLE}</style></head><body>\n'
        f"<h1>{_plain(document.title)}</h1><p>{_plain(document.kind)} – {_plain(document.program)}</p>"
    )
    return "\n".join([head, *(_block(block, document) for block in document.blocks), "</body></html>\n"])


def _plain(text: str) -> str:
    return escape(text, quote=False)


def _text(cell: Cell) -> str:
    text = styled(cell)
    found = _plain(text.text).replace("\n", "<br>")
    if text.link:
        found = f'<a href="#{text.link}">{found}</a>'
    elif text.colour:
        found = f'<span style="color:{text.colour}">{found}</span>'
    for tag, is_on in (("b", text.bold), ("small", text.small)):
        found = f"<{tag}>{found}</{tag}>" if is_on else found
    return f"{found}<br><small>{_plain(text.under)}</small>" if text.under else found


def _block(block: Block, document: Document) -> str:
    """The HTML of one block."""
    if isinstance(block, Heading):
        tag, aside = f"h{block.level + 1}", f'<span class="aside">{_text(block.aside)}</span>' if block.aside else ""
        start = f'<{tag} id="{block.anchor}" class="{"page" * block.new_page}">'
        return f"{start}<span>{block.number}</span> <span>{_plain(block.text)}</span> {aside}</{tag}>"
    if isinstance(block, Lines):
        outer, inner = ("ul", "li") if block.bullets else ("div", "p")
        lines = "\n".join(f"<{inner}>{_text(line)}</{inner}>" for line in block.lines)
        return f'<{outer} class="lines">{lines}</{outer}>'
    if isinstance(block, Grid):
        return _grid(block)
    if isinstance(block, Picture):
        return _picture(block)
    if isinstance(block, Banner):
        headline = f'<b style="color:{block.colour}">{_plain(block.headline)}</b>'
        return f'<p class="verdict" style="border-color:{block.colour}">{headline}<br>{_plain(block.text)}</p>'
    links = (
        f'<a class="l{heading.level}" href="#{heading.anchor}">{heading.number} {_plain(heading.text)}</a>'
        for heading in document.contents
    )
    return f"<nav><b>{_plain(block.title)}</b><div>{''.join(links)}</div></nav>"


def _grid(grid: Grid) -> str:
    """The HTML of a table."""

    def row(cells: Sequence[Cell], tag: str) -> str:
        opening = (f'<{tag} class="n">' if index in grid.numeric else f"<{tag}>" for index in range(len(cells)))
        return (
            f"<tr>{''.join(f'{start}{_text(cell)}</{tag}>' for start, cell in zip(opening, cells, strict=True))}</tr>"
        )

    caption = f"<caption>{_plain(grid.caption)}</caption>" if grid.caption else ""
    lead = f'<colgroup><col style="width:{grid.lead:.0%}"></colgroup>' if grid.lead else ""
    head = f"<thead>{row(grid.head, 'th')}</thead>"
    kind = "fill" if grid.to_fill else "even" * bool(grid.lead)
    body = "\n".join(row(cells, "td") for cells in grid.rows)
    table = f'<table class="{kind}">{caption}{lead}{head}<tbody>\n{body}\n</tbody></table>'
    return f'<div class="grid">{table}</div>'


def _picture(picture: Picture) -> str:
    keys = (
        f'<span><b style="color:{colour}">■</b> {_plain(name)}</span>' for name, colour in picture.figure.legend.items()
    )
    below = f"<figcaption>{''.join(keys)}<br><small>{_plain(picture.caption)}</small></figcaption>"
    return (
        f'<div class="{"small" * picture.small}"><figure>{svg(picture.figure, picture.caption)}{below}</figure></div>'
    )
