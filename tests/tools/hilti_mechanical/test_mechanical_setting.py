"""Setting data, and whether an anchor may stand where it is to go. Expected figures are the manual's."""

import pytest

from tools.anchors.hilti_mechanical import hilti_mechanical_setting
from tools.core.refusals import Refusal

HST4 = {"product": "hst4", "size": 12, "embedment": 70}
HSL4 = {"product": "hsl4", "size": 16}
HUS4 = {"product": "hus4", "size": 10, "embedment": 75}
HKD = {"product": "hkd", "size": 10, "bolt_length": 30}


@pytest.mark.parametrize(
    ("inputs", "ask", "expected"),
    [
        ({"product": "hda_t", "size": 16}, "clearance_hole", [32]),
        (HSL4 | {"head": "rod"}, "torque", [70]),
        (HSL4 | {"product": "hsl4_b"}, "spanner", [30]),
        (HSL4, "min_edge_distance", [160, 380]),
        (HSL4 | {"thickness": 200}, "min_edge_distance", [120, 320]),
        (HSL4 | {"thickness": 200, "edge_distance": 160}, "min_spacing", [210]),
        (HST4, "hole_depth", [99]),
        (HST4 | {"dusty": False}, "hole_depth", [83]),
        (HST4 | {"embedment": 90}, "hole_depth", [119]),
        (HST4 | {"product": "hst4_r", "cored": True}, "hole_depth", [89]),
        (HST4 | {"embedment": None}, "hole_depth", [69, 99, 154]),
        (HST4 | {"embedment": None, "nominal_embedment": 79}, "hole_depth", [99]),
        (HST4 | {"dusty": False}, "min_thickness", [120]),
        (HST4 | {"size": 20, "embedment": 120}, "min_thickness", [195]),
        (HST4 | {"embedment": 100, "cracked": False}, "critical_edge_distance", [150, 122]),
        ({"product": "hsa", "size": 12, "embedment": 100}, "nominal_embedment", [114]),
        (HUS4, "drill_diameter", [10]),
        (HUS4, "hole_depth", [105]),
        (HUS4 | {"overhead": True}, "hole_depth", [85]),
        (HUS4 | {"product": "hus4_c"}, "spanner", ["TX50"]),
        (HKD, "hole_depth", [33]),
        (HKD, "screw_in_depth", [10, 12]),
    ],
)
def test_figures(inputs, ask, expected):
    assert [result.value for result in hilti_mechanical_setting(inputs | {"ask": [ask]}).results] == expected


@pytest.mark.parametrize(
    ("inputs", "verdict"),
    [
        (HSL4 | {"thickness": 200, "edge_distance": 160, "spacing": 210}, "pass"),
        (HSL4 | {"thickness": 200, "edge_distance": 160, "spacing": 205}, "fail"),
        (HSL4 | {"edge_distance": 160, "spacing": 210}, "fail"),
        (HST4 | {"edge_distance": 55, "spacing": 120}, "pass"),
        (HST4 | {"edge_distance": 80, "spacing": 50}, "pass"),
        (HST4 | {"edge_distance": 70, "spacing": 100}, "fail"),
        (HST4 | {"thickness": 130}, "fail"),
        (HST4 | {"thickness": 130, "dusty": False}, "pass"),
        (HKD | {"thickness": 80}, "fail"),
        (HKD | {"thickness": 80, "redundant": True, "edge_distance": 150}, "pass"),
        (HKD | {"thickness": 80, "redundant": True, "edge_distance": 140}, "fail"),
    ],
)
def test_room_to_set(inputs, verdict):
    assert hilti_mechanical_setting(inputs).verdict == verdict


@pytest.mark.parametrize(
    ("inputs", "ask"),
    [
        (HUS4, "torque"),
        (HSL4 | {"product": "hsl4_b"}, "torque"),
        (HSL4 | {"product": "hsl4_sk"}, "torque"),
        ({"product": "hda", "size": 12}, "min_edge_distance"),
        ({"product": "hsa", "size": 8, "embedment": 70}, "min_thickness"),
        ({"product": "hsa", "size": 8, "cored": True}, "hole_depth"),
    ],
)
def test_what_the_manual_does_not_give(inputs, ask):
    with pytest.raises(Refusal):
        hilti_mechanical_setting(inputs | {"ask": [ask]})


@pytest.mark.parametrize(
    ("inputs", "verdict"),
    [
        (HST4 | {"drill_diameter": 12, "torque_applied": 60, "hole_depth": 99}, "pass"),
        (HST4 | {"drill_diameter": 14}, "fail"),
        (HST4 | {"torque_applied": 50}, "fail"),
        (HST4 | {"torque_applied": 70}, "fail"),
        (HST4 | {"hole_depth": 90}, "fail"),
        (HST4 | {"hole_depth": 90, "dusty": False}, "pass"),
        (HST4 | {"thickness": 110, "ask": ["drill_diameter"]}, "fail"),
    ],
)
def test_what_was_done_on_site(inputs, verdict):
    assert hilti_mechanical_setting(inputs).verdict == verdict


def test_a_size_that_takes_no_bolt_says_so():
    assert "mechanical.rod_only" in {note.key for note in hilti_mechanical_setting(HKD).warnings}
