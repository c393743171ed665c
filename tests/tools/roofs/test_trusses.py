import pytest

from tools.core.refusals import MissingInput, Refusal
from tools.roofs.bracing import bracing_spacing, unbraced_web
from tools.roofs.members import truss_member_check
from tools.roofs.trusses import truss_forces

EXAMPLE = {"span": 10, "slope": 50, "dead_line_load": 50, "live_line_load": 40, "bottom_line_load": 20}


def test_the_worked_example(figures):
    printed = {"P_1": 239, "P_2": 67, "R": 579, "F_1,2": -955, "F_1,7": 854, "F_2,3": -822, "F_2,7": -215}
    found = figures(truss_forces(EXAMPLE))
    assert {name: found[name] for name in printed} == pytest.approx(printed, rel=0.006)


@pytest.mark.parametrize(
    ("want", "corrected", "erratum"),
    [("webs", {"long_web": 296}, "long-web-force"), ("moments", {"M_T": 59.9, "M_B": 27.8}, "example-moments")],
)
def test_the_examples_mistakes_are_corrected_and_named_for_it_alone(figures, want, corrected, erratum):
    calculation = truss_forces({**EXAMPLE, "ask": [want]})
    assert {name: figures(calculation)[name] for name in corrected} == pytest.approx(corrected, rel=0.002)
    assert calculation.errata == (f"roof-book/{erratum}",)
    assert truss_forces({**EXAMPLE, "span": 9, "ask": [want]}).errata == ()


def test_the_printed_moments_are_those_of_area_loads_at_75_cm(figures):
    found = figures(truss_forces({"span": 10, "slope": 50, "dead_load": 50, "live_load": 40, "bottom_load": 20}))
    assert (found["M_T"], found["M_B"]) == pytest.approx((45, 20.8), rel=0.002)


def test_loads_per_metre_ignore_the_spacing():
    calculation = truss_forces({**EXAMPLE, "member_spacing": 60})
    assert calculation.results == truss_forces(EXAMPLE).results
    assert [setting.name for setting in calculation.unused] == ["member_spacing"]


def test_design_values(figures):
    reaction = figures(truss_forces({**EXAMPLE, "slope": 75, "factored": True}))["R"]
    assert reaction == pytest.approx(5 * (1.4 * 50 / 0.8 + 1.6 * 40 + 1.4 * 20))


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"span": 20.1}, "span_too_long"),
        ({"span": 15.1, "nail_plated": True}, "span_too_long"),
        ({"slope": 2}, "truss_too_flat"),
        ({"ask": ["deflection"]}, "truss_deflection"),
        ({"truss_shape": "howe", "ask": ["moments"]}, "moments_of_fink_only"),
    ],
)
def test_refusals(changes, reason):
    with pytest.raises(Refusal, match=reason):
        truss_forces({**EXAMPLE, **changes})


def test_the_height_gives_the_slope():
    assert truss_forces({**EXAMPLE, "slope": None, "height": 2.5}).results == truss_forces(EXAMPLE).results


@pytest.mark.parametrize("field", EXAMPLE)
def test_the_examples_inputs_are_no_defaults(field):
    with pytest.raises(MissingInput, match=field):
        truss_forces({**EXAMPLE, field: None})


@pytest.mark.parametrize(("moment", "verdict"), [(39, "pass"), (40, "fail")])
def test_the_combined_ratios_must_stay_below_one(moment, verdict):
    member = {"member_compression": 600, "allowed_axial_force": 1000, "member_moment": moment, "allowed_moment": 100}
    assert truss_member_check(member).verdict == verdict


def test_a_chord_in_tension_is_worked_from_its_section(figures):
    chord = {
        "actual_width": 45,
        "actual_depth": 145,
        "timber_grade": "C30",
        "member_tension": 1200,
        "member_moment": 50,
    }
    expected = 12_000 / (45 * 145) / 9.6 + 500_000 / 157_687.5 / 16
    assert figures(truss_member_check(chord))["utilisation"] == pytest.approx(expected)


def test_a_chord_in_compression_is_not():
    with pytest.raises(MissingInput, match="allowed_axial_force"):
        truss_member_check({"actual_width": 45, "actual_depth": 145, "member_compression": 1200})


def test_bracing_spacing():
    assert bracing_spacing({"span": 20}).results[0].value == pytest.approx(10.5)
    assert [bracing_spacing({"span": 10, "brace_spacing": s}).verdict for s in (13.5, 13.6)] == ["pass", "fail"]
    with pytest.raises(Refusal, match="span_too_long"):
        bracing_spacing({"span": 21})


def test_an_unbraced_web_carries_a_quarter():
    assert [unbraced_web({"braced_capacity": 1000, "force": f}).verdict for f in (250, 251)] == ["pass", "fail"]
