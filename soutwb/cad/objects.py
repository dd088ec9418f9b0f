"""The proxies of the document objects. Documents store this module's path and these names: never change them."""

import json
import textwrap
from dataclasses import asdict
from functools import reduce

import FreeCAD

from soutwb import model
from soutwb.cad import graph, properties, starting
from soutwb.cad.feature import BASE, Feature, Solid
from soutwb.cad.properties import HIDDEN, OUTPUT, READ_ONLY, Object
from soutwb.cad.reading import evaluate, part_of, record_of
from soutwb.detailing import loads, parts
from soutwb.detailing.bars import bars
from soutwb.detailing.inclusions import inclusion
from soutwb.detailing.piles import wall_elements
from soutwb.detailing.solids import Element
from soutwb.detailing.supports import support
from soutwb.detailing.terrain import Terrain, slip_sheet, terrain_of
from soutwb.detailing.works import Works
from soutwb.export import summary
from soutwb.export.figures.figure import INK
from soutwb.export.figures.pressures import pressure_figure
from soutwb.language import language, titled, tr, wordings
from soutwb.model.errors import InputError
from soutwb.model.fields import specs
from soutwb.model.polyline import Polyline
from soutwb.model.project import PARTS
from soutwb.model.soils import TYPICAL_SOILS
from soutwb.model.structure import EMBEDDED
from soutwb.version import __version__

_LEGEND_WIDTH = 60
_SITE = "footing", "ground"


def _terrain(wall: Object | None, works: Works | None) -> Terrain:
    return (
        works.terrain if works else terrain_of(part_of(wall, "wall"), part_of(wall, "footing"), part_of(wall, "ground"))
    )


class Wall(Solid):
    KEY, PARENT = "wall", ""

    def install(self, obj: Object) -> None:
        super().install(obj)
        properties.add(obj, "App::PropertyInteger", "ShownStage", BASE, tr("The stage to draw, from 1; 0 for the last"))
        self._offer_stage(obj)

    def _offer_stage(self, obj: Object) -> None:
        obj.setEditorMode("ShownStage", 0 if obj.Type in EMBEDDED else properties.HIDDEN_IN_EDITOR)

    def edited(self, obj: Object, name: str) -> None:
        if name == "Type" and "ShownStage" in obj.PropertiesList:
            self._offer_stage(obj)
            self.start_from(obj, starting.sizes(obj.Type, obj.Top.Value / properties.MM))

    def elements(self, obj: Object, wall: Object | None, works: Works | None) -> list[Element]:
        return wall_elements(record_of(obj), works.deepest if works else None) + (works.terrain.fill() if works else [])


class Footing(Solid):
    KEY = "footing"

    def elements(self, obj: Object, wall: Object | None, works: Works | None) -> list[Element]:
        return parts.footing(part_of(wall, "wall"), record_of(obj))


class Ground(Solid):
    KEY, NEEDS = "ground", ("footing",)

    def elements(self, obj: Object, wall: Object | None, works: Works | None) -> list[Element]:
        return _terrain(wall, works).surface()


class Layer(Solid):
    KEY, NEEDS = "layers", _SITE

    def install(self, obj: Object) -> None:
        super().install(obj)
        properties.add(obj, "App::PropertyInteger", "Rank", "Layer", tr("Place among the layers, from the top down"))

    def edited(self, obj: Object, name: str) -> None:
        if name == "Typical" and obj.Typical in TYPICAL_SOILS:
            soil = TYPICAL_SOILS[obj.Typical]
            properties.write_values(obj, model.Layer, soil)
            usual = specs(model.Layer)["name"].default, *(each["name"] for each in TYPICAL_SOILS.values())
            if any(obj.Label.rstrip("0123456789") in wordings(name) for name in usual):
                obj.Label = tr(soil["name"])

    def _above(self, obj: Object) -> list[Object]:
        layers = graph.members(graph.wall_of(obj), "layers")
        return layers[: layers.index(obj)] if obj in layers else []

    def inputs(self, obj: Object) -> list[Object]:
        return super().inputs(obj) + self._above(obj)[-1:]

    def elements(self, obj: Object, wall: Object | None, works: Works | None) -> list[Element]:
        tops = [record_of(above).bottom for above in self._above(obj)]
        if None in tops:
            return []
        return _terrain(wall, works).layer(record_of(obj), reduce(Polyline.minimum, tops) if tops else None)


class Water(Solid):
    KEY, NEEDS = "water", _SITE

    def elements(self, obj: Object, wall: Object | None, works: Works | None) -> list[Element]:
        return _terrain(wall, works).water(works.water if works else record_of(obj))


