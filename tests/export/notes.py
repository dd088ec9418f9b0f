"""The examples, each analysed once for all the tests of the note, and the texts of a note's web page."""

import re
from functools import cache
from html import unescape
from xml.etree import ElementTree

import soutwb
from soutwb.export.note.page import note


@cache
def example(path):
    """The project and its results, in English."""
    wall = soutwb.load(path)
    return wall, soutwb.analyse(wall)


def page(wall):
    return note(wall, soutwb.analyse(wall))


def words(html):
    return unescape(re.sub(r"<[^>]+>", " ", html))


def labels(html):
    figures = (ElementTree.fromstring(svg) for svg in re.findall(r"<svg.*?</svg>", html, re.DOTALL))
    return [{text.text for text in figure.iter("text")} for figure in figures]
