"""The parts of the names of combinations."""

from soutwb.engine.mechanics.combinations import Term
from soutwb.engine.results.labels import Name, worded
from soutwb.engine.working.catalogue import texts
from soutwb.language import mark, tr


def _times(factor: float, subject: Name | Term) -> str:
    return f"{factor:.2f} {worded(subject)}" if round(factor, 2) == factor else f"{factor:.5g} {worded(subject)}"


def _partly_off_heel(name: Name, load: Name) -> str:
    return f"{name} " + tr("with {load} and what lies beyond it off the heel", load=load)


texts(
    {
        Term.TIMES: _times,
        Term.WEIGHT: mark("weight"),
        Term.BOTH_WEIGHTS: lambda own, soil: _times(own, Term.WEIGHT) + tr(" and ") + _times(soil, tr("soil weight")),
        Term.THRUST: mark("thrust"),
        Term.WEDGES: mark("thrust by trial wedges"),
        Term.WATER: mark("water"),
        Term.AFTER_LOSSES: mark("anchors after losses"),
        Term.AT_LOCK_OFF: mark("anchors at lock-off"),
        Term.LOCK_OFF: mark("lock-off"),
        Term.WEIGHT_OF: mark("weight of {load}"),
        Term.ABSENT: mark("no {name}"),
        Term.SURCHARGE: mark("surcharge"),
        Term.ACCIDENTAL_SURCHARGE: mark("accidental surcharge"),
        Term.QUASI_PERMANENT: mark("lasting {subject}"),
        Term.EVERYWHERE: mark("{name} everywhere"),
        Term.PARTLY_OFF_HEEL: _partly_off_heel,
        Term.BEHIND_HEEL: lambda name: f"{name} " + tr("behind the heel"),
        Term.NO_SURCHARGE: mark("no variable surcharge"),
    }
)
