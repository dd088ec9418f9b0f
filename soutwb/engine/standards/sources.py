"""The sources that checks cite. One whose text has no figure, such as a paragraph of MUR 73, is `quoted`."""

from enum import Enum

from soutwb.engine.results.labels import Label

Source = Enum("Source", "STATICS OWN_RULE OWN_FACTORS UNCONFIRMED EC2_CLAUSE CEREMA_CHAPTER")

STATICS = Label(Source.STATICS)
OWN_RULE = Label(Source.OWN_RULE)
OWN_FACTORS = Label(Source.OWN_FACTORS)


def unconfirmed(source: str) -> Label:
    """A standard or a clause that was not confirmed against its text."""
    return Label(Source.UNCONFIRMED, source=source)


def ec2_clause(number: str) -> Label:
    """A clause of EN 1992-1-1, as a secondary source gives it."""
    return Label(Source.EC2_CLAUSE, number=number)


def cerema_chapter(chapter: str) -> Label:
    """A chapter of Cerema's guide to NF P94-282."""
    return Label(Source.CEREMA_CHAPTER, chapter=chapter)
