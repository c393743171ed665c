"""The check of a mechanical anchor. Expected figures are the manual's cells, and the standards' formulas on them."""

import math

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from tools.anchors.hilti_mechanical import hilti_mechanical_check, hilti_redundant_check
from tools.core.refusals import MissingInput, Refusal

KN = 9.80665e-3
HST4 = {"product": "hst4", "size": 12, "embedment": 70, "code": "eta"}
HSL4 = {"product": "hsl4", "size": 16}
HSA = {"product": "hsa", "size": 12, "embedment": 65}
HUS4 = {"product": "hus4", "size": 10, "embedment": 85}
HKD = {"product": "hkd", "size": 10, "bolt_length": 40}


def held(action, inputs):
    return hilti_mechanical_check({"ask": [f"{action}_resistance"], **inputs}).results[0].value


def near_edge(edge, critical):
    return (edge + critical) / (2 * critical) * (0.7 + 0.3 * edge / critical)


def edge_failure(k, bit, length, edge):
    exponents = bit ** (0.1 * math.sqrt(length / edge)) * length ** (0.1 * (bit / edge) ** 0.2)
    return k * exponents * math.sqrt(20) * edge**1.5 / 1500


@pytest.mark.parametrize(
    ("inputs", "expected"),
    [
        ({"product": "hda", "size": 12}, 3630),
        (HSL4 | {"concrete_cube": 50}, 2979),
        (HSL4 | {"basis": "allowable"}, 2979 / 1.6),
        (HSL4 | {"dead_share": 40, "live_share": 60}, 2979 / 1.44),
        (HSL4 | {"edge_factor": [0.8]}, 2979 * 0.8),
        (HSL4 | {"edge_distance": 120, "thickness": 200}, 2979 * near_edge(120, 150)),
        (HSL4 | {"edge_distance": 200, "cracked": False}, 2979 * 200 / 250),
        (HST4, 15.5),
        (HST4 | {"code": "aci"}, 1535),
        (HST4 | {"embedment": 124}, 15.5),
        (HST4 | {"basis": "recommended"}, 11.1),
        (HST4 | {"seismic": True, "embedment": 125}, 14.4),
        (HST4 | {"seismic_category": "C1", "anchor_count": 2, "spacing": 300}, 13.2 * 0.85),
        (HST4 | {"fire_duration": 45}, 3.7),
        (HST4 | {"edge_distance": 80}, 15.5 * near_edge(80, 105)),
        (HST4 | {"edge_distance": 80, "cracked": False}, 22.2 * near_edge(80, 122)),
        (HST4 | {"edge_distance": 80, "side_edge_distance": 90}, 15.5 * near_edge(80, 105) * 195 / 210),
        (HST4 | {"anchor_count": 4, "spacing": 150}, 15.5 * (360 / 420) ** 2),
        (HSA | {"basis": "allowable"}, 17.2 / 1.4),
        (HKD, 8.3),
        (HUS4 | {"embedment": None, "hole_depth": 110}, 10.5),
        (HUS4 | {"edge_distance": 60}, 12.9 * near_edge(60, 1.5 * 0.85 * 85)),
    ],
)
def test_tension_resistance(inputs, expected):
    assert held("tension", inputs) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("inputs", "expected"),
    [
        (HST4 | {"seismic": True}, 10.6),
        (HST4 | {"seismic": True, "gap_filled": True}, 21.2),
        (HST4 | {"finish": "stainless"}, 33),
        (HST4 | {"edge_distance": 100, "thickness": 200}, edge_failure(1.7, 12, 70, 100)),
        (HST4 | {"edge_distance": 200, "thickness": 150}, edge_failure(1.7, 12, 70, 200) * math.sqrt(0.5)),
        (HSA | {"edge_distance": 90, "anchor_count": 2, "spacing": 135}, edge_failure(2.4, 12, 65, 90) * 0.75),
        (HUS4 | {"anchor_count": 2, "spacing": 200}, 25.6 * 0.8),
        (
            HSL4 | {"edge_distance": 150, "thickness": 250},
            0.7 * 0.58 * 2**0.2 * math.sqrt(24 * 20) * 150**1.5 / 9.80665,
        ),
    ],
)
def test_shear_resistance(inputs, expected):
    assert held("shear", inputs) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("action", "inputs", "ruling"),
    [
        ("shear", {"product": "hda_t", "size": 16}, 9015),
        ("shear", HST4 | {"size": 16, "embedment": 160, "basis": "recommended", "cracked": False}, 35.9),
        ("shear", HST4 | {"product": "hst4_r", "size": 16, "embedment": 65, "basis": "recommended"}, 29.8),
        ("tension", HST4 | {"size": 16, "embedment": 160, "seismic": True}, 24.7),
        ("shear", HST4 | {"size": 20, "embedment": 120, "seismic_category": "C1", "gap_filled": True}, 67.1),
        ("tension", HUS4 | {"size": 16, "embedment": 115}, 10.7),
    ],
)
def test_a_misprinted_cell_is_corrected_in_the_open(action, inputs, ruling):
    calculation = hilti_mechanical_check({"ask": [f"{action}_resistance"], **inputs})
    assert calculation.results[0].value == ruling
    assert calculation.errata