class Surcharge(Solid):
    KEY, NEEDS = "surcharges", _SITE

    def edited(self, obj: Object, name: str) -> None:
        if name == "Type":
            self.start_from(obj, starting.SURCHARGES[obj.Type])

    def elements(self, obj: Object, wall: Object | None, works: Works | None) -> list[Element]:
        return loads.surcharge(_terrain(wall, works), record_of(obj))


class Load(Solid):
    KEY, NEEDS = "loads", _SITE

    def elements(self, obj: Object, wall: Object | None, works: Works | None) -> list[Element]:
        return loads.on_wall(_terrain(wall, works), record_of(obj))


class Seismic(Solid):
    KEY, NEEDS = "seismic", _SITE

    def elements(self, obj: Object, wall: Object | None, works: Works | None) -> list[Element]:
        return loads.earthquake(_terrain(wall, works), record_of(obj))


class Sounding(Solid):
    KEY, NEEDS = "soundings", _SITE

    def elements(self, obj: Object, wall: Object | None, works: Works | None) -> list[Element]:
        return loads.sounding(_terrain(wall, works), record_of(obj))


class Drain(Solid):
    KEY, NEEDS = "drains", _SITE

    def elements(self, obj: Object, wall: Object | None, works: Works | None) -> list[Element]:
        return parts.drain(_terrain(wall, works), record_of(obj))


class _Support(Solid):
    def elements(self, obj: Object, wall: Object | None, works: Works | None) -> list[Element]:
        return support(part_of(wall, "wall"), record_of(obj))


class Anchor(_Support):
    KEY = "anchors"

    def edited(self, obj: Object, name: str) -> None:
        if name == "Type":
            self.start_from(obj, starting.ANCHOR_ENDS[obj.Type])


class Strut(_Support):
    KEY = "struts"


class _Inclusion(Solid):
    def elements(self, obj: Object, wall: Object | None, works: Works | None) -> list[Element]:
        return inclusion(part_of(wall, "wall"), record_of(obj))


class Strip(_Inclusion):
    KEY = "strips"

    def edited(self, obj: Object, name: str) -> None:
        if name == "Type":
            self.start_from(obj, starting.STRIPS[obj.Type])


class Nail(_Inclusion):
    KEY = "nails"


class Sizing(Feature):
    KEY, TYPE = "sizing", "App::FeaturePython"

    def execute(self, obj: Object) -> None:
        """It only holds settings: sizing is a command."""


class Stage(Feature):
    KEY, TYPE = "stages", "App::FeaturePython"

    def install(self, obj: Object) -> None:
        super().install(obj)
        properties.add(obj, "App::PropertyInteger", "Rank", "Stage", tr("Place among the stages, from the first"))

    def execute(self, obj: Object) -> None:
        """It has nothing of its own to compute."""


class Analysis(Feature):
    """Holds the design settings and the results."""

    KEY, TYPE = "design", "App::FeaturePython"
    NEEDS = tuple(key for key in PARTS if key not in ("design", "wall"))

    def install(self, obj: Object) -> None:
        super().install(obj)
        for name, doc, flags in (
            ("Verdict", tr("pass, fail or incomplete; error or outdated when there are no results"), READ_ONLY),
            ("Message", tr("Why there are no results"), READ_ONLY),
            ("Results", tr("The JSON of `soutwb check --json`, or nothing"), HIDDEN),
            ("Program", tr("The version of soutwb that gave the results"), HIDDEN),
            ("Language", tr("The language of the results"), HIDDEN),
        ):
            properties.add(obj, "App::PropertyString", name, "Results", doc, flags | OUTPUT)

    def refresh(self, obj: Object) -> None:
        super().refresh(obj)
        if obj.Program != __version__:
            self.withdraw(
                obj, "outdated", tr("The results came from another version of soutwb: recompute the document.")
            )
        elif (obj.Language or "en") != language():
            self.withdraw(obj, "outdated", tr("The results were in another language: recompute the document."))

    def mustExecute(self, obj: Object) -> bool:
        return getattr(obj, "Verdict", "") == "outdated"

    def execute(self, obj: Object) -> None:
        obj.Program, obj.Language = __version__, language()
        try:
            _, results = evaluate(obj)
        except InputError as error:
            self.withdraw(obj, "error", str(error))
            return
        obj.Results = json.dumps(results.as_dict(), allow_nan=False)
        checks = sorted(results.checks, key=lambda check: (check.required or check.made, check.severity), reverse=True)
        brief = (
            titled(each.title, f"{summary.status_word(each.status)} {summary.percent(each.utilisation)}")
            for each in checks
        )
        self._announce(obj, results.verdict, "", "; ".join(brief))

    def withdraw(self, obj: Object, verdict: str, message: str) -> None:
        """Removes the results, and all that is drawn from them."""
        if (obj.Verdict, obj.Message) == (verdict, message):
            return
        obj.Results = ""
        for drawing in graph.drawings(obj):
            drawing.Proxy.clear(drawing)
        self._announce(obj, verdict, message, message)
        if verdict == "error":
            FreeCAD.Console.PrintError(f"{message}\n")

    def _announce(self, obj: Object, verdict: str, message: str, description: str) -> None:
        obj.Message, obj.Verdict, obj.Label2 = message, verdict, description
        label = titled(obj.Label.split(": ")[0].rstrip(), summary.status_word(verdict))
        if any(other != obj for other in obj.Document.getObjectsByLabel(label)):
            label = titled(obj.Name, summary.status_word(verdict))
        if obj.Label != label:
            obj.Label = label


