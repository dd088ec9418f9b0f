"""The working of the horizontal bars of a diaphragm wall."""

from soutwb.engine.results.labels import worded
from soutwb.engine.walls.embedded.cage_layout import CageBars
from soutwb.engine.walls.embedded.spanning import SpanBending, SpanText
from soutwb.engine.working.catalogue import text_of, texts
from soutwb.engine.working.standards.ec2 import bending_steps
from soutwb.engine.working.walls.common.anchors import load_step
from soutwb.language import titled

texts(
    {
        SpanText.LEAST: lambda rho, h, share, a_v, least: (
            f"As,min = max({rho} × {h:.0f}, {share} × {a_v:.2f}) = {least:.2f} cm²/m"
        )
    }
)


@text_of(SpanBending)
def _bending(found: SpanBending) -> str:
    load, span, bars, d, f_cd, f_yd = found
    place = titled(worded(CageBars.HORIZONTAL), f"{bars}, d = {d:.3f} m")
    moment = f"MEd = P/8 = {load.force:.2f}{worded(span)} = {span.moment:.2f}"
    return "; ".join([place, load_step(load), moment, *bending_steps(bars.area, d, 0.0, 0.0, f_cd, f_yd)])
