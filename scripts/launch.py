"""Starts the real FreeCAD with this workbench: `launch.py gui`.

`launch.py demo|tutorial|samples [FOLDER]` uses a virtual screen.
"""

import os
import subprocess
import sys
import sysconfig
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
DEMO_FILES = "wall.FCStd", "wall.png", "wall.ifc", "note.html", "note.pdf", "schedule.csv", "drawing.pdf", "drawing.dxf"
FOLDERS = {"demo": "build/demo", "tutorial": "docs/tutorial", "samples": "build/samples"}
# The Start page aborts FreeCAD when it runs as root.
SETTINGS = """<?xml version="1.0" encoding="UTF-8"?>
<FCParameters><FCParamGroup Name="Root"><FCParamGroup Name="BaseApp">
<FCParamGroup Name="MainWindow"><FCParamGroup Name="DockWindows">
<FCBool Name="Std_ComboView" Value="1"/><FCBool Name="Std_PythonView" Value="0"/>
</FCParamGroup></FCParamGroup>
<FCParamGroup Name="Preferences">
<FCParamGroup Name="General"><FCText Name="AutoloadModule">PartWorkbench</FCText></FCParamGroup>
<FCParamGroup Name="Document"><FCInt Name="CountBackupFiles" Value="0"/></FCParamGroup>
<FCParamGroup Name="View">
<FCBool Name="Gradient" Value="0"/><FCUInt Name="BackgroundColor" Value="4294967295"/>
<FCBool Name="UseAutoRotation" Value="0"/>
</FCParamGroup>
</FCParamGroup></FCParamGroup></FCParamGroup></FCParameters>
"""


def freecad(script: Path, home: Path, *, is_installed: bool = False) -> list[str]:
    """The command that runs a script in FreeCAD's window, with settings of its own in `home`.

    The workbench is this checkout, unless it `is_installed` there.
    """
    settings = home / "user.cfg"
    if not settings.exists():
        home.mkdir(parents=True, exist_ok=True)
        settings.write_text(SETTINGS)
    paths = [] if is_installed else ["-M", str(ROOT), "-P", sysconfig.get_path("purelib")]
    return ["freecad", "-u", str(settings), *paths, str(script)]


def at_home(home: Path) -> dict[str, str]:
    """The environment of a user whose files are all in `home`."""
    names = "HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME", "XDG_RUNTIME_DIR"
    return os.environ | dict.fromkeys(names, str(home))


def on_virtual_screen(script: Path, user: Path | None = None, **variables: str) -> subprocess.CompletedProcess[str]:
    """`user` is the home of one who has installed the workbench."""
    with tempfile.TemporaryDirectory() as scratch:
        home = user or Path(scratch)
        command = ["xvfb-run", "-a", "-s", "-screen 0 1920x1080x24", "timeout", "1200"]
        return subprocess.run(
            [*command, *freecad(script, home, is_installed=bool(user))],
            env=at_home(home) | {"QT_QPA_PLATFORM": "xcb"} | variables,
            cwd=user,
            capture_output=True,
            text=True,
            errors="replace",
            check=False,
        )


def demo(folder: Path) -> int:
    for name in DEMO_FILES:
        (folder / name).unlink(missing_ok=True)
    if write("demo", folder):
        return 1
    verdict = subprocess.run([sys.executable, "-m", "soutwb", "check", str(folder / "wall.FCStd")], check=False)
    print("Wrote", *(folder / name for name in DEMO_FILES), sep="\n  ")
    return verdict.returncode


def write(job: str, folder: Path) -> int:
    """Runs the script of that name, which writes into the folder."""
    folder.mkdir(parents=True, exist_ok=True)
    run = on_virtual_screen(ROOT / "scripts" / f"{job}.py", SOUTWB_DEMO=str(folder.resolve()))
    if run.returncode:
        print(f"{job}.py failed in FreeCAD:\n{run.stdout}{run.stderr}", file=sys.stderr)
    return run.returncode


def gui() -> int:
    if not (os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY")):
        print("make gui needs a screen, and DISPLAY is not set. make demo works without one.", file=sys.stderr)
        return 1
    return subprocess.run(freecad(ROOT / "scripts" / "open_example.py", ROOT / "build" / "gui"), check=False).returncode


if __name__ == "__main__":
    job = sys.argv[1]
    if job == "gui":
        sys.exit(gui())
    folder = Path(sys.argv[2] if sys.argv[2:] else FOLDERS[job])
    sys.exit(demo(folder) if job == "demo" else write(job, folder))
