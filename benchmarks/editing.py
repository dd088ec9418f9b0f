"""One edit of a wall in FreeCAD, against one full run of slipsurface-wall on the same wall."""

import itertools
import os
import sys
import tempfile
from importlib.metadata import version
from pathlib import Path

import FreeCAD
from sizing import WALL, run
from timing import against, medians

from soutwb import cad
from soutwb.cad.feature import Solid
from soutwb.readers.projectfile import project_from

TARGET, ROUNDS = 1 / 3, 15
_IN_THE_WINDOW = """
import sys
sys.path += {paths!r}
from scripts.screen import run
run(lambda folder: (folder / "said").write_text(__import__("editing").timed("in the window"), "utf-8"))
"""
"""There, the recompute also meshes the solids and builds the scene. Painting it is the graphics card's work."""


def timed(place: str) -> str:
    """Without FreeCAD's own progress bar, as in the editor."""
    FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Document").SetBool("CanAbortRecompute", False)
    document = FreeCAD.newDocument()
    cad.make_project(project_from(WALL), document)
    document.recompute()
    heels = itertools.count(3010, 10)

    def edit() -> None:
        """Each heel is new, so no result is used again. The solids that it leaves as they were are kept."""
        document.Footing.Heel = heel = next(heels)
        document.recompute()
        assert abs(document.Footing.Shape.BoundBox.YMax - 300 - heel) < 1e-3
        assert document.Analysis.Results and document.Diagrams.Figure and not document.Reinforcement.Shape.isNull()

    def edit_afresh() -> None:
        """With every solid built again too."""
        for each in document.Objects:
            if isinstance(proxy := getattr(each, "Proxy", None), Solid):
                proxy.made = None
        edit()

    with tempfile.TemporaryDirectory() as folder:
        path = str(Path(folder, "wall.lwall"))
        run("example", "-o", path)
        peer_time, time, kept = medians(ROUNDS, lambda: run("run", path), edit_afresh, edit)
    return (
        f"  {place:15} {time:4.0f} ms against {peer_time:4.0f} ms: {time / peer_time:.2f} of it; "
        f"{against('under a third', time / peer_time < TARGET)}\n"
        f"    keeping the solids that did not change, as in use, {kept:.0f} ms: {kept / peer_time:.2f} of it; no target"
    )


def main() -> None:
    sys.path.append(str(Path(__file__).parent.parent))
    from scripts.launch import on_virtual_screen

    print(f"From editing the heel of a 6 m wall to new solids, bars, checks and diagrams; medians of {ROUNDS} rounds")
    print(f"  against one full run of slipsurface-wall {version('slipsurface-wall')}, in the same process")
    print(timed("with no screen"))
    with tempfile.TemporaryDirectory() as folder:
        script, folders = Path(folder, "inside.py"), os.environ["PYTHONPATH"].split(os.pathsep)
        paths = [str(Path(each).resolve()) for each in (Path(__file__).parent, *folders)]
        script.write_text(_IN_THE_WINDOW.format(paths=paths), "utf-8")
        window = on_virtual_screen(script, SOUTWB_DEMO=folder)
        print(Path(folder, "said").read_text("utf-8") if not window.returncode else window.stderr)


if __name__ == "__main__":
    main()
