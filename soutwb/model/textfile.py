"""A file's text, in whichever of the usual encodings it was saved."""

import codecs
import re
from pathlib import Path

from soutwb.language import mark, tr
from soutwb.model.errors import InputError

MAX_BYTES = 1_000_000
NOT_TEXT = mark("not a text file; allowed: UTF-8, UTF-16 or Windows-1252")
_UTF8_LETTER = re.compile(rb"\xc3[\xa0-\xbf]")


def read_text(path: Path, most: int = MAX_BYTES) -> str:
    try:
        with path.open("rb") as file:
            data = file.read(most + 1)
    except OSError as error:
        raise InputError("", tr("cannot be read: {strerror}", strerror=error.strerror)) from None
    if len(data) > most:
        raise InputError("", tr("the file is too large; allowed: up to {max_bytes} MB", max_bytes=most // 1000000))
    try:
        return _decode(data)
    except UnicodeError:
        raise InputError("", tr(NOT_TEXT)) from None


def _decode(data: bytes) -> str:
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return data.decode("utf-16")
    if 0 in data[:2]:
        return data.decode("utf-16-be" if data[0] == 0 else "utf-16-le")
    try:
        return data.decode("utf-8-sig")
    except UnicodeDecodeError as error:
        if _UTF8_LETTER.search(data):
            line = data.count(b"\n", 0, error.start) + 1
            raise InputError(
                tr("line {line}", line=line), tr("mixes UTF-8 with another encoding; save the file as UTF-8")
            ) from None
        return data.decode("cp1252")
