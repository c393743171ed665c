"""Grouted block, bolt bending, pull tests and the formulas on the person's own values."""

import math
import statistics

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tools.anchors.hilti_adhesive import (
    anchor_bolt_bending,
    anchor_own_values,
    anchor_pull_tests,
    convert_units,
    hilti_grouted_block,
)
from tools.core.refusals import MissingInput, Refusal

IN_BLOCK = {"fastener": "insert", "size": 10, "grouted": True}


def figures(calculation):
    return [result.value for result in calculation.results]


@pytest.mark.parametrize(
    ("inputs", "tension", "shear"),
    [
        ({}, 615, 474),
        ({"edge_distance": 102}, 615 * 0.81, 474 * 0.65),
        ({"edge_distance": 203.5, "side_edge_distance": 400}, 615 * 0.905, 474 * 0.825),
        ({"size": 16, "edge_distance": 102, "spacing": 305}, 744 * 0.74 * 0.84, 785 * 0.36 * 0.75),
    ],
)
def test_block_factors_run_linearly_and_multiply(inputs, tension, shear):
    assert figures(hilti_grouted_block(IN_BLOCK | inputs)) == pytest.approx([tension, shear])


@given(size=st.sampled_from([10, 16]), near=st.floats(102, 600), more=st.floats(0, 300))
def test_block_loads_never_rise_as_an_edge_nears(size, near, more):
    nearer, further = (
        figures(hilti_grouted_block(IN_BLOCK | {"size": size, "edge_distance": edge})) for edge in (near, near + more)
    )
    assert all(low <= high for low, high in zip(nearer, further, strict=True))


@pytest.mark.parametrize(
    ("inputs", "verdict"),
    [
        ({"tension": 3, "shear": 2.3}, "pass"),
        ({"tension": 3, "shear": 2.4}, "fail"),
        ({"tension": 1, "edge_distance": 101}, "fail"),
        ({"tension": 1, "size": 16, "thickness": 200}, "fail"),
    ],
)
def test_block_verdicts(inputs, verdict):
    assert hilti_grouted_block(IN_BLOCK | inputs).verdict == verdict


@pytest.mark.parametrize(
    "inputs", [{"product": "re_100"}, {"grouted": False}, {"fastener": "rod"}, {"wall_top": True}, {"size": 12}]
)
def test_block_refusals(inputs):
    with pytest.raises(Refusal):
        hilti_grouted_block(IN_BLOCK | inputs)


def test_bolt_bending():
    bar = {"solid_diameter": 20, "ultimate_strength": 500, "mid_plate_distance": 50}
    moment = 1.2 * math.pi * 20**3 / 32 * 500 / 1000
    assert figures(anchor_bolt_bending(bar)) == pytest.approx([0.6 * moment / 60, moment / 60])
    held = bar | {"unclamped": False, "restraint_factor": 2, "tension": 10, "own_tension_resistance": 40}
    assert figures(anchor_bolt_bending(held | {"basis": "allowable"})) == pytest.approx([2 * 0.75 * moment / 50 / 1.7])


def test_a_thread_bends_on_its_stress_area():
    rod = {"product": "re_500", "size": 16, "clear_gap": 30, "fixture_thickness": 20}
    nominal = 1.2 * math.pi * (4 * 157 / math.pi) ** 1.5 / 32 * 500 / (30 + 10 + 8) / 1000
    assert figures(anchor_bolt_bending(rod))[1] == pytest.approx(nominal)
    assert anchor_bolt_bending(rod | {"shear": 0.7 * nominal}).verdict == "fail"


def test_pull_tests():
    loads = [31, 28.5, 33, 30.2, 29.4]
    mean = statistics.mean(loads)
    expected = [mean / 8, mean - 3.401 * statistics.stdev(loads)]
    assert figures(anchor_pull_tests({"failure_loads": loads})) == pytest.approx(expected)
    summary = {"mean_load": 50, "variation": 10, "test_count": 10, "ask": ["fractile_load"]}
    assert figures(anchor_pull_tests(summary)) == pytest.approx([50 * (1 - 0.2568)])


@pytest.mark.parametrize(
    ("inputs", "reason"),
    [
        ({"mean_load": 50, "safety_factor": 3}, "safety_factor_range"),
        ({"failure_loads": [40, 42], "ask": ["fractile_load"]}, "too_few_tests"),
        ({"failure_loads": [10, 40, 70], "ask": ["fractile_load"]}, "too_scattered"),
    ],
)
def test_pull_test_refusals(inputs, reason):
    with pytest.raises(Refusal, match=reason):
        anchor_pull_tests(inputs)


def test_the_manuals_worked_alpha():
    assert figures(anchor_own_values({"dead_share": 40, "live_share": 60})) == pytest.approx([1.44])


def test_steel_caps_a_reduced_strength():
    group = {"own_tension_resistance": 30, "own_steel_tension": 20, "anchor_count": 2}
    assert figures(anchor_own_values(group | {"spacing_factor": [0.9]}))[0] == 40
    assert figures(anchor_own_values(group | {"spacing_factor": [0.5]}))[0] == 30


@pytest.mark.parametrize(
    ("method", "verdict"), [({}, "pass"), ({"basis": "allowable"}, "fail"), ({"parabolic": True}, "pass")]
)
def test_interaction_depends_on_the_method(method, verdict):
    loads = {"tension": 6, "shear": 5.5, "own_tension_resistance": 10, "own_shear_resistance": 10}
    assert anchor_own_values(loads | method).verdict == verdict


def test_interaction_from_known_ratios():
    verdicts = [anchor_own_values({"tension_ratio": 0.9, "shear_ratio": ratio}).verdict for ratio in (0.3, 0.31)]
    assert verdicts == ["pass", "fail"]


def test_conversions_match_the_manuals_factors():
    assert figures(convert_units({"force": 1})) == pytest.approx([1, 101.97, 224.8089], rel=1e-4)
    assert figures(convert_units({"stress": 1})) == pytest.approx([1, 10.197, 145.04], rel=1e-4)


def test_a_neighbour_in_the_next_course_counts_in_block():
    calculation = hilti_grouted_block({**IN_BLOCK, "row_spacing": 102, "ask": ["tension_resistance"]})
    assert figures(calculation) == [pytest.approx(615 * 0.68)]


def test_a_mere_neighbour_takes_no_share_of_a_load_on_own_values():
    calculation = anchor_own_values(
        {"own_tension_resistance": 20, "spacing": 100, "spacing_factor": [0.8], "tension": 24}
    )
    assert calculation.utilisation == pytest.approx(24 / (20 * 0.8))


@pytest.mark.parametrize(("near", "factor"), [("side_edge_distance", "edge_factor"), ("row_spacing", "spacing_factor")])
def test_own_values_need_a_factor_for_any_edge_or_neighbour(near, factor):
    with pytest.raises(MissingInput, match=factor):
        anchor_own_values({"own_tension_resistance": 20, "tension": 10, near: 60})
