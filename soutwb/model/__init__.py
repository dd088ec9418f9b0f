"""What the engineer describes."""

from soutwb.model.design import Design
from soutwb.model.project import Project
from soutwb.model.site.ground import Ground, Layer, Sounding, Water
from soutwb.model.site.loads import Load, Seismic, Surcharge
from soutwb.model.site.location import Map, Placement
from soutwb.model.sizing import Sizing
from soutwb.model.structure.inclusions import Nail, Strip
from soutwb.model.structure.stages import Stage
from soutwb.model.structure.supports import Anchor, Strut
from soutwb.model.structure.wall import Drain, Footing, Wall

__all__ = [
    "Anchor",
    "Design",
    "Drain",
    "Footing",
    "Ground",
    "Layer",
    "Load",
    "Map",
    "Nail",
    "Placement",
    "Project",
    "Seismic",
    "Sizing",
    "Sounding",
    "Stage",
    "Strip",
    "Strut",
    "Surcharge",
    "Wall",
    "Water",
]
