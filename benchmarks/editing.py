"""One edit of a wall in FreeCAD, against one full run of slipsurface-wall on the same wall."""

import itertools
import tempfile
from importlib.metadata import version
from pathlib import Path

import FreeCAD
from sizing import WALL, run
from timing import medians

from soutwb import cad
from soutwb.model.projectfile import project_from

TARGET, ROUNDS = 1 / 3, 15


def main() -> None:
    FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Document").SetBool("CanAbortRecompute", False)
    document = FreeCAD.newDocument()
    cad.make_project(project_from(WALL), document)
    document.recompute()
    heels = itertools.count(3010, 10)

    def edit() -> None:
        """Each heel is new, so no result is used again."""
        document.Footing.Heel = heel = next(heels)
        document.recompute()
        assert abs(document.Footing.Shape.BoundBox.YMax - 300 - heel) < 1e-3
        assert document.Analysis.Results and document.Diagrams.Figure and not document.Reinforcement.Shape.isNull()

    with tempfile.TemporaryDirectory() as folder:
        path = str(Path(folder, "wall.lwall"))
        run("example", "-o", path)
        peer_time, time = medians(ROUNDS, lambda: run("run", path), edit)
    print(f"Editing the heel of a 6 m wall; medians of {ROUNDS} rounds, in one process, with no screen")
    print(f"  slipsurface-wall {version('slipsurface-wall')}, one full run      {peer_time:6.0f} ms")
    print(f"  soutwb, solids, bars, checks and diagrams {time:6.0f} ms  {time / peer_time:.2f} of it")
    print(f"  The target of under a third is {'met' if time / peer_time < TARGET else 'MISSED'}.")


if __name__ == "__main__":
    main()
