"""The title of a stage, from what is done in it."""

from typing import Any

from soutwb.engine.walls.embedded.schedule import Works
from soutwb.engine.working.catalogue import texts
from soutwb.language import mark, tr
from soutwb.model.polyline import Polyline

_OPERATIONS = {
    "remove": mark("remove"),
    "excavate": mark("dig to"),
    "fill_front": mark("fill the front to"),
    "fill": mark("fill to"),
    "water_front": mark("water in front at"),
    "water_back": mark("water behind at"),
    "load": mark("put on"),
    "unload": mark("take off"),
}


def _title(name: str = "", install: tuple[str, ...] = (), **fields: Any) -> str:
    """`fields` are those of a stage: names, levels or a line of ground."""

    def shown(value: Any) -> str:
        if isinstance(value, tuple):
            return tr(" and ").join(value)
        return f"{min(value.ys) if isinstance(value, Polyline) else value:+.2f}"

    done = [tr("install {names}", names=shown(install))] if install else []
    done += [f"{tr(verb)} {shown(fields[key])}" for key, verb in _OPERATIONS.items() if fields.get(key) is not None]
    operations = ", ".join(done) or tr("no change")
    return f"{name} ({operations})" if name else operations


texts({Works.OPERATIONS: _title, Works.FILL: mark("Fill")})