@pytest.mark.parametrize(
    ("inputs", "utilisation"),
    [
        (HST4 | {"tension": 0.6 * 15.5, "shear": 0.7 * 29.9}, 0.6**1.5 + 0.7**1.5),
        (HST4 | {"tension": 0.6 * 13.2, "shear": 0.5 * 10.6, "seismic": True}, 1.1),
        (HSL4 | {"tension": 0.6 * 2979 * KN, "shear": 0.5 * 6416 * KN}, 1.1 / 1.2),
        (HST4 | {"tension": 15.3, "code": None}, 15.3 / (1535 * KN)),
        (HST4 | {"tension": 20, "anchor_count": 2, "spacing": 300}, 10 / 15.5),
        (HST4 | {"tension": 2.5, "size": 10, "embedment": 30}, 2.5 / 2),
    ],
)
def test_loads(inputs, utilisation):
    calculation = hilti_mechanical_check(inputs)
    assert calculation.utilisation == pytest.approx(utilisation)
    assert calculation.verdict == ("pass" if utilisation <= 1 else "fail")


def test_an_anchor_that_may_not_be_set_has_no_resistance():
    calculation = hilti_mechanical_check(HST4 | {"tension": 1, "edge_distance": 50})
    assert calculation.verdict == "fail"
    assert not any(result.name.endswith("resistance") for result in calculation.results)


def test_the_smallest_size_and_depth():
    size, depth = hilti_mechanical_check({"product": "hsa", "tension": 16, "ask": ["smallest_size"]}).results[:2]
    assert (size.value, depth.value) == (10, 80)


@pytest.mark.parametrize(
    "inputs",
    [
        HSA | {"cracked": True},
        HSA | {"seismic": True},
        HSA | {"embedment": 100, "edge_distance": 100},
        HKD | {"cracked": True},
        HKD | {"dusty": True},
        HST4 | {"cored": True},
        HST4 | {"drill_diameter": 14},
        HST4 | {"hole_depth": 90},
        HST4 | {"member_width": 200, "centred": True},
        HST4 | {"concrete_cube": 20},
        HST4 | {"embedment": 130},
        HST4 | {"fire_duration": 180},
        HST4 | {"rebar_spacing": 100},
        HST4 | {"seismic": True, "edge_distance": 100},
        HST4 | {"anchors_per_row": 3, "spacing": 100},
        HST4 | {"shear": 5, "edge_distance": 100, "side_edge_distance": 100},
        HSL4 | {"code": "eta"},
        {"product": "hsl4_g", "size": 12, "shear": 5},
        {"product": "hda", "size": 12, "edge_distance": 180},
    ],
)
def test_outside_the_manual(inputs):
    with pytest.raises(Refusal):
        hilti_mechanical_check({"ask": ["resistance"], **inputs})


@pytest.mark.parametrize(("inputs", "field"), [({"product": "hsa"}, "size"), (HST4 | {"fire": True}, "fire_duration")])
def test_what_has_no_default_is_asked_for(inputs, field):
    with pytest.raises(MissingInput) as missing:
        hilti_mechanical_check(inputs)
    assert missing.value.field == field


