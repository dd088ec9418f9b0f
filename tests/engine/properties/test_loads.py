"""A load that may be absent never helps."""

from tests.engine.properties.draws import ON_A_BASE, drawn
from tests.engine.properties.search import analysed, changed, first_accepted, for_each, without_slips


def severities(results):
    names = "sliding", "overturning", "eccentricity"
    return {check.id: check.severity for check in results.checks if check.id in names}


@for_each(1, ON_A_BASE)
def test_an_earthquake_or_a_variable_load_never_helps(family, seed):
    def draw(attempt):
        data = without_slips(drawn(family, seed, attempt))
        more = [*data["surcharges"], {"pressure": 10, "distance": (seed + len(family)) % 3}]
        return changed(data, surcharges=more, seismic={"kh": 0.1})

    data, results = first_accepted(draw)
    lasting = [each for each in data["surcharges"] if each.get("action") == "permanent"]
    full, relieved = severities(results), severities(analysed(data | {"seismic": {}, "surcharges": lasting}))
    assert "overturning" in relieved
    for name, (rank, utilisation) in relieved.items():
        assert full[name] >= (rank, utilisation * (1 - 1e-9) - 1e-9), name
