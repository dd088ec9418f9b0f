"""Overturning and eccentricity of the wall as a rigid block."""

from soutwb.engine.codes.code import Code, Situation
from soutwb.engine.footed.reaction import Reaction
from soutwb.engine.results import Check


def overturning_factor(reaction: Reaction) -> float | None:
    return reaction.resisting / reaction.driving if reaction.driving > 1e-9 else None


def overturning(reaction: Reaction, situation: Situation, backwards: bool) -> Check:
    """`backwards` is for a wall with nothing behind it, which can fall over its heel."""
    body, margin = reaction.body, situation["overturning"]
    edge, driving, resisting = "toe", reaction.driving, reaction.resisting
    if backwards:
        edge, resisting = "heel", reaction.vertical * body.width - resisting
        driving = -driving - reaction.horizontal * (body.pivot - body.bottom)
    return Check(
        id="overturning",
        title="Overturning",
        combination=reaction.combination.name,
        effect=max(driving, 0.0),
        resistance=resisting / margin,
        unit="kN·m/m",
        formula=f"Driving moment about the {edge} ≤ resisting moment/{margin:g} = {resisting:.2f}/{margin:g}"
        + (f"; resisting over driving {resisting / driving:.2f}" if driving > 1e-9 else ""),
    )


def eccentricity(reaction: Reaction, situation: Situation, code: Code) -> Check:
    e, width, share = reaction.eccentricity, reaction.body.seat, situation["eccentricity"]
    limit = f"B/{1 / share:.0f}" if abs(1 / share - round(1 / share)) < 1e-6 else f"{share:.3g} B"
    return Check(
        id="eccentricity",
        title="Eccentricity",
        combination=reaction.combination.name,
        effect=None if e is None else abs(e),
        resistance=share * width,
        unit="m",
        formula=reaction.why_unbalanced
        if e is None
        else f"|e| ≤ {limit}, with e = B/2 − (resisting − driving moment)/N′ = {width:.3f}/2 − "
        f"({reaction.resisting:.2f} − {reaction.driving:.2f})/{reaction.normal:.2f}",
        reference=code.reference("eccentricity", situation),
    )
