"""Run by FreeCAD at start-up. From 1.1 it restores only the objects whose module it already knows."""

import soutwb.cad  # noqa: F401
