"""The check of an adhesive anchor in concrete. Expected figures are the manual's cells, worked by hand."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tools.anchors.hilti_adhesive import hilti_adhesive_check
from tools.core.refusals import MissingInput, Refusal

KN = 9.80665e-3
PULL = ["tension_resistance"]


def check(**inputs):
    return hilti_adhesive_check({"product": "re_500", "size": 16, **inputs})


@pytest.mark.parametrize(
    ("inputs", "kgf"),
    [
        ({}, 2566),
        ({"cracked": False}, 4163),
        ({"grade": "8.8", "embedment": 300, "concrete_cube": 50}, 2566),
        ({"concrete_cylinder": 20.6, "edge_distance": 500}, 2566),
        ({"anchor_count": 4, "spacing": 625}, 4 * 2566),
        ({"anchor_count": 4, "spacing_factor": [0.8, 0.9], "edge_factor": [0.7, 0.6]}, 4 * 2566 * 0.3024),
        ({"basis": "allowable"}, 2566 / 1.6),
        ({"dead_share": 40, "live_share": 60}, 2566 / 1.44),  # The manual's worked α.
        ({"dead_share": 100}, 2566 / 1.4),
        ({"sustained": True, "edge_distance": 100}, 0.55 * 2566),
        ({"seismic_factor": 0.6, "cracked": False}, 0.6 * 2566),
        ({"fastener": "insert"}, 4688),
    ],
)
def test_tension_resistance(inputs, kgf):
    assert check(ask=PULL, **inputs).results[0].value == pytest.approx(kgf)


def test_shear_takes_its_own_factors():
    factors = {"tension_edge_factor": [0.9], "shear_edge_factor": [0.5], "thickness_factor": 0.8}
    assert [result.value for result in check(**factors).results] == pytest.approx([2566 * 0.9, 2876 * 0.4])


@pytest.mark.parametrize(
    ("pull", "push", "verdict"),
    [(0.6, 0.59, "pass"), (0.6, 0.61, "fail"), (1.0, 0.199, "pass"), (1.0, 0.21, "fail"), (1.01, 0.1, "fail")],
)
def test_tension_with_shear(pull, push, verdict):
    assert check(tension=pull * 2566 * KN, shear=push * 2876 * KN).verdict == verdict


def test_the_sustained_part_has_its_own_limit():
    assert check(tension=24, sustained_tension=13.8).verdict == "pass"
    assert check(tension=24, sustained_tension=13.9).verdict == "fail"
    assert check(tension=26, sustained_tension=5).verdict == "fail"


def test_a_hung_weight_is_unfactored_and_sustained_unless_said_to_be_factored():
    assert check(tension=10, hung_weight=True).results[0].value == pytest.approx(0.55 * 2566 / 1.6)
    assert check(tension=10, hung_weight=True, basis="design").results[0].value == 2566


def test_a_failed_check_offers_the_next_size_and_draws_the_anchor():
    failed = check(tension=30)
    assert [(other.change.name, other.change.value) for other in failed.alternatives] == [("size", 20)]
    assert failed.sketch.embedment == 125


@pytest.mark.parametrize(
    ("product", "inputs", "size"),
    [
        ("re_500", {"tension": 8}, 8),
        ("hvu2", {"tension": 8}, 10),  # M8 has no cracked figure.
        ("re_100", {"tension": 30}, 24),
        ("hy_200", {"tension": 20, "shear": 25}, 20),
        ("re_500", {"tension": 20, "sustained": True}, 20),
    ],
)
def test_smallest_size(product, inputs, size):
    chosen = hilti_adhesive_check({"product": product, "ask": ("smallest_size",), **inputs})
    assert (chosen.results[0].name, chosen.results[0].value, chosen.verdict) == ("smallest_size", size, "pass")


@pytest.mark.parametrize("inputs", [{"tension": 100}, {"tension": 30, "thickness": 200}])
def test_no_size_passes(inputs):
    with pytest.raises(Refusal, match="no_size_passes"):
        check(size=None, ask=["smallest_size"], **inputs)


@pytest.mark.parametrize(
    "inputs", [{"edge_distance": 43}, {"thickness": 160}, {"spacing": 79}, {"product": "hvu2", "edge_distance": 79}]
)
def test_a_position_inside_the_minima_fails(inputs):
    assert check(tension=1, **inputs).verdict == "fail"


@pytest.mark.parametrize(
    ("inputs", "field"),
    [
        ({"size": None}, "size"),
        ({"edge_distance": 499}, "edge_factor"),
        ({"spacing": 624}, "spacing_factor"),
        ({"anchor_count": 2}, "spacing"),
        ({"anchor_count": 6, "spacing": 900, "edge_distance": 2000}, "edge_factor"),
        ({"anchor_count": 2, "spacing": 900, "edge_distance": 1249, "shear": 5}, "edge_factor"),
        ({"tension_edge_factor": [0.8], "shear": 5}, "shear_edge_factor"),
    ],
)
def test_asks_back(inputs, field):
    with pytest.raises(MissingInput) as missing:
        check(tension=5, **inputs)
    assert missing.value.field == field


@pytest.mark.parametrize(
    ("inputs", "reason"),
    [
        ({"concrete_cube": 20}, "weak_concrete"),
        ({"concrete_age": 20}, "young_concrete"),
        ({"temperature": 44}, "too_hot"),
        ({"temperature": 56, "short_term": True}, "too_hot"),
        ({"embedment": 124}, "too_shallow"),
        ({"embedment": 321}, "beyond_limit"),
        ({"seismic": True}, "no_seismic_factor"),
        ({"fastener": "rebar"}, "no_such_element"),
        ({"product": "hy_200", "fastener": "hit_z"}, "no_strengths"),
        ({"product": "hy_200", "fastener": "insert"}, "cell_lost"),
        ({"product": "hy_200", "size": 8}, "not_offered"),
        ({"product": "hy_200", "size": 30, "thickness": 350}, "no_minima"),
        ({"product": "re_100", "size": 8}, "uncracked_only"),
        ({"edge_distance": 200, "side_edge_distance": 200, "opposite_edge_distance": 200}, "three_edges"),
        ({"dead_share": 70, "live_share": 50}, "shares_not_whole"),
    ],
)
def test_refusals(inputs, reason):
    with pytest.raises(Refusal, match=reason):
        check(ask=PULL, **inputs)


@given(
    product=st.sampled_from(["hy_200", "re_500", "re_100", "hvu2"]),
    size=st.sampled_from([10, 12, 16, 20, 24, 27, 30]),
    loads=st.fixed_dictionaries({"tension": st.floats(1, 90), "shear": st.floats(1, 90)}),
    worse=st.sampled_from(
        [
            {"cracked": True},
            {"sustained": True},
            {"basis": "allowable"},
            {"seismic_factor": 0.9},
            {"edge_factor": [0.9]},
        ]
    ),
)
def test_a_worse_condition_never_turns_a_fail_into_a_pass(product, size, loads, worse):
    inputs = {"product": product, "size": size, "cracked": False, **loads}
    before, after = (hilti_adhesive_check.calculate(case) for case in (inputs, inputs | worse))
    assert after.utilisation >= before.utilisation


def test_the_number_of_rods_for_a_load():
    assert check(tension=3.2 * 2566 * KN, ask=["anchors_needed"]).results[0].value == 4


def test_another_bit_has_no_strength():
    with pytest.raises(Refusal):
        check(ask=PULL, drill_diameter=20)


def test_a_mere_neighbour_takes_no_share_of_the_load():
    assert check(tension=40, spacing=700).utilisation == pytest.approx(40 / (2566 * KN))
    assert check(tension=40, spacing=700, anchor_count=2).utilisation == pytest.approx(20 / (2566 * KN))


def test_a_group_given_by_its_rows_needs_a_spacing_under_sustained_load_too():
    with pytest.raises(MissingInput, match="spacing"):
        check(tension=40, sustained=True, anchors_per_row=2, rows=2)
