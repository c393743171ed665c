"""An input that is accepted changes the working, ends it, or is reported as unused; and never in the unsafe sense."""

from contextlib import suppress

import pytest
from pydantic import ValidationError

from tools.core.fields import ASK
from tools.core.refusals import MissingInput, Refusal
from tools.registry import registry

ADIT = ("adit_hi_check", {"product": "adit_hi_ca", "size": 12})
WURTH = ("wurth_anchor_check", {"size": 16})
ADHESIVE = ("hilti_adhesive_check", {"product": "re_500", "size": 16})
HST4 = ("hilti_mechanical_check", {"product": "hst4", "size": 12, "embedment": 70})
HSL4 = ("hilti_mechanical_check", {"product": "hsl4", "size": 12})
HKD = ("hilti_mechanical_check", {"product": "hkd", "size": 10})
CEILING = ("hilti_redundant_check", {"size": 10, "embedment": 40})
OWN = ("anchor_own_values", {"own_tension_resistance": 10})
STAND_OFF = ("anchor_bolt_bending", {"size": 16})
IPE = ("steel_member", {"series": "IPE", "size": 300})
GIVEN = ("steel_given_section", {})
PLATE = ("steel_plate", {"width": 100, "thickness": 10})
BLOCK = ("steel_block_tearing", {"net_tension_area": 500, "net_shear_area": 2000})
BOLT = ("steel_bolt", {"size": 20, "bolt_class": "8.8"})
SLIP = ("steel_bolt_slip", {"size": 20, "bolt_class": "8.8"})
WELD = ("steel_weld", {})
RAFTER = ("rafter_check", {"span": 2})


def run(case, **more):
    name, arguments = case
    return registry()[name].calculate(arguments | more)


def first(case, **more):
    return run(case, **more).results[0].value


# The sweep

PAIR = {"tension": 2, "shear": 2, "anchor_count": 2, "spacing": 200, "edge_distance": 150}
NO_WIDTH = "centred"  # With no width, there is nothing to be midway across.
WORST_DIRECTION = "shear_angle shear_direction"  # The shear is always taken the worst way.
SAME_TABLE = "hollow_bit"
MECHANICAL = f"{NO_WIDTH} {WORST_DIRECTION} {SAME_TABLE} far_apart"  # A stated spacing outranks "far apart".
MEMBER_FACTORS = "gamma_m0 gamma_m1 ntc"  # Bolts and welds take γM2, and members with no holes do not.
SWEEPS = [
    # The holes fit, so there is no gap to fill.
    (ADIT, PAIR, f"{NO_WIDTH} gap_filled"),
    (WURTH, PAIR | {"seismic": True}, NO_WIDTH),
    # The person's factors stand for the layout; there is one code, and no temperature to be brief.
    (ADHESIVE, PAIR | {"edge_factor": [0.7], "spacing_factor": [0.8]},
     f"{NO_WIDTH} {WORST_DIRECTION} arrangement code short_term"),
    (HST4, PAIR, f"{MECHANICAL} hsl_condition"),
    # HSL4 has one depth and may be cored; close bars limit only the ETA tables.
    (HSL4, PAIR | {"spacing": 400, "edge_distance": 250}, f"{MECHANICAL} listed_depth cored rebar_spacing"),
    # One figure serves every direction, cracked or not.
    (CEILING, {"tension": 1, "shear": 1}, f"{WORST_DIRECTION} {SAME_TABLE} hsl_condition cracked arrangement"),
    (STAND_OFF, {"product": "re_500", "stand_off_distance": 30, "tension": 2, "shear": 1}, ""),
    # The loads themselves say what the member is and what shape its moment has.
    (IPE, {"length": 4, "compression": 100, "line_load": 10}, "gamma_m2 member load_shape"),
    # A strut buckles about its weak axis, and the reply says that its holes are taken as filled by bolts.
    (PLATE, {"length": 0.5, "compression": 20},
     "gamma_m2 action axis holed hole_count hole_diameter bolt_size net_area"),
    (BLOCK, {"load": 100}, ""),
    # No slot, no load of unstated kind, and a group's end bolt is checked in any case.
    (BOLT, {"shear": 20, "tension": 20, "bolt_count": 2, "thickness": 10, "end_distance": 40, "edge_distance": 40,
            "bolt_pitch": 60}, f"{MEMBER_FACTORS} slot_direction action inner_bolt"),
    # No slot, and friction does not depend on the plates' grade.
    (SLIP, {"shear": 20, "tension": 20, "bolt_count": 2}, f"{MEMBER_FACTORS} slot_direction grade"),
    # There are two runs already, and the simplified method holds for any direction.
    (WELD, {"throat": 4, "weld_length": 1500, "runs": 2, "load": 100}, f"{MEMBER_FACTORS} both_sides direction"),
    (RAFTER, {"nominal_width": 5, "nominal_depth": 15}, ""),
]  # fmt: skip


