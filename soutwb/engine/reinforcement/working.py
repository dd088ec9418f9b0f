"""The arithmetic of resistances that several checks share, as steps that a checker can redo."""

from soutwb.engine.standards.ec2 import strength
from soutwb.engine.standards.ec2.sections import link_resistance
from soutwb.language import tr


def clause(number: str) -> str:
    return tr("EN 1992-1-1 §{number}, from a secondary source", number=number)


def plus(value: float) -> str:
    return f" {'+' if value > 0 else '−'} {abs(value):.2f}" if value else ""


def bending_steps(area: float, d: float, fck: float, fyk: float, normal: float = 0.0, h: float = 0.0) -> list[str]:
    fcd, fyd = fck / strength.GAMMA_C, fyk / strength.GAMMA_S
    x, resistance = (
        strength.neutral_axis(area, d, fck, fyk, normal),
        strength.bending_resistance(area, d, fck, fyk, normal, h),
    )
    if not resistance:
        return [tr("The section cannot carry the axial force")]
    force = f"{area * 1e4:.2f} × {fyd / 1e4:.2f}{plus(normal)}"
    depth = f"x = (As fyd{' + NEd' * bool(normal)}) / (0.8 fcd) = ({force}) / (0.8 × {fcd:.0f}) = {x:.4f}"
    if abs(0.8 * x * fcd - area * fyd - normal) > 1e-6:
        depth = tr("x = {x:.4f} m, as steel that cannot yield is not counted", x=x)
    axial = f"{plus(-normal)} × ({d:.3f} − {h / 2:.3f})" * bool(normal)
    moment = f"MRd = 0.8 x fcd (d − 0.4 x){' − NEd (d − h/2)' * bool(normal)} = "
    return [depth, moment + f"0.8 × {x:.4f} × {fcd:.0f} × ({d:.3f} − 0.4 × {x:.4f}){axial} = {resistance:.2f}"]


def shear_steps(area: float, d: float, fck: float) -> list[str]:
    k, rho, mpa = strength.size_factor(d), min(area / d, 0.02), f"{fck / 1e3:.4g}"
    stress = strength.shear_strength(area, d, fck)
    return [
        f"k = min(1 + √(0.2 / {d:.3f}), 2) = {k:.3f}",
        f"vRd,c = max(0.12 k (100 ρ fck)^(1/3), 0.035 k^1.5 √fck) = 1000 × max(0.12 × {k:.3f} × "
        f"({100 * rho:.4f} × {mpa})^(1/3), 0.035 × {k:.3f}^1.5 × √({mpa})) = {stress:.1f}",
    ]


def link_step(area: float, width: float, d: float, fck: float, fcd: float, fyk: float) -> str:
    resistance, cot = link_resistance(area, width, d, fck, fcd, fyk)
    return (
        f"VRd = 0.9 d min(Asw/s fyd cot θ, b ν fcd / (cot θ + tan θ)) = 0.9 × {d:.3f} × min({area * 1e4:.2f} × "
        f"{fyk / strength.GAMMA_S / 1e4:.2f} × {cot:.2f}, {width:.4g} × {0.6 * (1 - fck / 250e3):.3f} × {fcd:.0f} / "
        f"({cot:.2f} + 1 / {cot:.2f})) = {resistance:.2f}"
    )
