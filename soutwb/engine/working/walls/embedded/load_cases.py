"""The words that tell the load cases of an embedded wall apart."""

from soutwb.engine.walls.embedded.load_cases import Condition
from soutwb.engine.working.catalogue import texts
from soutwb.language import mark

texts(
    {
        Condition.LONG_TERM: mark("long term"),
        Condition.SHORT_TERM: mark("short term"),
        Condition.AT_LOCK_OFF: mark("anchors at lock-off"),
        Condition.OVER_DUG: mark("over-dug"),
        Condition.LATE_LOADS: mark("variable loads after the works"),
        Condition.NO_SURCHARGE: mark("no variable surcharge"),
        Condition.ABSENT: mark("no {name}"),
        Condition.FAVOURABLE: mark("favourable {load}"),
    }
)
