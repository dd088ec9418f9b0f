"""The entry in FreeCAD's list of workbenches."""

import FreeCADGui

from soutwb.files import icon

TITLE = "Retaining walls"


class SoutwbWorkbench(FreeCADGui.Workbench):
    MenuText = TITLE
    ToolTip = "Model, check and reinforce retaining walls"
    Icon = icon("wall")

    def Initialize(self) -> None:
        from soutwb.gui.commands import EXAMPLES, GROUPS

        commands = {command: f"Soutwb_{command.name}" for group in (*GROUPS, EXAMPLES) for command in group}
        for command, name in commands.items():
            FreeCADGui.addCommand(name, command)
        walls = [commands[each] for each in GROUPS[0]]
        names = [name for group in GROUPS[1:] for name in (*map(commands.get, group), "Separator")][:-1]
        self.appendToolbar("New retaining wall", walls)
        self.appendToolbar(TITLE, names)
        self.appendMenu([TITLE, "New wall"], walls)
        self.appendMenu(TITLE, [name for name in names if name != commands[EXAMPLES[0]]])
        self.appendMenu([TITLE, "Examples"], [commands[each] for each in EXAMPLES])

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
        FreeCADGui.addWorkbench(SoutwbWorkbench())
