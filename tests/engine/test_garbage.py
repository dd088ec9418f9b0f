"""The host's garbage collector is left as it was found."""

import gc

import pytest

import soutwb
from tests.longwalls import long_wall
from tests.walls import CASES, EXAMPLE


@pytest.mark.parametrize("is_on", [True, False])
def test_an_analysis_leaves_the_collector_as_it_was_even_if_it_refuses_the_wall(is_on):
    (gc.enable if is_on else gc.disable)()
    try:
        soutwb.analyse(soutwb.load(EXAMPLE))
        assert gc.isenabled() == is_on
        soutwb.analyse(long_wall(path=((0, 0), (8, 0))))
        assert gc.isenabled() == is_on
        with pytest.raises(ZeroDivisionError):
            soutwb.analyse(long_wall(), progress=lambda *_: 1 / 0)
        assert gc.isenabled() == is_on
        with pytest.raises(soutwb.InputError):
            soutwb.analyse(soutwb.load(CASES / "steep-fill.yaml"))
        assert gc.isenabled() == is_on
    finally:
        gc.enable()
