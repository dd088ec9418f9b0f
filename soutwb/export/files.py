"""Reads and writes a project in the format that a file's extension names."""

import sys
from collections.abc import Callable
from importlib import import_module
from pathlib import Path

from soutwb.atomic import write_bytes, write_text
from soutwb.engine.results.sections import Results
from soutwb.export.newer import keep_newer
from soutwb.language import tr
from soutwb.model import Project
from soutwb.model.errors import InputError
from soutwb.readers import projectfile

FORMATS = ".ifc, .html, .pdf, .csv, .dxf, .yaml, .FCStd"


def read(path: Path, wall: str | None = None) -> Project:
    """The project in one of our IFC files, or else in a project file. `wall` is the name of the one that is wanted."""
    if path.suffix.lower() == ".ifc":
        _require_ifcopenshell()
        from soutwb.export.ifc.reading import read_ifc

        return read_ifc(path, wall)
    project = projectfile.read_project(path)
    if wall not in (None, project.name):
        raise InputError("", tr("there is no wall named {wall!r}; allowed: {name}", wall=wall, name=project.name))
    return project


def write(project: Project, path: Path, results: Callable[[], Results], *, schema: str = "IFC4X3") -> None:
    """Writes a project in the format of the path's extension. `results` is called for those that hold them."""
    keep_newer(path)
    suffix = path.suffix.lower()
    if suffix in projectfile.SUFFIXES:
        projectfile.write_project(project, path)
    elif suffix in (".html", ".htm"):
        from soutwb.export.note.page import note

        write_text(path, note(project, results()))
    elif suffix == ".ifc":
        _require_ifcopenshell()
        from soutwb.export.ifc.model import ifc_text

        write_text(path, ifc_text(project, results(), path.name, schema))
    elif suffix == ".pdf":
        from soutwb.export.note.pdf import pdf_bytes

        write_bytes(path, pdf_bytes(project, results()))
    elif suffix == ".csv":
        from soutwb.export.schedule import csv_bytes

        write_bytes(path, csv_bytes(project, results()))
    elif suffix == ".dxf":
        from soutwb.export.drawing.dxf import dxf_bytes

        write_bytes(path, dxf_bytes(project, results()))
    else:
        raise InputError(
            str(path),
            tr("cannot write {suffix} files; allowed: {formats}", suffix=suffix, formats=FORMATS)
            if suffix
            else tr("has no extension; allowed: {formats}", formats=FORMATS),
        )


def _require_ifcopenshell() -> None:
    """Raises InputError, with the command that installs it, if ifcopenshell cannot be imported."""
    try:
        import_module("soutwb.export.ifc.writer")
    except ImportError as error:
        problem = tr(
            "IFC needs ifcopenshell ({error}). Install it in this Python, which in FreeCAD is FreeCAD's own, then "
            "start again: {command}",
            error=error,
            command=f'"{_interpreter()}" -m pip install ifcopenshell',
        )
        raise InputError("", problem) from None


def _interpreter() -> Path:
    """The Python to install into. In FreeCAD, `sys.executable` is FreeCAD, and a terminal's `python` another."""
    running, home = Path(sys.executable or ""), Path(sys.prefix)
    if running.name.lower().startswith("python"):
        return running
    names = "python{}.{}".format(*sys.version_info), "python.exe", "python"
    found = (folder / name for folder in (running.parent, home / "bin", home) for name in names)
    return next((path for path in found if path.is_file()), Path("python"))
