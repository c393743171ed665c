"""Members, against published examples and sums done by hand."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tools.core.refusals import MissingInput, Refusal
from tools.steel import steel_given_section, steel_material, steel_member

IPE_300 = {"series": "IPE", "size": 300}
HEB_200 = {"series": "HEB", "size": 200}


def near(value):
    return pytest.approx(value, rel=2e-3)


@pytest.mark.parametrize(
    ("grade", "fy", "fu"), [("S235", 235, 360), ("S275", 275, 430), ("S355", 355, 510), ("S450", 440, 550)]
)
def test_the_cards_strength_table(grade, fy, fu):
    calculation = steel_material({"grade": grade, "ask": ["grade_strengths"]})
    assert [result.value for result in calculation.results] == [fy, fu]
    assert [note.code for note in calculation.warnings] == (["edition"] if grade == "S355" else [])


def test_a_slender_web_counts_only_in_part(figures):
    found = figures(steel_member({"series": "IPE", "size": 600, "grade": "S355", "buckling_length": 3}))
    assert [found["ρ"], found["A_eff"], found["buckling_resistance"]] == [near(0.823), near(14510), near(3691)]


def test_a_simple_span(figures):
    found = figures(
        steel_member({**IPE_300, "length": 6, "line_load": 10, "point_load": 20, "restraint": "full_restraint"})
    )
    assert [found["M_Ed"], found["V_Ed"], found["utilisation"]] == [75, 40, near(75 / (628.4 * 0.235))]


def test_high_shear_takes_from_the_web(figures):
    # Vpl = 2568 × 235/√3 = 348.4 kN, ρ = (600/348.4 − 1)² = 0.5215, and hw²·tw/4 = 137.8 cm³.
    found = figures(steel_member({**IPE_300, "shear": 300, "moment": 100}))
    assert found["bending_resistance"] == near((628.4 - 0.5215 * 137.8) * 0.235)


def test_a_cantilever_buckles_over_twice_its_length(figures):
    free = figures(steel_member({**HEB_200, "member": "column", "length": 2, "supports": "cantilever"}))
    assert (
        free["buckling_resistance"] == figures(steel_member({**HEB_200, "buckling_length": 4}))["buckling_resistance"]
    )


def test_restraint_is_presumed_only_without_a_span_and_in_the_open():
    bare, spanning = (steel_member({**IPE_300, "member": "beam", **span}) for span in ({}, {"length": 6}))
    assert [note.key for note in bare.warnings] == ["steel.presumes_restraint"]
    assert spanning.results[0].name == "lateral_buckling_resistance"
    assert spanning.results[0].value < bare.results[0].value / 2


def test_the_smallest_section_is_the_first_that_passes():
    # 90 kNm needs 383 cm³: IPE 240 has 367 and IPE 270 has 484.
    assert steel_member({"series": "IPE", "moment": 90, "ask": ["smallest_section"]}).results[0].value == 270


def test_a_failed_beam_is_told_the_size_that_passes():
    assert steel_member({"series": "IPE", "size": 200, "moment": 90}).alternatives[0].change.value == 270


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        ({"area": 2000, "grade": "S275", "member": "tie"}, 550),
        ({"area": 2000, "buckling_factor": 0.6}, 282),
        ({"shear_area": 1500}, 203.5),
        ({"modulus": 400, "grade": "S355"}, 142),
        ({"modulus": 400, "grade": "S355", "ntc": True}, 135.2),
    ],
)
def test_the_cards_formulas_with_given_properties(arguments, expected):
    assert steel_given_section(arguments).results[0].value == near(expected)


@pytest.mark.parametrize(
    ("arguments", "field"),
    [
        ({"member": "column"}, "buckling_length"),
        ({"member": "column", "length": 3, "supports": "fixed"}, "buckling_length"),
        ({"member": "beam", "length": 4, "load": 30}, "load_shape"),
        ({"moment": 30, "basis": "service"}, "load_factor"),
    ],
)
def test_what_is_asked_for(arguments, field):
    with pytest.raises(MissingInput, match=field):
        steel_member({**HEB_200, **arguments})


@pytest.mark.parametrize(
    ("arguments", "reason"),
    [
        (
            {"series": "IPE", "size": 600, "grade": "S355", "compression": 4500, "moment": 50, "length": 2},
            "slender_with",
        ),
        ({"series": "HEA", "size": 1000, "grade": "S355", "shear": 500}, "slender_web"),
        ({**IPE_300, "length": 2, "point_load": 10, "supports": "cantilever"}, "unrestrained_cantilever"),
        ({**IPE_300, "moment": 10, "holed": True}, "holes_in_member"),
        ({**IPE_300, "moment": 10, "temperature": 400}, "too_hot"),
        ({**IPE_300, "member": "beam", "basis": "service"}, "design_values_only"),
        ({"series": "IPE", "size": 260, "moment": 10}, "not_offered"),
    ],
)
def test_what_is_declined(arguments, reason):
    with pytest.raises(Refusal, match=reason):
        steel_member(arguments)


@given(st.sampled_from([IPE_300, HEB_200]), st.sampled_from(["beam", "column"]), st.floats(0.5, 15), st.floats(0, 5))
def test_a_longer_member_is_never_stronger(section, member, length, more):
    short, long = (steel_member({**section, "member": member, "length": x}) for x in (length, length + more))
    assert long.results[0].value <= short.results[0].value * (1 + 1e-9)


def test_a_stated_moment_does_not_hide_a_greater_load_on_the_span():
    beam = {**IPE_300, "length": 6, "restraint": "full_restraint", "line_load": 40}
    calculation = steel_member({**beam, "moment": 20})
    assert calculation.utilisation == near(40 * 6**2 / 8 / (628.4 * 0.235))
    assert [setting.name for setting in calculation.unused] == ["moment"]


def test_a_beam_buckles_sideways_over_a_buckling_length_beyond_its_span():
    beam = {**IPE_300, "moment": 50, "load_shape": "constant_moment"}
    assert steel_member({**beam, "length": 4, "buckling_length": 8}).utilisation == near(
        steel_member({**beam, "length": 8}).utilisation
    )


def test_a_given_slenderness_reduces_a_moment():
    """Curve b gives χ = 0.597 at λ = 1."""
    calculation = steel_given_section({"modulus": 1000, "slenderness": 1, "curve": "B"})
    assert calculation.results[0].value == near(0.597 * 235)


def test_a_given_section_with_a_buckling_length_is_not_taken_as_restrained():
    with pytest.raises(MissingInput, match="critical_moment"):
        steel_given_section({"modulus": 1000, "buckling_length": 8, "moment": 200})


def test_a_net_area_is_not_dropped_from_a_given_section():
    with pytest.raises(Refusal, match="holes_in_member"):
        steel_given_section({"area": 2000, "net_area": 1200, "buckling_factor": 0.9, "compression": 400})
