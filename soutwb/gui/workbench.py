"""The entry in FreeCAD's list of workbenches."""

import FreeCADGui

from soutwb.cad.preferences import preferred_language
from soutwb.files import icon
from soutwb.gui import views  # noqa: F401  (FreeCAD 1.1 restores only the views of a module that it knows)
from soutwb.gui.preferences import add_page
from soutwb.gui.qt import QtCore
from soutwb.gui.translation import start_in
from soutwb.language import mark

TITLE = mark("Retaining walls")


class SoutwbWorkbench(FreeCADGui.Workbench):
    MenuText = TITLE
    ToolTip = mark("Model, check and reinforce retaining walls")
    Icon = icon("wall")

    def Initialize(self) -> None:
        from soutwb.gui.commands import EXAMPLES, GROUPS

        commands = {command: f"Soutwb_{command.name}" for group in (*GROUPS, EXAMPLES) for command in group}
        for command, name in commands.items():
            FreeCADGui.addCommand(name, command)
        walls = [commands[each] for each in GROUPS[0]]
        names = [name for group in GROUPS[1:] for name in (*map(commands.get, group), "Separator")][:-1]
        self.appendToolbar(mark("New retaining wall"), walls)
        self.appendToolbar(TITLE, names)
        self.appendMenu([TITLE, mark("New wall")], walls)
        self.appendMenu(TITLE, [name for name in names if name != commands[EXAMPLES[0]]])
        self.appendMenu([TITLE, mark("Examples")], [commands[each] for each in EXAMPLES])

    def Activated(self) -> None:
        from soutwb.gui import panel

        panel.show()

    def Deactivated(self) -> None:
        from soutwb.gui import panel

        panel.hide()

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"


def register() -> None:
    if SoutwbWorkbench.__name__ not in FreeCADGui.listWorkbenches():
        start_in(preferred_language())
        workbench = SoutwbWorkbench()
        # FreeCAD translates the menus and the toolbars, but not its list of workbenches.
        for name in ("MenuText", "ToolTip"):
            setattr(workbench, name, QtCore.QCoreApplication.translate("Workbench", getattr(workbench, name)))
        FreeCADGui.addWorkbench(workbench)
        add_page(TITLE)
