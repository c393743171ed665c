import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tools.core.refusals import MissingInput, Refusal
from tools.roofs.properties import timber_properties
from tools.roofs.rafters import rafter_check

FIVE_BY_15 = {"nominal_width": 5, "nominal_depth": 15}
EXAMPLE = {**FIVE_BY_15, "finnish_grade": 5, "span": 3}

roofs = st.fixed_dictionaries(
    {
        "member_spacing": st.floats(30, 120),
        "slope": st.floats(0, 120),
        "dead_load": st.floats(10, 150),
        "live_load": st.floats(0, 200),
        "timber_grade": st.sampled_from(["C24", "C30"]),
    }
)
sections = st.fixed_dictionaries({"actual_width": st.floats(38, 90), "actual_depth": st.floats(90, 250)})
spans = st.floats(1.5, 6)


def warnings(calculation):
    return {note.key.removeprefix("roof.") for note in calculation.warnings}


def test_the_worked_example(figures):
    calculation = rafter_check(EXAMPLE)
    printed = {
        "W": 142, "M": 160, "Z": 157_687, "σ": 10.14, "allowed_bending_stress": 16,
        "Q": 1761, "I": 11_432_343, "f_0": 4.5, "long_term_deflection": 8.4, "deflection_limit": 10,
    }  # fmt: skip
    assert {name: figures(calculation)[name] for name in printed} == pytest.approx(printed, rel=0.008)
    assert (calculation.verdict, calculation.errata) == ("pass", ())
    assert (calculation.sketch.span, calculation.sketch.depth) == (3000, 145)


@given(roofs, sections, spans)
def test_stress_and_deflection_follow_beam_theory(figures, roof, section, span):
    strength, modulus = {"C24": (24, 11_000), "C30": (30, 12_000)}[roof["timber_grade"]]
    width, depth, length = section["actual_width"], section["actual_depth"], 1000 * span
    dead = roof["dead_load"] * math.hypot(1, roof["slope"] / 100) * roof["member_spacing"] / 1e4  # N/mm
    live = roof["live_load"] * roof["member_spacing"] / 1e4
    stress = 0.75 * (1.4 * dead + 1.6 * live) * length**2 / (width * depth**2)
    sag = 1.875 * 5 / 32 * dead * length**4 / (modulus * width * depth**3)
    found = figures(rafter_check.calculate({**roof, **section, "span": span}))
    assert (found["bending_stress"], found["long_term_deflection"]) == pytest.approx((stress, sag))
    assert found["utilisation"] == pytest.approx(max(stress / (strength * 8 / 15), sag / (length / 300)))


@settings(max_examples=25)
@given(roofs, sections)
def test_the_longest_span_passes_and_a_little_more_fails(roof, section):
    longest = rafter_check({**roof, **section, "ask": ["longest_span"]}).results[0].value
    verdicts = [
        rafter_check.calculate({**roof, **section, "span": span}).verdict for span in (longest, longest + 0.011)
    ]
    assert verdicts == ["pass", "fail"]


@pytest.mark.parametrize("span", [2.6, 3, 3.5])
def test_the_widest_spacing_passes_and_a_little_more_fails(span):
    rafter = {**FIVE_BY_15, "span": span}
    widest = rafter_check({**rafter, "ask": ["widest_spacing"]}).results[0].value
    assert [rafter_check({**rafter, "member_spacing": s}).verdict for s in (widest, widest + 0.11)] == ["pass", "fail"]


# At the default loads C24 sags to L/300 at 3.08 m (5x15), 4.15 m (5x20), 4.69 m (7x20) and 5.32 m (10x20).
@pytest.mark.parametrize(
    ("span", "size"), [(1.9, (45, 95)), (3.05, (45, 145)), (3.1, (45, 195)), (4.2, (65, 195)), (4.8, (95, 195))]
)
def test_the_smallest_section(figures, span, size):
    found = figures(rafter_check({"span": span, "ask": ["smallest_section"]}))
    assert (found["actual_width"], found["actual_depth"]) == size