class Diagrams(Feature):
    """Holds the pressure diagrams as a figure, which its view provider draws on the far end of the wall."""

    KEY, TYPE, PARENT = "diagrams", "App::GeometryPython", "Analysis"

    def install(self, obj: Object) -> None:
        super().install(obj)
        properties.add(obj, "App::PropertyString", "Figure", BASE, tr("What to draw, as JSON"), HIDDEN | OUTPUT)
        properties.add(
            obj, "App::PropertyEnumeration", "Case", BASE, tr("The state of ground, water and loads to draw")
        )

    def execute(self, obj: Object) -> None:
        graph.follow(obj, graph.wall_of(obj))
        try:
            project, results = evaluate(obj)
        except InputError:
            self.clear(obj)
            return
        works, section = Works.of(project, getattr(graph.wall_of(obj), "ShownStage", 0)), results.sections[0]
        height, stage = works.terrain.height, works.phase.number if works.phase else 0
        every = (*section.cases, *section.slips)
        cases = {case.name_in_stage: case for case in every if case.stage == stage}
        if not cases:
            self.clear(obj)
            return
        if obj.getEnumerationsOfProperty("Case") != list(cases):
            chosen = obj.Case if obj.getEnumerationsOfProperty("Case") else None
            obj.Case = list(cases)
            obj.Case = chosen if chosen in cases else 0
        case = cases[obj.Case]
        figure = pressure_figure(case, height)
        title = {titled(tr("Verdict"), summary.status_word(results.verdict)): summary.COLOURS[results.verdict]}
        if len(section.cases) != 1 or case in section.slips:
            title |= dict.fromkeys(textwrap.wrap(titled(tr("Case"), case.name), _LEGEND_WIDTH), INK)
        title |= dict.fromkeys(textwrap.wrap(case.remark, _LEGEND_WIDTH), INK)
        values = section.values if case is every[0] and not stage else case.values
        for each in (value for value in values if value.label and value.value is not None):
            title[f"{each.label} {summary.figure(each.value, each.unit)} {each.unit}"] = INK
        lowest = min(profile.ys) if (profile := project.ground.profile) else project.wall.top - height
        corner = figure.free_corner(lowest - 3 * figure.text_size)
        if profile:
            corner = max(corner[0], figure.bounds[2] - height), corner[1]
        place = {"station": project.wall.length, "bounds": figure.bounds, "legend_at": corner, "title": title}
        obj.Figure = json.dumps(asdict(figure) | place)

    def clear(self, obj: Object) -> None:
        obj.Figure = ""


class _Drawn(Solid):
    """From the results, and so the same in every stage."""

    PARENT = "Analysis"

    def execute(self, obj: Object) -> None:
        self.draw(obj, None)

    def clear(self, obj: Object) -> None:
        self.show(obj, [])


class Reinforcement(_Drawn):
    KEY = "reinforcement"

    def elements(self, obj: Object, wall: Object | None, works: Works | None) -> list[Element]:
        project, results = evaluate(obj)
        return bars(project.wall, project.footing, results.sections[0].steel)


class SlipSurface(_Drawn):
    """The slip surface of the check that is nearest to failing."""

    KEY = "slip"

    def elements(self, obj: Object, wall: Object | None, works: Works | None) -> list[Element]:
        project, results = evaluate(obj)
        return [
            each for case in results.sections[0].slips[:1] for each in slip_sheet(project.wall, case.traces[0].points)
        ]


BY_KEY: dict[str, type[Feature]] = {
    proxy.KEY: proxy
    for proxy in (
        Wall,
        Footing,
        Ground,
        Layer,
        Water,
        Sounding,
        Surcharge,
        Load,
        Seismic,
        Drain,
        Anchor,
        Strut,
        Strip,
        Nail,
        Stage,
        Sizing,
        Analysis,
        Diagrams,
        Reinforcement,
        SlipSurface,
    )
}
