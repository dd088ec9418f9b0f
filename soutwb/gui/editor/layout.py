"""Which fields each page shows first. The others come after them, in the order of their record, once asked for."""

from typing import NamedTuple

from soutwb.language import mark


class Layout(NamedTuple):
    title: str
    icon: str
    first: tuple[str, ...] = ()
    """The fields that are always in the form."""
    columns: tuple[str, ...] = ()
    """Those of the table, for a part of which there may be several."""


LAYOUTS = {
    "wall": Layout(
        mark("Wall"),
        "wall",
        (
            "type",
            "top",
            "height",
            "toe",
            "top_thickness",
            "front_batter",
            "back_batter",
            "thickness",
            "courses",
            "tilt",
            "counterfort_spacing",
            "counterfort_thickness",
            "shelf_level",
            "shelf_length",
            "shelf_thickness",
            "facing_thickness",
            "pile_width",
            "pile_spacing",
            "length",
            "section_depth",
            "inertia",
            "section_modulus",
            "yield_strength",
            "joint_friction_angle",
            "fill_unit_weight",
            "fill_friction_angle",
            "concrete_strength",
            "exposure",
        ),
    ),
    "path": Layout(mark("Path and panels"), "path", ("flip", "panel_length", "expansion_spacing", "joint_width")),
    "footing": Layout(
        mark("Footing"), "footing", ("toe", "heel", "thickness", "key_depth", "friction_angle", "allowable_pressure")
    ),
    "ground": Layout(mark("Ground"), "ground", ("back", "front", "profile")),
    "layers": Layout(
        mark("Soil layers"),
        "layer",
        ("typical", "undrained_strength"),
        ("name", "bottom", "unit_weight", "saturated_unit_weight", "friction_angle", "cohesion"),
    ),
    "water": Layout(mark("Water"), "water", ("back", "front", "table", "flow")),
    "surcharges": Layout(
        mark("Surcharges"),
        "surcharge",
        ("action",),
        ("name", "type", "pressure", "distance", "width", "length", "line_load", "force"),
    ),
    "loads": Layout(
        mark("Loads on the wall"),
        "load",
        ("action",),
        ("name", "type", "horizontal", "vertical", "moment", "height", "pressure"),
    ),
    "seismic": Layout(mark("Earthquake"), "seismic", ("kh", "kv", "method")),
    "drains": Layout(
        mark("Drains"), "drain", ("weep_diameter", "weep_spacing"), ("name", "level", "diameter", "gravel_thickness")
    ),
    "anchors": Layout(
        mark("Anchors and tie rods"),
        "anchor",
        ("type", "bar_diameter", "yield_strength", "bond_resistance", "losses", "deadman_height", "slab_length"),
        ("name", "level", "inclination", "spacing", "free_length", "bond_length", "lock_off"),
    ),
    "struts": Layout(
        mark("Struts"),
        "strut",
        ("diameter", "thickness", "yield_strength"),
        ("name", "level", "spacing", "length", "preload"),
    ),
    "strips": Layout(
        mark("Strips and geogrids"),
        "strip",
        ("type", "spacing", "width", "thickness", "strength"),
        ("name", "level", "count", "interval", "length"),
    ),
    "nails": Layout(
        mark("Nails"),
        "nail",
        ("inclination", "bar_diameter", "bond_resistance", "head_resistance"),
        ("name", "level", "count", "interval", "length", "spacing"),
    ),
    "stages": Layout(
        mark("Stages"),
        "stage",
        columns=(
            "name",
            "install",
            "excavate",
            "water_front",
            "remove",
            "fill_front",
            "fill",
            "water_back",
            "load",
            "unload",
        ),
    ),
    "design": Layout(
        mark("Design"),
        "analysis",
        ("code", "theory", "active_friction_ratio", "passive_friction_ratio", "overall_stability"),
    ),
    "map": Layout(
        mark("Map coordinates"), "map", ("crs", "easting", "northing", "height", "rotation", "vertical_datum")
    ),
}