@pytest.mark.parametrize(
    ("timber", "size"),
    [
        (FIVE_BY_15, (45, 145)),
        ({**FIVE_BY_15, "planed": False}, (50, 150)),
        ({**FIVE_BY_15, "species": "whitewood"}, (44, 150)),
        ({"nominal_width": 10, "nominal_depth": 20}, (95, 195)),
        ({"nominal_width": 4.5, "nominal_depth": 14.5}, (45, 145)),
        ({"actual_width": 50, "actual_depth": 150}, (50, 150)),
        ({"actual_width": 150, "actual_depth": 50, "on_edge": True}, (50, 150)),
        ({**FIVE_BY_15, "species": "whitewood", "on_edge": False}, (150, 44)),
    ],
)
def test_real_sizes(timber, size):
    assert tuple(result.value for result in timber_properties({**timber, "ask": ["actual_size"]}).results) == size


def test_a_failed_rafter_is_offered_what_would_pass(figures):
    calculation = rafter_check({**FIVE_BY_15, "span": 3.15})
    assert (calculation.verdict, figures(calculation)["smallest_rafter"]) == ("fail", "5×20")
    changes = {alternative.change.name: alternative.change.value for alternative in calculation.alternatives}
    assert changes == {"timber_grade": "C30", "span": 3.05, "member_spacing": 70}


def test_a_factor_of_two_is_mentioned_only_where_it_would_change_the_verdict():
    assert "doubling_fails" in warnings(rafter_check({**EXAMPLE, "span": 3.15}))
    assert "doubling_fails" not in warnings(rafter_check(EXAMPLE))


def test_the_person_at_midspan_warns_and_leaves_the_verdict(figures):
    calculation = rafter_check({"nominal_width": 5, "nominal_depth": 10, "span": 1.8})
    assert figures(calculation)["σ_P"] == pytest.approx((82.18 * 1.8**2 / 8 + 144 * 1.8 / 4) * 1e4 / 67_687, rel=1e-3)
    assert calculation.verdict == "pass"
    assert "person_overstresses" in warnings(calculation)
    assert "person_overstresses" not in warnings(rafter_check(EXAMPLE))


@pytest.mark.parametrize(
    ("one_way", "another"),
    [
        ({"slope": 100}, {"pitch": 45}),
        ({"dead_load": 80, "live_load": 40, "member_spacing": 50}, {"dead_line_load": 40, "live_line_load": 20}),
        ({"dead_load": 90, "live_load": 80}, {"extra_load": 20, "snow_load": 30}),
        ({"slope": 75, "span": 2.8}, {"slope": 75, "span": None, "sloping_length": 3.5}),
    ],
)
def test_one_roof_said_two_ways(one_way, another):
    first, second = (rafter_check({**EXAMPLE, **changes}).utilisation for changes in (one_way, another))
    assert first == pytest.approx(second)


def test_the_stamp_governs_over_the_finnish_grade(figures):
    assert figures(rafter_check({**EXAMPLE, "timber_grade": "C24"}))["allowed_bending_stress"] == pytest.approx(12.8)


def test_what_a_section_may_carry(figures):
    timber = {**FIVE_BY_15, "timber_grade": "C30"}
    found = figures(timber_properties({**timber, "ask": ["bending_strength", "tension_strength"]}))
    assert (found["allowed_moment"], found["allowed_axial_force"]) == pytest.approx((252.3, 6264))
    with pytest.raises(Refusal, match="buckling_not_covered"):
        timber_properties({**timber, "ask": ["compression_strength"]})


def test_the_misprinted_second_moment_is_named_only_for_its_section():
    errata = [timber_properties({**FIVE_BY_15, "planed": p, "ask": ["second_moment"]}).errata for p in (True, False)]
    assert errata == [("roof-book/example-second-moment",), ()]


@pytest.mark.parametrize(
    ("arguments", "reason"),
    [
        ({**EXAMPLE, "span_ratio": 150}, "limit_too_loose"),
        ({"span": 15, "ask": ["smallest_section"]}, "no_section_passes"),
        ({**EXAMPLE, "dead_line_load": 50, "ask": ["widest_spacing"]}, "spacing_needs_area_loads"),
    ],
)
def test_refusals(arguments, reason):
    with pytest.raises(Refusal, match=reason):
        rafter_check(arguments)


@pytest.mark.parametrize(
    ("arguments", "field"),
    [
        (FIVE_BY_15, "span"),
        ({"span": 3}, "nominal_width"),
        ({"span": 3, "nominal_width": 15, "nominal_depth": 5}, "on_edge"),
        ({"span": 3, "nominal_width": 2, "nominal_depth": 6}, "actual_width"),
    ],
)
def test_span_and_section_are_never_guessed(arguments, field):
    with pytest.raises(MissingInput, match=field):
        rafter_check(arguments)
