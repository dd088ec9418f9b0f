"""A wall's parts of one kind as the rows of a table: adding, deleting, moving and pasting them."""

from collections.abc import Callable, Sequence
from functools import partial

from soutwb import cad
from soutwb.cad import graph, properties
from soutwb.cad.factories import make_blank_stage, make_map, set_stages
from soutwb.cad.properties import Object
from soutwb.cad.reading import record_of
from soutwb.engine.alignment.staging import written_out
from soutwb.gui import actions
from soutwb.gui.editor import stored
from soutwb.gui.editor.layout import LAYOUTS
from soutwb.gui.editor.session import Session
from soutwb.gui.editor.sources import Cell
from soutwb.language import tr
from soutwb.model import Stage
from soutwb.model.errors import InputError
from soutwb.model.project import PARTS, is_needed
from soutwb.model.structure.stages import NAMING
from soutwb.model.usage import takes

_MAKERS: dict[str, Callable[..., Object]] = {
    "footing": cad.make_footing,
    "ground": cad.make_ground,
    "layers": cad.make_layer,
    "water": cad.make_water,
    "surcharges": cad.make_surcharge,
    "loads": cad.make_load,
    "seismic": cad.make_seismic,
    "drains": cad.make_drain,
    "anchors": cad.make_anchor,
    "struts": cad.make_strut,
    "strips": cad.make_strip,
    "nails": cad.make_nail,
    "stages": make_blank_stage,
    "design": cad.make_analysis,
    "map": make_map,
}
_SETTING_OTHERS = "typical", "type"


