"""Tells a file that a newer soutwb wrote. It is only scanned, as this version may not be able to read it."""

import re
import zipfile
import zlib
from pathlib import Path

from soutwb.language import tr
from soutwb.model.errors import InputError
from soutwb.version import FORMAT

_NUMBER = rb"(\d{1,9})"
_IN_PROJECT = re.compile(rb"""(?im)(?:^|[{,])[ \t\x80-\xff]*["']?format["']?\s*:\s*["']?\s*""" + _NUMBER)
_IN_IFC = re.compile(rb"(?i)IFCPROPERTYSINGLEVALUE\s*\(\s*'format'[^;]{0,200}?IFCINTEGER\s*\(\s*" + _NUMBER)
_IN_DOCUMENT = re.compile(
    rb'<Property name="Format" type="App::PropertyInteger" group="Base"[^>]*>\s*<Integer value="' + _NUMBER
)


def keep_newer(path: Path) -> None:
    """Raises InputError if writing there would replace a file of a newer soutwb."""
    if any(int(found) > FORMAT for found in _formats(path)):
        raise InputError(str(path), tr("was written by a newer soutwb and is left as it is; choose another name"))


def _formats(path: Path) -> list[bytes]:
    """The format numbers that a file holds; none if it is not ours, or cannot be read."""
    suffix = path.suffix.lower()
    try:
        if suffix == ".fcstd":
            with zipfile.ZipFile(path) as archive:
                return _IN_DOCUMENT.findall(archive.read("Document.xml"))
        if suffix == ".ifc":
            content = path.read_bytes()
            return _IN_IFC.findall(content) if b"Soutwb_" in content else []
        if suffix in (".yaml", ".yml"):  # without its zeros, UTF-16 reads as ASCII
            return _IN_PROJECT.findall(path.read_bytes().replace(b"\0", b"").replace(b"\r", b"\n"))
    except (OSError, KeyError, zipfile.BadZipFile, zlib.error):
        pass
    return []
