import math
from itertools import pairwise

from hypothesis import given
from hypothesis import strategies as st

from tools.anchors.wurth.check import wurth_anchor_check

STANDARD_DEPTH = {12: 110, 16: 125, 20: 170, 24: 210, 30: 270}
# Between its rows the edge table is read low, so shear rises only from row to row.
EDGE_ROWS = (150, 200, 250, 300, 350, 400, 500, 600, 700, 800)


@st.composite
def fastenings(draw):
    size = draw(st.sampled_from(list(STANDARD_DEPTH)))
    distances, embedment = st.integers(5 * size, 900), draw(st.integers(STANDARD_DEPTH[size], 12 * size))
    return {
        "size": size,
        "grade": draw(st.sampled_from(["4.6", "5.8", "8.8", "stainless"])),
        "embedment": embedment,
        "concrete_cube": draw(st.integers(25, 50)),
        "cracked": draw(st.booleans()),
        "reinforced": draw(st.booleans()),
        "edge_distance": draw(distances),
        "side_edge_distance": draw(st.none() | distances),
        "thickness": draw(st.none() | st.integers(embedment + 70, 990)),
        "anchors_per_row": 2,
        "rows": draw(st.integers(1, 2)),
        "spacing": draw(distances),
        "shear_angle": draw(st.none() | st.integers(0, 180)),
    }


def resistances(fastening):
    results = wurth_anchor_check.calculate({**fastening, "ask": ["tension_resistance", "shear_resistance"]}).results
    return [result.value for result in results if result.qualifiers[-1].concept == "whole_group"]


def is_no_stronger(weak, strong):
    return all(0 < a <= b * (1 + 1e-9) < math.inf for a, b in zip(resistances(weak), resistances(strong), strict=True))


@given(fastenings(), st.sampled_from(["spacing", "thickness"]), st.integers(1, 300))
def test_more_room_never_lowers_a_resistance(fastening, field, more):
    assert is_no_stronger(fastening, {**fastening, field: fastening[field] and fastening[field] + more})


@given(fastenings(), st.sampled_from(["edge_distance", "side_edge_distance"]), st.sampled_from([*pairwise(EDGE_ROWS)]))
def test_a_further_edge_never_lowers_a_resistance(fastening, field, distances):
    assert is_no_stronger(*({**fastening, field: distance} for distance in distances))


@given(fastenings())
def test_stronger_concrete_never_lowers_a_resistance(fastening):
    assert is_no_stronger(fastening, {**fastening, "concrete_cube": fastening["concrete_cube"] + 10})


@given(fastenings())
def test_cracks_and_earthquakes_never_raise_a_resistance(fastening):
    cracked = {**fastening, "cracked": True}
    assert is_no_stronger(cracked, {**fastening, "cracked": False})
    assert is_no_stronger({**cracked, "seismic": True}, cracked)


@given(fastenings(), st.sampled_from([0, 1]))
def test_the_verdict_turns_at_the_resistance(fastening, which):
    load, resistance = ("tension", "shear")[which], resistances(fastening)[which]
    loaded = [
        {**fastening, "shear_angle": None if load == "tension" else fastening["shear_angle"], load: share * resistance}
        for share in (0.99, 1.01)
    ]
    assert [wurth_anchor_check.calculate(arguments).verdict for arguments in loaded] == ["pass", "fail"]