class PartRows:
    """`tell` is given what could not be done, or an empty text."""

    def __init__(self, session: Session, key: str, tell: Callable[[str], object]) -> None:
        self.session, self.key, self.tell = session, key, tell
        self.entries = list(session.entries(key).values())
        self.columns = [session.entries(key)[field] for field in LAYOUTS[key].columns]
        self.is_ordered = key in ("layers", "stages")

    @property
    def objects(self) -> list[Object]:
        return self.session.members(self.key)

    @property
    def fewest(self) -> int:
        """Without its last stage, a wall would stand in ground that is never dug, and pass."""
        kind = self.session.wall.Type
        return int(is_needed(self.key, kind) or (self.key in ("stages", "design") and takes(kind, self.key)))

    def cells(self) -> list[list[Cell]]:
        return [[self.session.cell(obj, each.field) for each in self.columns] for obj in self.objects]

    def enter(self, row: int, column: int, text: str) -> None:
        for obj in self.objects[row : row + 1]:
            self.session.enter(obj, self.columns[column].field, text)

    def settle(self, row: int, column: int) -> None:
        for obj in self.objects[row : row + 1]:
            self.session.settle(obj, self.columns[column].field)

    def _do(self, change: Callable[[], object]) -> None:
        def attempt() -> None:
            self.tell("")
            try:
                change()
            except InputError as error:
                self.tell(str(error))
            if self.key == "stages":
                self._renumber()

        self.session.do(attempt)

    def add(self, after: int) -> int:
        count = len(self.objects)
        place = after + 1 if self.key == "stages" and after >= 0 else count
        self._do(partial(self._add, place))
        return place

    def _add(self, place: int) -> None:
        wall = self.session.wall
        self._require_room(len(self.objects) + 1)
        if self.key == "stages" and not self.objects:
            self._write_out_stages()
        elif self.key in ("strips", "nails") and not any(stored.lock(obj, "count") for obj in self.objects[-1:]):
            actions.make_lower_row(wall)
        else:
            self._make()
            for row in range(len(self.objects) - 1, place, -1):
                self._swap(row)

    def _make(self) -> None:
        wall = self.session.wall
        one_row = {"level": record_of(wall).foot} if self.key in ("strips", "nails") else {}
        _MAKERS[self.key](wall, **one_row)

    def _require_room(self, count: int) -> None:
        if count > (most := PARTS[self.key].most or 1):
            raise InputError("", tr("A wall takes no more than {most} of these.", most=most))

    def _write_out_stages(self) -> None:
        """The ground and the water in front go back to their levels before the works."""
        wall = self.session.wall
        before = cad.project_of(wall)
        after = written_out(before)
        moved = [key for key in ("ground", "water") if getattr(after, key) != getattr(before, key)]
        for obj in graph.members(wall, *moved):
            if reason := stored.lock(obj, "front"):
                problem = tr("Stages must change the front level of {part}. {reason}", part=obj.Label, reason=reason)
                raise InputError("", problem)
        for obj in graph.members(wall, *moved):
            record = getattr(after, graph.key_of(obj))
            stored.write(obj, f"{stored.ALONG}front", dict(record.along).get("front"))
            stored.write(obj, "front", record.front)
        set_stages(wall, after)

    def remove(self, rows: Sequence[int]) -> None:
        self._do(partial(self._remove, rows))

    def _remove(self, rows: Sequence[int]) -> None:
        before, wall = self.objects, self.session.wall
        kept = [obj for row, obj in enumerate(before) if row not in rows]
        if len(kept) < self.fewest:
            raise InputError("", tr("The wall needs at least one of these."))
        is_endless = self.key == "layers" and stored.value(before[-1], "bottom") is None
        if is_endless and not stored.lock(kept[-1], "bottom"):  # or its bottom would become bedrock
            stored.write(kept[-1], "bottom", None)
        for obj in (each for each in before if each not in kept):
            for stage in self.session.members("stages"):
                for name in map(properties.property_name, NAMING):
                    if obj in getattr(stage, name):
                        setattr(stage, name, [each for each in getattr(stage, name) if each != obj])
            wall.Document.removeObject(obj.Name)
        graph.outdate(wall)

    def move_up(self, row: int) -> None:
        self._do(partial(self._swap, row))

    def _swap(self, row: int) -> None:
        """Two soils change places, and the boundaries stay where they are."""
        objects = self.objects
        above, below = objects[row - 1 : row + 1]
        if self.key == "layers":
            if reason := stored.lock(above, "bottom") or stored.lock(below, "bottom"):
                raise InputError("", reason)
            fields = "bottom", f"{stored.ALONG}bottom"
            bottoms = [[stored.value(obj, field) for field in fields] for obj in (below, above)]
            for obj, values in zip((above, below), bottoms, strict=True):
                for field, value in zip(fields, values, strict=True):
                    stored.write(obj, field, value)
        objects[row - 1 : row + 1] = below, above
        for rank, obj in enumerate(objects, 1):
            if obj.Rank != rank:
                obj.Rank = rank

    def _renumber(self) -> None:
        """The stages that have no name but their number. Labels are unique, so each first gives its own up."""
        numbered = (
            (obj, tr("Stage {number}", number=rank))
            for rank, obj in enumerate(self.objects, 1)
            if Stage(name=obj.Label).is_unnamed and not stored.lock(obj, "name")
        )
        wrong = [(obj, label) for obj, label in numbered if obj.Label != label]
        for obj, _ in wrong:
            obj.Label = obj.Name
        for obj, label in wrong:
            obj.Label = label

    def paste(self, row: int, records: Sequence[dict[str, str]]) -> None:
        self._do(partial(self._paste, row, records))

    def _paste(self, row: int, records: Sequence[dict[str, str]]) -> None:
        session, left_out = self.session, []
        self._require_room(row + len(records))
        if self.key == "stages" and not self.objects:
            self._write_out_stages()
            for obj in self.objects:
                session.document.removeObject(obj.Name)
        for _ in range(row + len(records) - len(self.objects)):
            self._make()
        for obj, record in zip(self.objects[row:], records, strict=False):
            for field in sorted(record, key=lambda field: field not in _SETTING_OTHERS):
                cell = session.cell(obj, field)
                if cell.applies and not cell.lock:
                    session.enter(obj, field, record[field])
                    session.settle(obj, field)
                elif record[field] != cell.text:
                    left_out.append(f"{obj.Label} ({session.entries(self.key)[field].label})")
        if left_out:
            self.tell(tr("Not pasted, as they are locked or do not apply: {cells}.", cells=", ".join(left_out)))
