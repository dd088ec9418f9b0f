"""The titles of an embedded wall's values."""

from soutwb.engine.walls.embedded.report import AtLimit, Heading, OfFloor, OnSprings
from soutwb.engine.working.catalogue import Template, texts
from soutwb.language import mark, titled, tr


def _on_springs(of_one_stage: str, of_all: str) -> Template:
    return lambda greatest, **figures: titled(tr("Springs"), tr(of_all if greatest else of_one_stage, **figures))


texts(
    {
        Heading.EMBEDMENT: mark("Embedment"),
        Heading.REQUIRED_EMBEDMENT: mark("Required embedment"),
        Heading.MOMENT: mark("Moment"),
        Heading.SHEAR: mark("Shear"),
        Heading.DISPLACEMENT: mark("Displacement"),
        Heading.PASSIVE: mark("Passive share"),
        Heading.MOBILISED: mark("Mobilised passive share"),
        AtLimit.EMBEDMENT: mark("Limit equilibrium: required embedment"),
        AtLimit.MOMENT: mark("Limit equilibrium: moment"),
        AtLimit.SHEAR: mark("Limit equilibrium: shear"),
        AtLimit.SUPPORT: mark("Limit equilibrium: horizontal force of the support"),
        OnSprings.MOMENT: _on_springs(mark("moment"), mark("greatest moment")),
        OnSprings.SHEAR: _on_springs(mark("shear"), mark("greatest shear")),
        OnSprings.DISPLACEMENT: _on_springs(mark("displacement"), mark("greatest displacement")),
        OnSprings.PASSIVE: _on_springs(
            mark("mobilised over available passive force"), mark("greatest mobilised over available passive force")
        ),
        OnSprings.SUPPORT: _on_springs(
            mark("horizontal force of {support}"), mark("greatest horizontal force of {support}")
        ),
        OnSprings.NO_SUPPORT: mark("Springs: horizontal forces of the supports"),
        OfFloor.TOE_PRESSURE: mark("Pore pressure at the toe, last stage"),
        OfFloor.GRADIENT: mark("Mean gradient in front, last stage"),
        OfFloor.HEAVE: mark("Design resistance to base heave, last stage"),
    }
)
