"""Brings the .ts files up to date with the source, and compiles the part that FreeCAD reads through Qt."""

import argparse
import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Mapping
from pathlib import Path
from xml.etree import ElementTree
from xml.sax.saxutils import escape

from scripts.texts import Text, fields, texts
from soutwb.files import translation
from soutwb.language import CONTEXT, LANGUAGES

_QT_FOLDERS = "/usr/lib/qt5/bin", "/usr/lib/qt6/bin"


def read(code: str) -> dict[Text, str]:
    """An unfinished translation is empty."""
    path = translation(code, ".ts")
    return {
        Text(context.findtext("name", ""), each.findtext("source", ""), each.findtext("comment", "")): (
            "" if each.find("translation[@type]") is not None else each.findtext("translation", "")
        )
        for context in (ElementTree.parse(path).iterfind("context") if path.exists() else ())
        for each in context.iterfind("message")
    }


def _message(text: Text, translated: str) -> list[str]:
    sense = [f"        <comment>{escape(text.sense)}</comment>"] * bool(text.sense)
    opening = "<translation>" if translated else '<translation type="unfinished">'
    return [
        "    <message>",
        f"        <source>{escape(text.source)}</source>",
        *sense,
        f"        {opening}{escape(translated)}</translation>",
        "    </message>",
    ]


def write(path: Path, code: str, translated: Mapping[Text, str]) -> None:
    """Sorted and with no locations, so that moving code does not change it."""
    lines = ['<?xml version="1.0" encoding="utf-8"?>', "<!DOCTYPE TS>"]
    lines.append(f'<TS version="2.1" language="{code}" sourcelanguage="en">')
    for context in sorted({text.context for text in translated}):
        lines += ["<context>", f"    <name>{context}</name>"]
        for text in sorted(each for each in translated if each.context == context):
            lines += _message(text, translated[text])
        lines.append("</context>")
    path.write_text("\n".join([*lines, "</TS>", ""]), "utf-8", newline="\n")


def compile_for_qt(code: str, translated: Mapping[Text, str]) -> None:
    folders = os.pathsep.join([os.environ.get("PATH", ""), *_QT_FOLDERS])
    with tempfile.TemporaryDirectory() as folder:
        part = Path(folder, "part.ts")
        write(part, code, {text: each for text, each in translated.items() if text.context != CONTEXT})
        for place in reversed(folders.split(os.pathsep)):
            if program := shutil.which("lrelease", path=place):
                subprocess.run([program, "-silent", part, "-qm", translation(code, ".qm")], check=True)
                return
    sys.exit("The .ts is written, but not the .qm: install Qt's lrelease (on Debian, qttools5-dev-tools).")


def typeset(code: str, text: str) -> str:
    """French has a curved apostrophe, and a no-break space before double punctuation and inside quotation marks."""
    return re.sub(r" (?=[:;?!»])|(?<=«) ", "\xa0", text).replace("'", "’") if code == "fr" else text


def _filled(code: str, lacking: list[Text], answers: Path) -> dict[Text, str]:
    found = {}
    for line in filter(str.strip, answers.read_text("utf-8").splitlines()):
        rank, _, wording = line.partition("|")
        if not rank.isdecimal() or not 0 < int(rank) <= len(lacking):
            sys.exit(f"{line}\ndoes not start with the number of a text that lacks a translation")
        text, wording = lacking[int(rank) - 1], wording.removesuffix("|").replace("\\n", "\n")
        wording = wording.removeprefix(f"{text.source}|")
        if fields(wording) != fields(text.source):
            sys.exit(f"{line}\nhas not the fields of: {text.source}")
        found[text] = typeset(code, wording)
    return found


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--language", choices=LANGUAGES[1:], default=LANGUAGES[1])
    parser.add_argument("--fill", type=Path, help="the lines `number|text|` that the last run printed, translated")
    options = parser.parse_args()
    code, known = options.language, read(options.language)
    translated = {text: known.get(text, "") for text in texts()}
    if options.fill:
        translated |= _filled(code, [text for text, each in translated.items() if not each], options.fill)
    write(translation(code, ".ts"), code, translated)
    for rank, text in enumerate((text for text, each in translated.items() if not each), 1):
        print(f"{rank}|{text.source}|".replace("\n", "\\n"))
    compile_for_qt(code, translated)


if __name__ == "__main__":
    main()
