"""The words for the sources that checks cite."""

from soutwb.engine.standards.sources import Source
from soutwb.engine.working.catalogue import texts
from soutwb.language import mark

texts(
    {
        Source.STATICS: mark("Statics of a rigid body; no clause is cited"),
        Source.OWN_RULE: mark("The program's own rule; no clause is cited"),
        Source.OWN_FACTORS: mark("The factors of this situation are the program's own choice; no clause is cited"),
        Source.UNCONFIRMED: mark("{source}, not confirmed against its text"),
        Source.EC2_CLAUSE: mark("EN 1992-1-1 §{number}, from a secondary source"),
        Source.CEREMA_CHAPTER: mark("Cerema guide to NF P94-282, chapter {chapter}"),
    }
)
