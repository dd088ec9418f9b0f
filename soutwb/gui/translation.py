"""Changes the language of the running workbench, which need not be that of FreeCAD."""

from functools import cache
from typing import Any

import FreeCAD

from soutwb.files import translation
from soutwb.gui.qt import QtCore
from soutwb.language import language, set_language


@cache
def _translator() -> Any:
    return QtCore.QTranslator()


def start_in(code: str) -> None:
    """Qt then tells FreeCAD, which translates its commands, menus and toolbars again."""
    set_language(code)
    QtCore.QCoreApplication.removeTranslator(_translator())
    if code != "en" and _translator().load(str(translation(code, ".qm"))):
        QtCore.QCoreApplication.installTranslator(_translator())


def use_language(code: str) -> None:
    """Also rewrites the tooltips and the results of the open documents, and the panel."""
    from soutwb.cad import graph
    from soutwb.gui import panel

    before = language()
    start_in(code)
    if code == before:
        return
    for document in FreeCAD.listDocuments().values():
        ours = [obj for obj in document.Objects if graph.key_of(obj)]
        for obj in ours:
            obj.Proxy.refresh(obj)
        if ours:
            document.recompute()
    panel.retranslate()