def trials(slot):
    values = slot.options or ((True, False) if slot.kind is bool else getattr(slot.declaration, "usual", None) or ())
    return [[value] if slot.many else value for value in values]


def working(calculation):
    return calculation.steps, calculation.results, calculation.checks, calculation.findings, calculation.warnings


def is_heeded(case, before, name, value):
    with suppress(Refusal, MissingInput, ValidationError):
        after = run(case, **{name: value})
        return working(after) != before or name in {setting.name for setting in after.unused}
    return True


@pytest.mark.parametrize(("case", "more", "idle"), SWEEPS, ids=[case[0] for case, _, _ in SWEEPS])
def test_every_input_of_a_full_check_is_heeded(case, more, idle):
    name, arguments = case[0], case[1] | more
    before = run((name, arguments))
    assert before.verdict == "pass"
    unheeded = {
        field
        for field, slot in registry()[name].slots.items()
        if field not in (ASK, *arguments)
        and (values := trials(slot))
        and not any(is_heeded((name, arguments), working(before), field, value) for value in values)
    }
    assert unheeded == set(idle.split())


# Inputs that only matter together


@pytest.mark.parametrize(
    ("case", "said", "meant"),
    [
        (ADIT, {"tension": 5, "concrete_cube": 50, "concrete_cylinder": 20}, {"tension": 5, "concrete_cube": 25}),
        (WURTH, {"tension": 9, "spacing": 90, "anchor_count": 1, "rows": 1}, {"tension": 9, "spacing": 90}),
        (WURTH, {"tension": 9, "spacing": 90, "anchors_per_row": 1}, {"tension": 9, "spacing": 90}),
        (
            WURTH,
            {"tension": 9, "spacing": 90, "anchor_count": 1, "load_on": "whole_group"},
            {"tension": 9, "spacing": 90},
        ),
        (OWN, {"tension_ratio": 0.9, "shear_ratio": 0.9}, {"tension": 9, "shear_ratio": 0.9}),
        (
            OWN,
            {"tension": 5, "edge_factor": [0.4], "ask": ["sustained_resistance"]},
            {"tension": 5, "edge_factor": [0.4]},
        ),
        (IPE, {"moment": 20, "length": 4, "length_factor": 2}, {"moment": 20, "length": 8}),
        (
            IPE,
            {"compression": 100, "line_load": 2, "length": 4, "axis": "weak_axis", "restraint": "full_restraint"},
            {"compression": 100, "line_load": 2, "length": 4, "axis": "weak_axis"},
        ),
        (
            IPE,
            {"line_load": 240, "length": 2, "shear": 300, "restraint": "full_restraint"},
            {"moment": 120, "shear": 300, "restraint": "full_restraint"},
        ),
        (
            GIVEN,
            {"modulus": 500, "moment": 50, "buckling_factor": 0.4, "restraint": "full_restraint"},
            {"modulus": 500, "moment": 50, "buckling_factor": 0.4},
        ),
        (BOLT, {"tension": 50, "countersink_depth": 8}, {"tension": 50, "countersunk": True}),
        (SLIP, {"shear": 20, "slip_factor": 0.5, "surface_class": "D"}, {"shear": 20, "slip_factor": 0.2}),
        (WELD, {"line_load": 500, "throat": 8, "leg": 6}, {"line_load": 500, "leg": 6}),
    ],
)
def test_two_ways_of_saying_it_are_checked_alike(case, said, meant):
    ratios = [sorted(check.utilisation for check in run(case, **inputs).checks) for inputs in (said, meant)]
    assert ratios[0] == pytest.approx(ratios[1])
    assert ratios[0]


@pytest.mark.parametrize(
    ("case", "more", "ending"),
    [
        (ADIT, {"tension": 5, "shear_angle": 45, "edge_distance": 100}, "inclined_pull"),
        (ADHESIVE, {"tension": 5, "shear_angle": 45}, "shear is needed"),
        (WURTH, {"edge_distance": 100, "concrete_cube": 15, "ask": ["placement"]}, "concrete_range"),
        (WURTH, {"edge_distance": 100, "cored": True, "crack_width": 0.2, "ask": ["placement"]}, "only_uncracked"),
        (HST4, {"concrete_cube": 30, "concrete_cylinder": 12}, "concrete_outside"),
        (
            HST4,
            {"shear": 9, "edge_distance": 100, "anchor_count": 2, "arrangement": "one_behind_other", "far_apart": True},
            "spacing is needed",
        ),
        (
            HSL4,
            {"edge_distance": 200, "side_edge_distance": 200, "opposite_edge_distance": 200, "edge_factor": [0.8]},
            "three_edges",
        ),
        (HKD, {"bolt_length": 40, "embedment": 30}, "one_depth"),
        (HKD, {"grade": "4.8"}, "weak_bolt"),
        (HKD, {"grade": "4,6"}, "grade"),
        (CEILING, {"load": 1, "edge_distance": 200, "shear_direction": "towards_edge"}, "no_reduction"),
        (IPE, {"tension": 1100, "shear": 300}, "high_shear_combined"),
        (GIVEN, {"area": 5000, "shear_area": 2000, "tension": 1100, "shear": 250}, "high_shear_combined"),
        (GIVEN, {"slenderness": 1, "curve": "B", "compression": 500}, "area is needed"),
        (PLATE, {"load": 100, "action": "compression", "ask": ["tensile_resistance"]}, "plate_combined"),
    ],
)
def test_what_has_no_figure(case, more, ending):
    with pytest.raises((Refusal, MissingInput, ValidationError), match=ending):
        run(case, **more)


