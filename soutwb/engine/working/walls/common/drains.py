"""The working of the checks of a drain."""

from collections.abc import Sequence

from soutwb.engine.results.labels import Label, Name
from soutwb.engine.walls.common.drains import Drainage
from soutwb.engine.working.catalogue import texts
from soutwb.language import capital, mark, tr


def _ratio(above: Label, below: Label, top: float, bottom: float, limit: float) -> str:
    text = mark("{above} over {below} = {top:g}/{bottom:g} mm ≤ {limit:g}")
    return capital(tr(text, above=above, below=below, top=1000 * top, bottom=1000 * bottom, limit=limit))


def _lacking(place: Name, missing: Sequence[Label]) -> str:
    return tr("{place}: give {missing}.", place=place, missing=tr(" and ").join(map(str, missing)))


texts(
    {
        Drainage.WEEP_HOLES: mark("Weep holes are 4 to 6 m apart, or closer"),
        Drainage.WEEP_CLAUSE: mark("MUR 73, piece 2.2 §3.2.2"),
        Drainage.FILTER_CLAUSE: mark("MUR 73, piece 2.2 §3.3"),
        Drainage.NO_SIZES: mark("Give the grain sizes of the soil, and of the filter of {drain}."),
        Drainage.LACKING: _lacking,
        Drainage.RATIO: _ratio,
        Drainage.FILTER: mark("the filter's D{size}"),
        Drainage.D15: mark("the soil's d15"),
        Drainage.D50: mark("the soil's d50"),
        Drainage.D85: mark("the soil's d85"),
        Drainage.HOLES: mark("the pipe's holes"),
    }
)
