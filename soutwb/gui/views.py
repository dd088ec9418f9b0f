"""The view providers. Documents store this module's path and these class names: never change them."""

import json
from functools import partial
from typing import Any

import FreeCAD
import FreeCADGui
from pivy import coin

from soutwb.cad import graph, objects
from soutwb.cad.feature import Stateless
from soutwb.cad.properties import Object
from soutwb.cad.reading import WATCHERS
from soutwb.files import icon
from soutwb.gui import progress
from soutwb.gui.camera import look_at
from soutwb.gui.editor.layout import LAYOUTS
from soutwb.gui.qt import QAction, QtCore, QtGui, QtWidgets
from soutwb.language import tr

_MODE = "Standard"
WATCHERS.append(progress.watched)


def _colouring() -> Any:
    """The colours are those of the exports, which are not loaded at start-up."""
    from soutwb.gui import colouring

    return colouring


class View(Stateless):
    def attach(self, view: Object) -> None:
        self.obj = view.Object

    def getIcon(self) -> str:
        return icon(type(self.obj.Proxy).__name__.lower())

    def doubleClicked(self, view: Object) -> bool:
        if is_edited := graph.key_of(view.Object) in LAYOUTS:
            _edit(view.Object.Document.Name, view.Object.Name)
        return is_edited

    def setupContextMenu(self, view: Object, menu: Any) -> None:
        if graph.key_of(view.Object) in (*LAYOUTS, "soundings", "sizing"):
            menu.addAction(action := QAction(QtGui.QIcon(icon("edit")), tr("Edit"), menu))
            action.triggered.connect(lambda _=False: self.doubleClicked(view))

    def setEdit(self, view: Object, mode: int = 0) -> bool | None:
        """None leaves the other modes to FreeCAD. A part hands over to its wall, as the editor may delete it."""
        from soutwb.gui.editor import task

        obj, key = view.Object, graph.key_of(view.Object)
        if mode or key not in LAYOUTS:
            return None
        if key != "wall":
            QtCore.QTimer.singleShot(0, partial(_edit, obj.Document.Name, obj.Name))
        return key == "wall" and task.start(obj)

    def unsetEdit(self, view: Object, mode: int = 0) -> bool | None:
        from soutwb.gui.editor import task

        if mode or graph.key_of(view.Object) != "wall":
            return None
        task.finish(view.Object)
        return True

    def canDelete(self, obj: Object) -> bool:
        """The links to other parts are kept up by the workbench, so FreeCAD need not warn of breaking them."""
        return True

    def onDelete(self, view: Object, subelements: Any) -> bool:
        """A wall takes its parts with it, and an analysis what is drawn from it."""
        obj, key = view.Object, graph.key_of(view.Object)
        gone = graph.members(obj, *objects.BY_KEY) if key == "wall" else graph.drawings(obj) if key == "design" else []
        for each in reversed(gone):
            if each != obj:
                obj.Document.removeObject(each.Name)
        return True


def _edit(document: str, name: str) -> None:
    from soutwb.gui.commands import EDIT
    from soutwb.gui.editor import task

    obj = FreeCAD.getDocument(document).getObject(name) if document in FreeCAD.listDocuments() else None
    if obj is not None:
        EDIT.attempt(partial(task.edit, obj))


class SolidView(View):
    def doubleClicked(self, view: Object) -> bool:
        if graph.key_of(view.Object) != "soundings":
            return super().doubleClicked(view)
        from soutwb.gui.actions import edit_sounding

        edit_sounding(view.Object)
        return True

    def attach(self, view: Object) -> None:
        super().attach(view)
        _colouring().install(view)

    def onChanged(self, view: Object, name: str) -> None:
        if name == _colouring().SWITCH:
            _colouring().paint_wall(view.Object)

    def updateData(self, obj: Object, name: str) -> None:
        if name in ("Shape", "Kinds"):
            _colouring().paint(obj)


class _SceneView(View):
    """For objects with no shape. FreeCAD greys the icon of one that has no display mode, so each has one."""

    def attach(self, view: Object) -> None:
        super().attach(view)
        self.root = coin.SoSeparator()
        view.addDisplayMode(self.root, _MODE)

    def getDisplayModes(self, view: Object) -> list[str]:
        return [_MODE]

    def getDefaultDisplayMode(self) -> str:
        return _MODE

    def doubleClicked(self, view: Object) -> bool:
        if not super().doubleClicked(view):
            from soutwb.gui import panel

            panel.show()
        return True


class AnalysisView(_SceneView):
    label = ""
    """As the tree shows it."""

    def getIcon(self) -> str:
        return icon(f"verdict-{getattr(self.obj, 'Verdict', '') or 'outdated'}")

    def updateData(self, obj: Object, name: str) -> None:
        if name == "Verdict":
            obj.ViewObject.signalChangeIcon()
        elif name == "Outcomes":
            _colouring().paint_wall(graph.wall_of(obj))
        elif name == "Label":
            if graph.key_of(obj) and graph.is_frozen(obj):
                _relabel_in_tree(obj, self.label)
            self.label = obj.Label


def _relabel_in_tree(obj: Object, old: str) -> None:
    """FreeCAD does not do it for a frozen object, whose old label and description hold a verdict."""
    flags = QtCore.Qt.MatchFixedString | QtCore.Qt.MatchCaseSensitive | QtCore.Qt.MatchRecursive
    for tree in FreeCADGui.getMainWindow().findChildren(QtWidgets.QTreeWidget):
        model = tree.model()
        for index in model.match(model.index(0, 0), QtCore.Qt.DisplayRole, old, -1, flags):
            if _is_under(index, obj.Document.Label):
                for column, text in enumerate((obj.Label, obj.Label2)):
                    model.setData(index.sibling(index.row(), column), text, QtCore.Qt.DisplayRole)


def _is_under(index: Any, text: str) -> bool:
    parent = index.parent()
    return bool(parent.isValid() and (parent.data() == text or _is_under(parent, text)))


class StageView(_SceneView):
    pass


class MapView(_SceneView):
    pass


class SizingView(_SceneView):
    def doubleClicked(self, view: Object) -> bool:
        from soutwb.gui.commands import SIZE

        SIZE.Activated()
        return True


class DiagramsView(_SceneView):
    def attach(self, view: Object) -> None:
        super().attach(view)
        self.updateData(view.Object, "Figure")

    def updateData(self, obj: Object, name: str) -> None:
        if name == "Figure" and hasattr(self, "root"):
            self.root.removeAllChildren()
            if getattr(obj, "Figure", ""):
                from soutwb.gui import scene

                self.root.addChild(scene.nodes(json.loads(obj.Figure)))


def give_view(obj: Object) -> None:
    view, key = obj.ViewObject, graph.key_of(obj)
    if view is None or isinstance(view.Proxy, View):
        return
    views = {"design": AnalysisView, "diagrams": DiagramsView, "stages": StageView, "sizing": SizingView}
    view.Proxy = (views | {"map": MapView}).get(key, SolidView)()
    _colouring().dress(obj, key)
    view.Visibility = True
    if key == "wall" and obj.Document.Restoring:
        QtCore.QTimer.singleShot(0, partial(_reveal, obj.Document.Name, obj.Name))


def _reveal(document: str, name: str) -> None:
    """A document saved without a screen opens with its groups hidden and its camera a few millimetres wide."""
    wall = FreeCAD.getDocument(document).getObject(name) if document in FreeCAD.listDocuments() else None
    if wall is not None:
        if wall.getParentGroup() is not None:
            wall.getParentGroup().ViewObject.Visibility = True
        look_at(wall)
