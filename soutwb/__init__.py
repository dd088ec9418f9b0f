"""Retaining walls: `soutwb.analyse(soutwb.load(path))`."""

from soutwb.api import load, save
from soutwb.engine.analysis import analyse
from soutwb.engine.comparison import compare
from soutwb.language import set_language
from soutwb.model.errors import InputError
from soutwb.sizing.walls import size
from soutwb.version import __version__

__all__ = ["InputError", "__version__", "analyse", "compare", "load", "save", "set_language", "size"]
