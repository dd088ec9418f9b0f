"""Shows FreeCAD the workbench that pip has installed, through a small folder in its Mod folder."""

import re
import shutil
import subprocess
import sys
import sysconfig
from pathlib import Path

from soutwb.atomic import write_text
from soutwb.files import loader
from soutwb.language import tr
from soutwb.model.errors import InputError

_MARK = b"# Written by `soutwb install`."


def install(mod: Path | None = None) -> Path:
    """Returns the folder that it made in `mod`, which by default FreeCAD is asked for."""
    folder, package = (mod or _mod_folder()) / "soutwb", Path(__file__).resolve().parent
    if folder.is_symlink() or (folder.exists() and not _is_ours(folder)):
        raise InputError(str(folder), tr("holds another copy of the workbench, and is left as it is; remove it first"))
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(str(folder), tr("cannot be written: {strerror}", strerror=error.strerror)) from None
    gone = tr(
        "soutwb is no longer in {package}. Run `soutwb install` again, or delete {folder}",
        package=package,
        folder=folder,
    )
    places = {"package": str(package), "libraries": _libraries(package), "gone": gone}
    for name in ("Init.py", "InitGui.py"):
        write_text(folder / name, loader(name).read_text("utf-8").format(python=sys.version_info[:2], **places))
    return folder


def _libraries(package: Path) -> str:
    """Where pip puts them. That is beside the package, unless it was installed as editable."""
    return str(package.parent) if (package / "icons").is_dir() else sysconfig.get_path("purelib")


def _is_ours(folder: Path) -> bool:
    start = folder / "Init.py"
    return start.read_bytes().startswith(_MARK) if start.is_file() else not any(folder.glob("*"))


def _mod_folder() -> Path:
    """It depends on the system, on FreeCAD's version and on how that was installed."""
    beside = str(Path(sys.executable).parent)
    programs = (shutil.which(name, path=path) for path in (beside, None) for name in ("freecadcmd", "FreeCADCmd"))
    for program in filter(None, programs):
        script = "print('\\nMod in', App.getUserAppDataDir().encode().hex())"
        try:
            run = subprocess.run([program, "-c", script], capture_output=True, timeout=120, check=False)
        except (OSError, subprocess.TimeoutExpired):
            continue
        if found := re.search(rb"^Mod in (\w+)", run.stdout, re.MULTILINE):
            return Path(bytes.fromhex(found[1].decode()).decode(), "Mod")
    raise InputError(
        "FOLDER",
        tr(
            "missing, and there is no freecadcmd to ask for it. FreeCAD's Python console gives it: {command}",
            command='App.getUserAppDataDir() + "Mod"',
        ),
    )
