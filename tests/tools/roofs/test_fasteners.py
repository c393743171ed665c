import pytest
from hypothesis import given
from hypothesis import strategies as st

from tools.core.refusals import Refusal
from tools.roofs.anchors import roof_anchor
from tools.roofs.joints import nailed_joint, screwed_joint

WEDGE = {"anchor_type": "wedge_anchor", "size": 10}


@pytest.mark.parametrize(
    ("nail", "shear"),
    [
        ({"nail_length": 4}, 20),
        ({"nail_length": 9}, 40),
        ({"nail_diameter": 3}, 30),
        ({"nail_length": 10, "nail_diameter": 3.1}, 35),
        ({"nail_length": 10, "timber_grade": "C30"}, 55),
    ],
)
def test_a_nail_takes_the_row_that_it_reaches(nail, shear):
    assert nailed_joint(nail).results[0].value == shear


@given(st.floats(60, 5000), st.floats(4, 10))
def test_the_nails_needed_suffice_and_one_fewer_does_not(force, length):
    joint = {"nail_length": length, "force": force}
    needed = int(nailed_joint(joint).results[0].value)
    assert [nailed_joint({**joint, "nail_count": n}).verdict for n in (needed, needed - 1)] == ["pass", "fail"]


@pytest.mark.parametrize(
    ("sheets", "shear", "pull_out"), [([1], 1.24, 0.43), ([1.4], 1.9, 0.74), ([1.5], 2.1, 0.9), ([2, 1.2], 1.9, 0.74)]
)
def test_the_thinner_sheet_governs_a_screw(sheets, shear, pull_out):
    assert [result.value for result in screwed_joint({"sheet_thickness": sheets}).results] == [shear, pull_out]


def test_an_exact_multiple_needs_no_extra_screw():
    assert screwed_joint({"sheet_thickness": [1.2], "shear": 5.7}).results[0].value == 3


@pytest.mark.parametrize(
    ("anchor", "pull_out", "shear"),
    [({"anchor_type": "jumbo_anchor"}, 300, 197.5), (WEDGE, 575, 500), ({**WEDGE, "size": 12}, 725, 750)],
)
def test_anchors_are_allowed_a_quarter_of_the_mean(anchor, pull_out, shear):
    assert [result.value for result in roof_anchor(anchor).results] == [pull_out, shear]


def test_anchors_share_a_load_unless_it_is_each_ones():
    pair = {**WEDGE, "anchor_count": 2, "service_shear": 900}
    assert [roof_anchor({**pair, "load_on": on}).verdict for on in ("whole_group", "per_anchor")] == ["pass", "fail"]


def test_a_shallow_hole_fails_with_no_capacity():
    calculation = roof_anchor({**WEDGE, "hole_depth": 35})
    assert (calculation.verdict, [result.value for result in calculation.results]) == ("fail", [42])
    assert calculation.alternatives[0].change.value == 42


@pytest.mark.parametrize(
    ("tool", "arguments", "reason"),
    [
        (nailed_joint, {"nail_length": 3.5}, "outside_range"),
        (nailed_joint, {"nail_length": 12}, "outside_range"),
        (screwed_joint, {"sheet_thickness": [1.5, 0.9]}, "outside_range"),
        (screwed_joint, {"sheet_thickness": [2]}, "outside_range"),
        (screwed_joint, {"sheet_thickness": [1], "screw_diameter": 4.8}, "not_offered"),
        (screwed_joint, {"sheet_thickness": [1], "shear": 1, "tension": 0.2}, "no_interaction"),
        (roof_anchor, {**WEDGE, "size": 16}, "anchor_not_listed"),
        (roof_anchor, {"anchor_type": "jumbo_anchor", "size": 9.525}, "anchor_not_listed"),
        (roof_anchor, {**WEDGE, "service_tension": 100, "service_shear": 100}, "no_interaction"),
    ],
)
def test_refusals(tool, arguments, reason):
    with pytest.raises(Refusal, match=reason):
        tool(arguments)
