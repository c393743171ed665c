"""Bolts, welds and plates, against a published example and sums done by hand."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tools.core.refusals import MissingInput, Refusal
from tools.steel import steel_block_tearing, steel_bolt, steel_bolt_slip, steel_bolt_spacing, steel_plate, steel_weld

M20 = {"size": 20, "bolt_class": "8.8"}
M20_SHEAR = 94.08
BEARING = {**M20, "thickness": 10, "planes": 2, "ask": ["bearing_resistance"]}
FULL_BEARING = 2.5 * 360 * 20 * 10 / 1250


def near(value):
    return pytest.approx(value, rel=2e-3)


def test_the_fin_plate_of_steel_buildings_in_europe(figures):
    """Part 5, example 3.4: 360 × 10 in S275, with two lines of five M20."""
    plate = {"grade": "S275", "thickness": 10, "bolt_size": 20}
    sheared = steel_plate({**plate, "width": 360, "hole_count": 5, "action": "shear"})
    torn = steel_block_tearing({"grade": "S275", "net_tension_area": 770, "net_shear_area": 2210})
    found = figures(sheared) | figures(torn)
    assert [round(found[name]) for name in ("V_Rd,gross", "V_Rd,net", "V_eff,2,Rd")] == [450, 497, 483]
    assert sheared.errata == ("steel-cards/net-shear-factor",)


def test_a_plate_with_no_holes_touches_no_erratum():
    assert not steel_plate({"width": 360, "thickness": 10, "action": "shear"}).errata


def test_the_block_behind_one_line_of_bolts(figures):
    layout = {
        "thickness": 10,
        "bolt_size": 20,
        "bolt_count": 5,
        "end_distance": 40,
        "edge_distance": 50,
        "bolt_pitch": 70,
    }
    found = figures(steel_block_tearing(layout))
    assert [found["A_nt"], found["A_nv"]] == [390, 2210]


def test_concentric_block_tearing_counts_the_whole_tension_face():
    areas = {"net_tension_area": 500, "net_shear_area": 2000, "loading": "concentric"}
    assert steel_block_tearing(areas).results[0].value == near(144 + 271.35)


def test_a_flat_buckles_across_its_thickness():
    # i = 2.887 mm, λ = 1.107, and χ = 0.4806 on curve c.
    strut = steel_plate({"width": 100, "thickness": 10, "buckling_length": 0.3})
    assert strut.results[0].value == near(0.4806 * 235)


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        ({"sheared_part": "bolt_shank"}, 120.6),
        ({"planes": 2}, 2 * M20_SHEAR),
        ({"packing": 6}, M20_SHEAR),
        ({"packing": 20}, M20_SHEAR * 180 / 220),
        ({"joint_length": 700}, M20_SHEAR * 0.9),
        ({"joint_length": 2500}, M20_SHEAR * 0.75),
        ({"size": 12, "hole_diameter": 14}, 32.37 * 0.85),
        ({"bolt_class": "4.8"}, 39.2),
    ],
)
def test_bolt_shear(arguments, expected):
    assert steel_bolt({**M20, "ask": ["bolt_shear_resistance"], **arguments}).results[0].value == near(expected)


@pytest.mark.parametrize(
    ("arguments", "share"),
    [
        ({}, 1),
        ({"end_distance": 33}, 0.5),
        ({"edge_distance": 27.5}, 1.8 / 2.5),
        ({"bolt_pitch": 55}, 55 / 66 - 0.25),
        ({"bolt_gauge": 55}, 1.8 / 2.5),
        ({"planes": 1}, 1.5 / 2.5),
        ({"hole_diameter": 24}, 0.8),
        ({"hole_type": "slot", "slot_direction": "across_load"}, 0.6),
        ({"countersunk": True, "countersink_depth": 8}, 0.6),
    ],
)
def test_bearing(arguments, share):
    calculation = steel_bolt({**BEARING, "end_distance": 80, "edge_distance": 60, **arguments})
    assert calculation.results[0].value == near(share * FULL_BEARING)


def test_each_bearing_step_cites_its_own_rule():
    steps = steel_bolt(
        {**BEARING, "end_distance": 40, "edge_distance": 40, "countersunk": True, "countersink_depth": 8}
    ).steps
    cited = {step.symbol: step.citation for step in steps}
    assert cited["k_1"] == cited["α_b"] == cited["F_b,Rd"] == "steel-cards/bearing"
    assert cited["t_b"] == "en-1993-1-8/countersunk-bearing"


@given(st.floats(27, 120), st.floats(27, 120), st.floats(0, 40), st.floats(0, 40))
def test_bearing_never_rises_as_an_edge_comes_closer(end, edge, more_end, more_edge):
    close, far = (
        steel_bolt({**BEARING, "end_distance": e1, "edge_distance": e2}).results[0].value
        for e1, e2 in ((end, edge), (end + more_end, edge + more_edge))
    )
    assert close <= far


@pytest.mark.parametrize(("shear", "tension", "verdict"), [(50, 90, "pass"), (55, 90, "fail"), (5, 145, "fail")])
def test_shear_with_tension_also_holds_the_tension_alone(shear, tension, verdict):
    assert steel_bolt({**M20, "shear": shear, "tension": tension}).verdict == verdict


def test_the_number_and_size_of_bolts_needed():
    assert steel_bolt({**M20, "shear": 380, "ask": ["bolts_needed"]}).results[0].value == 5
    assert steel_bolt({"bolt_class": "8.8", "shear": 95, "ask": ["smallest_bolt"]}).results[0].value == 22


@pytest.mark.parametrize(
    ("arguments", "factor"),
    [
        ({}, 0.2 / 1.25),
        ({"surface_class": "A", "planes": 2}, 2 * 0.5 / 1.25),
        ({"basis": "service"}, 0.2 / 1.1),
        ({"hole_type": "oversize_hole"}, 0.85 * 0.2 / 1.25),
        ({"hole_type": "long_slot", "slot_direction": "along_load"}, 0.63 * 0.2 / 1.25),
    ],
)
def test_slip(arguments, factor):
    assert steel_bolt_slip({**M20, **arguments}).results[0].value == near(137.2 * factor)


def test_least_and_greatest_distances():
    assert [result.value for result in steel_bolt_spacing({"size": 20}).results] == [
        near(x) for x in (26.4, 26.4, 48.4, 52.8)
    ]
    greatest = steel_bolt_spacing({"thickness": 10, "ask": ["max_bolt_edge", "max_bolt_pitch"]})
    assert [result.value for result in greatest.results] == [80, 140]


@pytest.mark.parametrize(
    ("arguments", "verdict"),
    [
        ({"edge_distance": 26.4}, "pass"),
        ({"edge_distance": 26}, "fail"),
        ({"bolt_pitch": 150, "thickness": 10}, "pass"),
        ({"bolt_pitch": 150, "thickness": 10, "exposed": True}, "fail"),
    ],
)
def test_measured_distances(arguments, verdict):
    assert steel_bolt_spacing({"size": 20, **arguments}).verdict == verdict


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        ({"throat": 5, "weld_length": 210}, 207.8),
        ({"throat": 5, "effective_length": 200, "runs": 2}, 415.7),
        ({"leg": 8, "effective_length": 100}, 117.6),
        ({"throat": 5, "effective_length": 200, "grade": "S355", "other_grade": "S235"}, 207.8),
        ({"throat": 4, "effective_length": 900, "lap": True}, 748.2 * 0.9),
        ({"throat": 5, "effective_length": 200, "directional": True, "direction": "across_weld"}, 254.6),
    ],
)
def test_weld_resistance(arguments, expected):
    assert steel_weld(arguments).results[0].value == near(expected)


def test_the_directional_method_counts_the_shear_that_the_hebrew_card_leaves_out():
    calculation = steel_weld({"sigma_perp": 200, "tau_perp": 200, "tau_parallel": 0})
    assert (calculation.results[0].value, calculation.verdict) == (400, "fail")
    assert calculation.errata == ("steel-cards/weld-stress-twice",)


@pytest.mark.parametrize("weld", [{"leg": 4, "weld_length": 200}, {"throat": 6, "weld_length": 45}])
def test_a_weld_below_the_least_size_fails_under_any_load(weld):
    assert steel_weld({**weld, "load": 1}).verdict == "fail"


def test_a_pass_that_rests_on_the_superseded_strength_of_s355_says_so():
    # 261.7 kN with 510 MPa, and 251.5 with 490.
    calculation = steel_weld({"grade": "S355", "throat": 5, "effective_length": 200, "load": 255})
    assert calculation.verdict == "pass"
    assert [note.key for note in calculation.warnings] == ["steel.amended_fails"]


@pytest.mark.parametrize(
    ("tool", "arguments", "reason"),
    [
        (steel_plate, {"width": 200, "thickness": 45, "action": "tension"}, "too_thick"),
        (
            steel_plate,
            {"width": 40, "thickness": 8, "action": "tension", "hole_count": 2, "bolt_size": 20},
            "nothing_left",
        ),
        (steel_bolt, {**BEARING, "end_distance": 20, "edge_distance": 40}, "below_least"),
        (steel_bolt, {**M20, "hole_diameter": 30}, "hole_too_large"),
        (steel_bolt_slip, {"size": 20, "bolt_class": "5.6"}, "not_preloadable"),
    ],
)
def test_what_is_declined(tool, arguments, reason):
    with pytest.raises(Refusal, match=reason):
        tool(arguments)


def test_the_end_bolt_governs_a_group_that_has_inner_bolts(figures):
    group = {**BEARING, "bolt_count": 3, "end_distance": 33, "edge_distance": 50, "bolt_pitch": 90, "inner_bolt": True}
    assert figures(steel_bolt(group))["F_b,Rd"] == near(FULL_BEARING * 33 / 66)


def test_a_plate_does_not_add_a_shear_to_its_tension():
    with pytest.raises(Refusal, match="plate_combined"):
        steel_plate({"width": 100, "thickness": 10, "tension": 50, "load": 150, "action": "shear"})


def test_a_flat_on_edge_with_a_buckling_length_is_not_taken_as_restrained():
    with pytest.raises(Refusal, match="needs_named_section"):
        steel_plate({"width": 200, "thickness": 8, "axis": "strong_axis", "moment": 15, "buckling_length": 3})


def test_a_weld_needs_both_grades_once_one_is_the_other():
    with pytest.raises(MissingInput, match="grade"):
        steel_weld({"other_grade": "S355", "throat": 5, "weld_length": 100})
