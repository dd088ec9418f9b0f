"""The `soutwb` command."""

import argparse
import json
import os
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from soutwb.api import export, load, refuse_same, save
from soutwb.console import spell_out
from soutwb.engine.analysis import analyse
from soutwb.export.files import FORMATS
from soutwb.export.summary import as_text, status_word
from soutwb.language import LANGUAGES, speaking, titled, tr
from soutwb.model import Project
from soutwb.model.errors import InputError
from soutwb.model.sizing import LOCKED, BoundRows
from soutwb.version import __version__

PASS, FAIL, BAD_INPUT = 0, 1, 2


def parser() -> argparse.ArgumentParser:
    top = argparse.ArgumentParser(prog="soutwb", description=tr("Checks, sizes and exports retaining walls."))
    top.add_argument("--version", action="version", version=f"soutwb {__version__}")
    commands = top.add_subparsers(dest="command", required=True)
    check = commands.add_parser("check", help=tr("check a wall; exits 0 if it passes, 1 if not, 2 on bad input"))
    codes = commands.add_parser("compare", help=tr("check a wall under every design code, in one table"))
    sizer = commands.add_parser("size", help=tr("find the cheapest dimensions that pass; exits 1 if there are none"))
    sizer.add_argument(
        "-o", "--output", metavar="OUT", type=Path, help=tr("where to write the sized wall, usually .yaml")
    )
    sizer.add_argument(
        "--lock", action="append", default=[], metavar="NAME", help=tr("keep a dimension, such as footing.toe")
    )
    sizer.add_argument(
        "--bound", action="append", default=[], metavar="NAME=LOW..HIGH", help=tr("either end may be left out")
    )
    for command in (check, codes, sizer):
        command.add_argument("--json", action="store_true", help=tr("print every result as JSON"))
    write = commands.add_parser("export", help=tr("write a model, a note, a schedule, a drawing or a project"))
    write.add_argument("-o", "--output", required=True, metavar="OUT", type=Path, help=FORMATS)
    write.add_argument("--schema", type=str.upper, choices=("IFC4X3", "IFC4"), default="IFC4X3", help=tr("for .ifc"))
    for command in (check, codes, sizer, write):
        command.add_argument(
            "file", metavar="FILE", type=Path, help=tr("a project file, a FreeCAD document or an IFC written by soutwb")
        )
        command.add_argument("--wall", metavar="LABEL", help=tr("which wall, in a document that has several"))
    adder = commands.add_parser("install", help=tr("add the workbench to FreeCAD, after pip has installed it"))
    adder.add_argument(
        "file", nargs="?", metavar="FOLDER", type=Path, help=tr("FreeCAD's Mod folder, if it is not found")
    )
    for command in (top, check, codes, sizer, write, adder):
        command.add_argument("--language", choices=LANGUAGES, help=tr("of the results and the messages; en by default"))
    return top


def _language(arguments: Sequence[str] | None) -> str:
    """Read before the other arguments, whose help depends on it."""
    early = argparse.ArgumentParser(prog="soutwb", add_help=False)
    early.add_argument("--language", choices=LANGUAGES, default="en")
    return str(early.parse_known_args(arguments)[0].language)


def main(arguments: Sequence[str] | None = None) -> int:
    spell_out(sys.stdout)
    spell_out(sys.stderr)
    with speaking(_language(arguments)):
        return _main(parser().parse_args(arguments))


def _main(options: argparse.Namespace) -> int:
    try:
        with _quiet_output():
            text, status = _run(options)
    except InputError as error:
        print(error if options.command == "install" else titled(options.file, error), file=sys.stderr)
        return BAD_INPUT
    _show(text)
    return status


def _run(options: argparse.Namespace) -> tuple[str, int]:
    """What to print, and the exit status. Each command imports what it alone needs."""
    if options.command == "install":
        from soutwb.installing import install

        return tr("Wrote {path}. Restart FreeCAD to see the workbench.", path=install(options.file)), PASS
    if options.command == "export":
        results = export(options.file, options.output, wall=options.wall, schema=options.schema)
        return tr("Wrote {path}. Verdict: {verdict}", path=options.output, verdict=status_word(results.verdict)), PASS
    project = load(options.file, wall=options.wall)
    if options.command == "size":
        return _size(project, options)
    if options.command == "compare":
        from soutwb.engine.comparison import compare
        from soutwb.export import comparison

        compared = compare(project)
        return _json(comparison.as_dict(compared)) if options.json else comparison.as_text(compared), PASS
    results = analyse(project)
    return _json(results.as_dict()) if options.json else as_text(results), PASS if results.verdict == "pass" else FAIL


def _size(project: Project, options: argparse.Namespace) -> tuple[str, int]:
    """The flags add to the file's bounds for this run, and are not written."""
    from soutwb.export import sizing
    from soutwb.sizing.walls import size

    try:
        more = BoundRows().coerce("\n".join([*options.bound, *(f"{name} = {LOCKED}" for name in options.lock)]))
    except InputError as error:
        raise error.within("--bound") from None
    if options.output:
        refuse_same(options.file, options.output)
    sized = size(
        replace(
            project, sizing=replace(project.sizing, bounds=tuple((dict(project.sizing.bounds) | dict(more)).items()))
        )
    )
    text = _json(sizing.as_dict(sized)) if options.json else sizing.as_text(sized)
    if sized.project and options.output:
        save(replace(sized.project, sizing=project.sizing), options.output)
        text += "" if options.json else "\n" + tr("Wrote {path}.", path=options.output)
    return text, PASS if sized.project else FAIL


def _json(data: object) -> str:
    return json.dumps(data, indent=2, allow_nan=False)


def _show(text: str) -> None:
    try:
        print(text, flush=True)
    except BrokenPipeError:  # the reader has had enough, as `head` does
        os.dup2(os.open(os.devnull, os.O_WRONLY), 1)


@contextmanager
def _quiet_output() -> Iterator[None]:
    """FreeCAD prints its progress on the standard output, where it would spoil the JSON."""
    sys.stdout.flush()
    kept = os.dup(1)
    with open(os.devnull, "wb") as nowhere:
        os.dup2(nowhere.fileno(), 1)
    try:
        yield
    finally:
        sys.stdout.flush()
        os.dup2(kept, 1)
        os.close(kept)
