"""The elements of a wall as products, in its assembly and its panels, with their types, materials and sets."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import Any

from soutwb.engine.walls.registry import family_of
from soutwb.export.ifc.bars import bar_set
from soutwb.export.ifc.items import Item
from soutwb.export.ifc.materials import Material, add_material, material_of
from soutwb.export.ifc.products import WALLS, single, type_of
from soutwb.export.ifc.properties import sets_of, status_of
from soutwb.export.ifc.quantities import add_quantities
from soutwb.export.ifc.writer import Entity, Writer
from soutwb.language import tr
from soutwb.model import Project


class Building:
    """The products of a wall. The soil belongs to the site and all the rest to the wall, but a slope is its soil."""

    def __init__(self, ifc: Writer, project: Project, site: Entity, axes: Entity, items: Sequence[Item]) -> None:
        """`axes` are the wall's, in those of the site."""
        self._ifc, self._project = ifc, project
        self._is_slope = not family_of(project.wall).is_wall
        kind = "Slope" if self._is_slope else "Retaining wall"
        self.wall: Entity = self._assembly("wall", project.name, kind, ifc.placement(site.ObjectPlacement, axes))
        self.ground = ifc.placement(site.ObjectPlacement, axes)
        self.panels: dict[int, Entity] = {}
        self.products: dict[tuple[int, str], list[Entity]] = defaultdict(list)
        """The products, by the number of their panel, or 0, and their kind."""
        self.items: dict[Entity, Item] = {}
        """What each product was made from."""
        self.soils: list[Entity] = []
        self._parts: dict[int, list[Entity]] = defaultdict(list)
        self._sets: dict[tuple[Any, ...], list[Entity]] = defaultdict(list)
        self._materials: dict[Material, Entity] = {}
        for number in sorted({item.element.panel for item in items} - {0}):
            name, placement = tr("Panel {number}", number=number), ifc.placement(self.wall.ObjectPlacement)
            self.panels[number] = self._assembly(f"panel/{number}", name, "Panel", placement, str(number))
        self._add_singles([item for item in items if not item.element.is_bar])
        self._add_bars([item for item in items if item.element.is_bar])
        self._relate()

    def _assembly(self, key: str, name: str, kind: str, placement: Entity, tag: str | None = None) -> Entity:
        """The IfcElementAssembly of the wall or of a panel."""
        return self._ifc.rooted(
            "IfcElementAssembly",
            key,
            Name=name,
            ObjectType=kind,
            Tag=tag,
            ObjectPlacement=placement,
            AssemblyPlace="SITE",
            PredefinedType="USERDEFINED",
        )

    def _is_of_the_site(self, item: Item) -> bool:
        return item.element.kind == "soil" and not self._is_slope

    def _parent(self, item: Item) -> Entity:
        if self._is_of_the_site(item):
            return self.ground
        return (self.panels.get(item.element.panel) or self.wall).ObjectPlacement

    def _keep(self, item: Item, product: Entity) -> None:
        element, self.items[product] = item.element, item
        self.products[element.panel, element.kind].append(product)
        (self.soils if self._is_of_the_site(item) else self._parts[element.panel]).append(product)
        for name, values in sets_of(self._project, item, product.is_a(), self._ifc.schema).items():
            self._sets[("" if element.is_bar else item.key, name, *values.items())].append(product)

    def _add_singles(self, items: Sequence[Item]) -> None:
        """Writes a product for each copy of an element, numbered along its row."""
        counts: Counter[tuple[int, str]] = Counter()
        for item in items:
            counts[item.element.panel, item.key] += len(item.element.copies)
        ranks: Counter[tuple[int, str]] = Counter()
        rows: dict[tuple[str, str, Material], list[Entity]] = defaultdict(list)
        for item in items:
            element, material = item.element, material_of(item, self._project.wall)
            for place in element.copies:
                ranks[row := (element.panel, item.key)] += 1
                name = f"{element.name} {ranks[row]}" if counts[row] > 1 else element.name
                name = self._project.name if element.kind in WALLS and not element.panel else name
                made = single(self._ifc, item, name, self._parent(item), place)
                add_quantities(self._ifc, made, element, material.density)
                self._keep(item, made)
                rows[item.key, element.name, material].append(made)
        for (_, name, material), products in rows.items():
            title = name if name == material.name else f"{name}, {material.name}"
            self._make_of(material, products[0].GlobalId, [*products, *type_of(self._ifc, products, title)])

    def _add_bars(self, items: Sequence[Item]) -> None:
        """Writes a product for each mark, assigned to its host: a viewer would take its parts for its body."""
        marks: dict[str, list[Item]] = defaultdict(list)
        for item in items:
            marks[item.element.mark].append(item)
        every: list[Entity] = []
        hosted: dict[tuple[int, str], list[Entity]] = defaultdict(list)
        for sets in marks.values():
            first = sets[0].element
            every += (made := bar_set(self._ifc, sets, self._parent(sets[0])))
            self._keep(sets[0], made[0])
            hosted[first.panel, first.host or ""].append(made[0])
        for key, bars in hosted.items():
            for host in self.products[key]:
                self._ifc.rooted(
                    "IfcRelAssignsToProduct",
                    host.GlobalId,
                    Name="Reinforcement",
                    RelatingProduct=host,
                    RelatedObjects=bars,
                )
        if items:
            self._make_of(material_of(items[0], self._project.wall), "bars", every)

    def _make_of(self, material: Material, key: str, objects: Sequence[Entity]) -> None:
        if material not in self._materials:
            self._materials[material] = add_material(self._ifc, material)
        self._ifc.rooted(
            "IfcRelAssociatesMaterial", key, RelatedObjects=objects, RelatingMaterial=self._materials[material]
        )

    def _relate(self) -> None:
        """Writes what ties the products together: aggregates, shared sets, types and the drainage system."""
        ifc, panels = self._ifc, list(self.panels.values())
        self._parts[0] += panels
        for number, parts in self._parts.items():
            if parts:
                whole = self.panels.get(number) or self.wall
                ifc.rooted("IfcRelAggregates", whole.GlobalId, RelatingObject=whole, RelatedObjects=parts)
        for (_, name, *values), products in self._sets.items():
            ifc.properties(products, name, dict(values))
        type_of(ifc, [self.wall], self._project.wall.type)
        if panels:
            type_of(ifc, panels, tr("Panel"))
        ifc.properties([self.wall, *panels], "Pset_ElementAssemblyCommon", {"Status": status_of(self._project)})
        if pipes := [pipe for (_, kind), made in self.products.items() if kind == "pipe" for pipe in made]:
            system = ifc.rooted("IfcDistributionSystem", "", Name=tr("Drainage"), PredefinedType="DRAINAGE")
            ifc.rooted("IfcRelAssignsToGroup", "drainage", RelatingGroup=system, RelatedObjects=pipes)
