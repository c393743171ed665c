import math

from hypothesis import given
from hypothesis import strategies as st

from tools.anchors.adit.check import adit_hi_check

LEAST_DISTANCE = {6: 36, 8: 42, 10: 53, 12: 65, 16: 87}


@st.composite
def fixings(draw):
    size = draw(st.sampled_from(list(LEAST_DISTANCE)))
    distances = st.integers(LEAST_DISTANCE[size], 600)
    return {
        "product": draw(st.sampled_from(["adit_hi_ca", "adit_hi_ci"] if size <= 10 else ["adit_hi_to"])),
        "size": size,
        "concrete_cube": draw(st.integers(25, 59)),
        "edge_distance": draw(distances),
        "side_edge_distance": draw(st.none() | distances),
        "thickness": draw(st.none() | st.integers(140, 900)),
        "anchors_per_row": draw(st.integers(2, 4)),
        "rows": draw(st.integers(1, 3)),
        "spacing": draw(distances),
        "shear_angle": draw(st.none() | st.integers(0, 180)),
        "oversize_holes": draw(st.booleans()),
    }


def resistances(fixing):
    results = adit_hi_check.calculate({**fixing, "ask": ["tension_resistance", "shear_resistance"]}).results
    return [result.value for result in results if result.qualifiers[-1].concept == "whole_group"]


@given(fixings(), st.sampled_from(["edge_distance", "side_edge_distance", "spacing", "thickness"]), st.integers(1, 300))
def test_more_room_never_lowers_a_resistance(fixing, field, more):
    roomier = {**fixing, field: fixing[field] and fixing[field] + more}
    for tight, roomy in zip(resistances(fixing), resistances(roomier), strict=True):
        assert 0 < tight <= roomy * (1 + 1e-9) < math.inf


@given(fixings())
def test_stronger_concrete_never_lowers_a_resistance(fixing):
    stronger = resistances({**fixing, "concrete_cube": fixing["concrete_cube"] + 1})
    assert all(weak <= strong for weak, strong in zip(resistances(fixing), stronger, strict=True))


@given(fixings(), st.sampled_from([0, 1]))
def test_the_verdict_turns_at_the_resistance(fixing, which):
    load, resistance = ("tension", "shear")[which], resistances(fixing)[which]
    angle = {"shear_angle": None} if load == "tension" else {}  # With a pull alone, it would be the pull's.
    verdicts = [
        adit_hi_check.calculate({**fixing, **angle, load: share * resistance}).verdict for share in (0.99, 1.01)
    ]
    assert verdicts == ["pass", "fail"]
