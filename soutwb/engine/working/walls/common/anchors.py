"""The working of an anchor's tendon and bond."""

from collections.abc import Sequence
from statistics import fmean

from soutwb.engine.standards.nf_p94.anchors import correlation_factors
from soutwb.engine.walls.common.anchors import AnchorText, SupportLoad, UnderLoad
from soutwb.engine.working.catalogue import steps_of, text_of, texts
from soutwb.language import mark, tr

text_of(UnderLoad)(lambda found: str(found.formula))
steps_of(UnderLoad)(lambda found: [load_step(found.load)])


def load_step(load: SupportLoad) -> str:
    return f"P = {load.arithmetic} = {load.force:.2f} kN" if load.arithmetic else f"P = {load.force:.2f} kN"


def _from_tests(tests: Sequence[float]) -> str:
    xi_mean, xi_least = correlation_factors(len(tests))
    return tr(", with {working}", working=f"Rk = min({fmean(tests):.4g}/{xi_mean:g}, {min(tests):g}/{xi_least:g})")


def _from_friction(share: float, diameter: float, q_s: float, gamma_rd: float) -> str:
    figures = f"{share:g} × π × {diameter:g} × {q_s:g}/{gamma_rd:g}"
    return tr(", with {working}", working=f"Rk = {share:g} π D qs/γRd = {figures}")


texts(
    {
        AnchorText.TENDON: lambda f_y, a, gamma, gamma_rd: (
            f"P ≤ fy A/(γ γRd) = {f_y:g} × {a:.4g}/({gamma:g} × {gamma_rd:g})"
        ),
        AnchorText.THREAD: lambda k_t, f_u, a_s, gamma: f"P ≤ kt fu As/γM2 = {k_t} × {f_u:g} × {a_s:.4g}/{gamma:g}",
        AnchorText.SERVICE: lambda f_y, a, gamma: f"P ≤ fy A/γMt,ser = {f_y:g} × {a:.4g}/{gamma}",
        AnchorText.BOND: lambda r_k, l_s, gamma, origin: f"P ≤ Rk Ls/γ = {r_k:.4g} × {l_s:g}/{gamma:g}{origin}",
        AnchorText.TESTS: _from_tests,
        AnchorText.FRICTION: _from_friction,
        AnchorText.NO_STEEL: mark("give its yield strength."),
        AnchorText.NO_BOND: mark("give its bond resistance, its tests or its skin friction."),
        AnchorText.NO_CREEP: mark("give its creep resistance, its tests or its skin friction."),
    }
)
