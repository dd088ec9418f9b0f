"""A panel on the inside of a bend has less footing than its section shows, under as much thrust."""

from dataclasses import replace

from soutwb.engine.body import Body
from soutwb.engine.results import Check
from soutwb.engine.section import analysed, without_slips
from soutwb.language import tr
from soutwb.model import Project
from soutwb.model.structure import FOOTED

_OF_THE_BASE = "sliding", "soil-sliding", "overturning", "eccentricity", "bearing", "settlement", "tilt"
_NOTICEABLE = 0.005


def corner_checks(section: Project, shortening: float) -> list[Check]:
    """Those of the base, with the heel or the toe cut back to the area that the bend leaves it.

    `shortening` is the share of its length that the panel loses for each metre of x. What the other side gains, and the
    hold of one wall on the next, are not counted.
    """
    if not shortening or section.wall.type not in FOOTED:
        return []
    footing, body = section.footing, Body.of(section.wall, section.footing)
    name, root, edge = ("heel", body.foot_back, body.heel) if shortening > 0 else ("toe", body.foot_front, body.toe)
    lost = abs(shortening) * (edge**2 - root**2) / 2
    if lost < _NOTICEABLE:
        return []
    left = max(round(getattr(footing, name) - lost, 4), 0.0)
    width = body.width - getattr(footing, name) + left
    offset = min(max(footing.key_offset - lost * (name == "heel"), 0.0), max(width - footing.key_width, 0.0))
    cut = replace(section, footing=replace(footing, key_offset=offset, **{name: left}))  # type: ignore[arg-type]
    if name == "heel":
        label = tr("heel of {length:.2f} m for the bend", length=left)
    else:
        label = tr("toe of {length:.2f} m for the bend", length=left)
    found = analysed(without_slips(cut), is_brief=True).checks
    return [check.under(label) for check in found if check.id in _OF_THE_BASE]