@pytest.mark.parametrize(
    ("case", "more"),
    [
        (CEILING, {"load": 1, "anchors_per_row": 2}),
        (STAND_OFF, {"product": "re_500", "stand_off_distance": 30, "tension": 60, "own_tension_resistance": 90}),
        # Bearing: 1.5 · 0.4 · 360 · 20 · 5 / 1.25 = 17.3 kN.
        (BOLT, {"shear": 50, "thickness": 5, "k1": 1.5, "alpha_b": 0.4}),
        # 4 · 207.8 · (1.2 - 0.2 · 1500 / 600) = 582 N/mm.
        (WELD, {"throat": 4, "weld_length": 1500, "lap": True, "line_load": 600}),
        # 500 + 50 000 / 100 N/mm, against 831.
        (WELD, {"throat": 4, "effective_length": 100, "load": 50, "line_load": 500}),
    ],
)
def test_what_fails(case, more):
    assert run(case, **more).verdict == "fail"


@pytest.mark.parametrize(
    ("case", "more", "field"),
    [
        (WURTH, {"edge_distance": 200, "opposite_edge_distance": 400, "member_width": 300}, "member_width"),
        (ADHESIVE, {"asd_factor": 1.3, "live_share": 100}, "live_share"),
        (OWN, {"tension": 5, "asd_factor": 1.4, "exponent": 1}, "exponent"),
        (STAND_OFF, {"stand_off_distance": 30, "ultimate_strength": 800, "grade": "5.8"}, "grade"),
        (STAND_OFF, {"mid_plate_distance": 20, "clear_gap": 50, "grade": "5.8"}, "clear_gap"),
        (IPE, {"compression": 100, "buckling_factor": 0.9, "length": 10}, "length"),
        (IPE, {"compression": 100, "buckling_length": 3, "length_factor": 2}, "length_factor"),
        (IPE, {"moment": 20, "buckling_factor": 0.9, "critical_moment": 10}, "critical_moment"),
        (GIVEN, {"area": 5000, "buckling_factor": 0.9, "slenderness": 2}, "slenderness"),
    ],
)
def test_what_another_input_overrules_is_reported(case, more, field):
    assert field in {setting.name for setting in run(case, **more).unused}


@pytest.mark.parametrize("case", [ADHESIVE, HSL4, OWN])
def test_a_corner_with_one_edge_factor_is_pointed_out(case):
    def warned(factors):
        corner = run(case, tension=2, edge_distance=200, side_edge_distance=200, edge_factor=factors)
        return "aci.edge_factor_once" in {note.key for note in corner.warnings}

    assert warned([0.8])
    assert not warned([0.8, 0.8])


def test_a_second_row_that_the_load_needs_stands_nearer_the_edges():
    beam = {"tension": 40, "spacing": 150, "member_width": 500, "centred": True, "code": "eta"}
    found = run(HST4, **beam, ask=["anchors_needed"])
    assert found.results[0].value == 4
    assert {getattr(item, "name", None): item for item in found.assumptions}["edge_distance"].value == (500 - 150) / 2


def test_a_displacement_limit_caps_the_design_shear_and_not_the_allowable():
    limited = {"seismic_category": "C2", "displacement_limit": 0.2, "ask": ["shear_resistance"]}
    assert first(WURTH, **limited, basis="allowable") == pytest.approx(0.2 / 0.1 / 1.4)


def test_a_wide_hole_weakens_a_small_bolt_whatever_it_is_called():
    bolt = {"size": 12, "hole_diameter": 14, "hole_type": "oversize_hole", "ask": ["bolt_shear_resistance"]}
    assert first(BOLT, **bolt) == pytest.approx(0.85 * 0.6 * 800 * 84.3 / 1250)


def test_a_rafter_that_lies_flat_is_chosen_as_it_lies():
    chosen = {result.name: result.value for result in run(RAFTER, on_edge=False, ask=["smallest_section"]).results}
    assert chosen["actual_width"] >= chosen["actual_depth"]


def test_a_load_that_is_all_dead_is_all_sustained():
    checks = run(ADHESIVE, tension=10, sustained=True, dead_share=100).checks
    assert "sustained" in {check.name for check in checks}


def test_slip_in_service_does_not_vouch_for_the_bolt_in_tension():
    said = run(SLIP, shear=5, tension=100, basis="service").model_dump_json(include={"findings", "warnings"})
    assert "bolt_tension_resistance" in said