@pytest.mark.parametrize(
    ("inputs", "verdict"),
    [
        ({"load": 2, "fixing_points": 3}, "pass"),
        ({"load": 2.1, "fixing_points": 3}, "fail"),
        ({"load": 3, "fixing_points": 4}, "pass"),
        ({"load": 0.5, "fixing_points": 2}, "fail"),
        ({"tension": 2.4, "shear": 1.9, "fixing_points": 6}, "fail"),
        ({"load": 2.2, "fixing_points": 6, "basis": "allowable"}, "fail"),
        ({"load": 2.3, "fixing_points": 6, "bolt_length": 25}, "fail"),
        ({"load": 12, "fixing_points": 6, "load_on": "whole_group"}, "pass"),
    ],
)
def test_redundant_fixings(inputs, verdict):
    assert hilti_redundant_check(HKD | inputs).verdict == verdict


ANCHORS = [HST4, HST4 | {"code": None}, HST4 | {"embedment": 100}, HSL4, HSL4 | {"product": "hsl3r"}, HSA, HUS4, HKD]
DISTANCES = st.integers(16, 60).map(lambda steps: 10 * steps)


def kilonewtons(action, inputs):
    """The lowest that is reported for one anchor, or nothing where the anchor has no figure."""
    try:
        results = hilti_mechanical_check({"ask": [f"{action}_resistance"], **inputs}).results
    except Refusal:
        return 0
    return min(result.value * (KN if result.unit == "kgf" else 1) for result in results)


def splits(action, inputs):
    findings = hilti_mechanical_check({"ask": [f"{action}_resistance"], "cracked": False, **inputs}).findings
    return any(mode.concept == "splitting" for note in findings for mode in note.details["modes"])


@settings(max_examples=120)
@given(
    anchor=st.sampled_from(ANCHORS),
    action=st.sampled_from(["tension", "shear"]),
    cracked=st.sampled_from([None, False]),
    around=st.dictionaries(st.sampled_from(["edge_distance", "spacing"]), DISTANCES, min_size=1),
    share=st.floats(0.3, 1),
)
def test_nothing_that_comes_closer_adds_strength(anchor, action, cracked, around, share):
    before = anchor | around | {"cracked": cracked, "anchor_count": 2 if "spacing" in around else 1}
    strength = kilonewtons(action, before)
    assume(strength)
    assert strength <= kilonewtons(action, anchor | {"cracked": cracked}) + 1e-9
    for name, distance in around.items():
        assert kilonewtons(action, before | {name: distance * share}) <= strength + 1e-9


@settings(max_examples=120)
@given(
    anchor=st.sampled_from(ANCHORS),
    action=st.sampled_from(["tension", "shear"]),
    around=st.dictionaries(st.sampled_from(["edge_distance", "spacing"]), st.integers(60, 400)),
)
def test_cracks_add_no_strength(anchor, action, around):
    """Splitting apart: both standards check it in uncracked concrete only."""
    inputs = anchor | around | {"anchor_count": 2 if "spacing" in around else 1}
    sound = kilonewtons(action, inputs | {"cracked": False})
    assume(sound and not splits(action, inputs))
    assert kilonewtons(action, inputs | {"cracked": True}) <= sound + 1e-9


@pytest.mark.parametrize("anchor", [HST4, HSL4])
def test_dead_and_live_loads_are_never_taken_as_factored(anchor):
    loads = {**anchor, "dead_force": 5, "live_force": 8}
    as_service = hilti_mechanical_check({**loads, "basis": "allowable"})
    assert hilti_mechanical_check({**loads, "basis": "design"}).utilisation == as_service.utilisation


def test_giving_alpha_asks_for_the_allowable_load():
    assert held("tension", {**HSL4, "asd_factor": 1.48}) == pytest.approx(held("tension", HSL4) / 1.48)


def test_anchors_far_apart_do_not_escape_a_side_edge():
    with pytest.raises(MissingInput, match="edge_distance"):
        hilti_mechanical_check({**HST4, "far_apart": True, "anchor_count": 2, "side_edge_distance": 70, "shear": 30})
