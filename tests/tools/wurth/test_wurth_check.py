"""The WIT-PE 500 check against the sheet's tables and against sums done by hand."""

import math

import pytest

from knowledge.library import library
from tools.anchors.wurth.check import wurth_anchor_check
from tools.core.refusals import MissingInput, Refusal

PACK = "wurth-wit-pe-500"
TENSION, SHEAR, EDGE = ["tension_resistance"], ["shear_resistance"], ["edge_failure"]
# Cracked M16 at 125 mm in C20/25: scr is 375 mm for both.
BOND, CONE = math.pi * 16 * 125 * 6.5 / 1800, 7.2 * 5 * 125**1.5 / 1800


def check(**arguments):
    return wurth_anchor_check.calculate({"size": 16, "grade": "8.8", **arguments})


def figures(**arguments):
    return [result.value for result in check(**arguments).results]


def mode(name, **arguments):
    """One anchor's resistance to that failure."""
    return next(result.value for result in check(ask=[name], **arguments).results if result.name == name)


def near(value):
    return pytest.approx(value, rel=0.002)


def errata(**arguments):
    return {name.removeprefix(f"{PACK}/") for name in check(**arguments).errata}


def printed_anchors():
    for table, cracked in (("single-uncracked", False), ("single-cracked", True)):
        for grade, size, *values in library().tables[f"{PACK}/{table}"].rows:
            yield grade, {"size": size, "cracked": cracked}, values
    for grade, category, size, *values in library().tables[f"{PACK}/single-seismic"].rows:
        yield grade, {"size": size, "seismic_category": category}, [*values[:2], None, *values[2:], None]


def test_every_printed_single_anchor_is_quoted_and_its_modes_reproduce_it():
    for grade, anchor, values in printed_anchors():
        anchor |= {"fastener": "rebar", "grade": None} if grade == "rebar" else {"grade": grade}
        for basis, *pair in zip(("characteristic", "design", "allowable"), values[:3], values[3:], strict=True):
            if None in pair:
                continue
            ask = ["steel_failure", "bond_failure", "cone_failure", "pry_out"]
            found = figures(**anchor, basis=basis, ask=ask)
            assert [found[3], found[6]] == pair
            assert [min(found[:3]), min(found[4:6])] == pytest.approx(pair, rel=0.012), (anchor, basis)


def test_the_defaults_are_the_weakest_and_are_named():
    calculation = wurth_anchor_check.calculate({"size": 12})
    assumed = {item.name: item.value for item in calculation.assumptions if hasattr(item, "name")}
    assert assumed.items() >= {"grade": "4.6", "cracked": True, "embedment": 110, "concrete_cube": 25}.items()
    assert [result.value for result in calculation.results] == [17.0, 10.2]


def test_depth_raises_bond_in_proportion_and_the_cone_faster():
    assert mode("bond_failure", embedment=180) == near(BOND * 180 / 125)
    assert mode("cone_failure", embedment=180) == near(CONE * (180 / 125) ** 1.5)


@pytest.mark.parametrize(
    ("cube", "bond", "cone", "edge"), [(30, 1, 1.1, 1), (37, 1.04, 1.18, 1.22), (60, 1.1, 1.55, 1.55)]
)
def test_each_class_table_takes_its_own_lower_row(cube, bond, cone, edge):
    assert mode("bond_failure", concrete_cube=cube) == near(BOND * bond)
    assert mode("cone_failure", concrete_cube=cube) == near(CONE * cone)
    assert mode("edge_failure", concrete_cube=cube, edge_distance=100) == near(15.2 * 0.71 * edge)


def test_a_corner_takes_both_edges_and_the_nearer_one_twice():
    factor = (0.5 + 90 / 375) * (0.5 + 150 / 375) * (0.7 + 0.6 * 90 / 375)
    assert figures(ask=TENSION, edge_distance=150, side_edge_distance=90) == [near(BOND * factor)]


def test_a_group_gains_on_bond_alone():
    group = {"anchors_per_row": 2, "rows": 2, "spacing": 150, "row_spacing": 200}
    crowding = (1 + 150 / 375) / 2 * (1 + 200 / 375) / 2
    touching = 2 - (16 * 6.5 / (2.3 * math.sqrt(125 * 25))) ** 1.5
    each = BOND * crowding * (touching - math.sqrt(200 / 375) * (touching - 1))
    assert mode("cone_failure", **group) == near(CONE * crowding)
    assert figures(ask=TENSION, **group) == near([each, 4 * each])


def test_splitting_governs_in_a_thin_uncracked_member():
    # h = 170: ccr,sp = 250·(2.5 − 1.36) = 285, hmin = 125 + 2·18.
    expected = 39.21 * (0.5 + 120 / 570) * (0.7 + 0.6 * 120 / 570) * (170 / 161) ** (2 / 3)
    assert figures(ask=TENSION, cracked=False, edge_distance=120, thickness=170) == [near(expected)]


@pytest.mark.parametrize(
    ("arguments", "checked"),
    [
        ({"edge_distance": 100}, False),
        ({"edge_distance": 100, "reinforced": False}, True),
        ({"cracked": False, "edge_distance": 150, "thickness": 322}, False),
        ({"cracked": False, "edge_distance": 149, "thickness": 322}, True),
        ({"cracked": False, "thickness": 321}, True),
    ],
)
def test_splitting_is_left_out_only_where_the_sheet_allows(arguments, checked):
    assert ("splitting" in [found.name for found in check(tension=1, **arguments).checks]) == checked


def test_pry_out_is_twice_the_weaker_of_bond_and_cone():
    assert figures(ask=SHEAR, embedment=80) == [near(2 * 1.8 * CONE * (80 / 125) ** 1.5 / 1.5)]


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        ({"edge_distance": 200}, 37.7 * 0.71),
        ({"edge_distance": 249, "cracked": False}, 37.7),
        ({"edge_distance": 200, "shear_angle": 60}, 37.7 * 0.71 / math.sqrt(0.25 + 0.12)),
        ({"edge_distance": 200, "shear_direction": "along_edge"}, 37.7 * 0.71 * 2.5),
        ({"edge_distance": 100, "spacing": 120}, 15.2 * 0.71 * 0.70),
        ({"edge_distance": 200, "thickness": 170}, 20.15),
        ({"edge_distance": 200, "thickness": 170, "spacing": 300}, 20.15 * 0.75),
        ({"edge_distance": 120, "side_edge_distance": 150, "anchor_count": 4, "spacing": 150}, 4.34),
    ],
)
def test_edge_failure(arguments, expected):
    assert mode("edge_failure", **arguments) == near(expected)


def test_an_edge_is_skipped_from_ten_depths_and_sixty_diameters():
    modes = [[found.name for found in check(shear=1, edge_distance=c).checks] for c in (1249, 1250)]
    assert modes == [["steel_failure", "pry_out", "edge_failure"], ["steel_failure", "pry_out"]]


def test_low_ductility_weakens_only_a_group():
    assert figures(ask=SHEAR, grade="4.6", low_ductility=True) == [18.6]
    assert figures(ask=SHEAR, grade="4.6", low_ductility=True, spacing=400)[0] == near(0.8 * 18.6)


def test_seismic_factors_for_a_group():
    pair = {"seismic_category": "C1", "spacing": 400}
    assert mode("bond_failure", **pair) == near(BOND * 0.95 * 0.85)
    assert mode("cone_failure", **pair) == near(CONE * 0.85 * 0.88)
    assert mode("pry_out", **pair) == near(2 * 1.8 * BOND / 1.5 * 0.85 * 0.88 * 0.5)
    assert mode("edge_failure", edge_distance=100, **pair) == near(15.2 * 0.71 * 0.85 * 0.5)


def test_an_earthquake_takes_the_severest_approved_category_in_cracked_concrete():
    assert figures(ask=TENSION, seismic=True, cracked=False) == [7.7]
    assert figures(ask=TENSION, seismic=True, size=20) == [29.0]


def test_a_filled_gap_doubles_seismic_shear():
    assert figures(ask=SHEAR, seismic_category="C1", gap_filled=True) == [near(50.4 * 0.87)]


def test_a_c2_displacement_limit_cuts_the_resistance():
    limited = {"seismic_category": "C2", "ask": TENSION + SHEAR}
    assert figures(displacement_limit=0.03, **limited) == near([7.7 * 0.6, 0.3])
    assert figures(displacement_limit=3, **limited) == [7.7, 20.0]
    assert check(seismic_category="C2", displacement_limit=0.03, tension=5).verdict == "fail"


@pytest.mark.parametrize(
    ("arguments", "utilisation"),
    [
        ({"size": 12, "grade": "4.6"}, (12 / 17) ** 2 + (7 / 10.2) ** 2),
        ({"size": 12, "grade": "5.8"}, (12 / 17.3) ** 1.5 + (7 / 16.8) ** 1.5),
        ({"size": 12, "basis": "allowable"}, (12 / 12.3) ** 1.5 + (7 / 19.4) ** 1.5),
        ({"size": 12, "basis": "characteristic"}, (12 / 12.3) ** 1.5 + (7 / 19.4) ** 1.5),
        ({"size": 12, "seismic_category": "C1"}, 12 / 16.3 + 7 / 12),
    ],
)
def test_combined_loads(arguments, utilisation):
    calculation = check(tension=12, shear=7, **arguments)
    assert calculation.results[-1].value == near(utilisation)
    assert calculation.verdict == ("pass" if utilisation <= 1 else "fail")


def test_each_failure_mode_is_checked():
    edges = (0.5 + 150 / 375) * (0.7 + 0.6 * 150 / 375)
    checks = check(tension=10, shear=5, edge_distance=150, reinforced=False).checks
    assert [(found.name, found.utilisation) for found in checks[:-1]] == [
        ("steel_failure", near(10 / 83.3)),
        ("bond_failure", near(10 / (BOND * edges))),
        ("cone_failure", near(10 / (CONE * edges))),
        ("steel_failure", near(5 / 50.4)),
        ("pry_out", near(5 / (2.4 * BOND * edges))),
        ("edge_failure", near(5 / (25.8 * 0.71))),
    ]


def test_the_printed_resistance_passes_and_anything_more_fails():
    # Unrounded, the bond of M16 is below its printed 22.7, and that of an uncracked M8 above its 16.7.
    assert [check(tension=load).verdict for load in (22.7, 22.71)] == ["pass", "fail"]
    assert [check(size=8, tension=load).verdict for load in (16.7, 16.71)] == ["pass", "fail"]


def test_a_load_is_the_groups_unless_it_is_each_anchors():
    pair = {"tension": 30, "anchor_count": 2, "spacing": 400}
    assert [check(**pair).verdict, check(**pair, load_on="per_anchor").verdict] == ["pass", "fail"]


def test_a_mere_neighbour_carries_none_of_the_load():
    beside = {"tension": 30, "spacing": 400}
    assert [check(**beside).verdict, check(**beside, load_on="whole_group").verdict] == ["fail", "pass"]


def test_the_smallest_size_is_chosen_in_cracked_concrete():
    assert figures(size=None, ask=["smallest_size"], tension=5)[:2] == [12, 17.3]
    assert figures(size=None, ask=["smallest_size"], tension=5, cracked=False)[:2] == [8, 16.7]


def test_a_stated_size_keeps_its_own_verdict():
    calculation = check(size=12, ask=["smallest_size"], tension=30)
    assert calculation.verdict == "fail"
    assert [result.value for result in calculation.results] == near([17.3, 30 / 17.3, 20])


def test_the_depth_needed_is_the_first_five_millimetres_that_pass():
    # Bond governs and grows with depth: 30 kN needs 125 · 30 / 22.69 = 165.3 mm.
    assert figures(tension=30, ask=["embedment_needed"])[:2] == [170, near(BOND * 170 / 125)]
    with pytest.raises(Refusal, match="no_depth_passes"):
        check(tension=BOND * 193 / 125, ask=["embedment_needed"])


def test_another_bit_ends_a_resistance_and_fails_a_placement():
    assert figures(drill_diameter=18, ask=TENSION) == [22.7]
    assert [check(drill_diameter=bit, ask=["placement"]).verdict for bit in (18, 20)] == ["pass", "fail"]
    with pytest.raises(Refusal, match="wrong_bit"):
        check(drill_diameter=20, ask=TENSION)


def test_cracks_are_covered_up_to_three_tenths():
    assert figures(crack_width=0.3, ask=TENSION) == [22.7]
    with pytest.raises(Refusal, match="wide_cracks"):
        check(crack_width=0.31)


def test_a_failure_offers_what_would_pass():
    offered = wurth_anchor_check({"size": 16, "grade": "8.8", "tension": 27}).alternatives
    assert {found.change.name: found.change.value for found in offered} == {"size": 20, "embedment": 150}


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        ({"ask": TENSION, "edge_distance": 200, "thickness": 170}, set()),
        ({"ask": SHEAR, "edge_distance": 200, "thickness": 300}, set()),
        ({"ask": SHEAR, "edge_distance": 200, "thickness": 170}, {"thin-member"}),
        ({"ask": SHEAR, "edge_distance": 200, "thickness": 170, "spacing": 100}, {"thin-member", "thin-pair"}),
        ({"ask": SHEAR, "edge_distance": 1500, "size": 30}, {"far-edge-values"}),
        ({"tension": 1, "shear": 1, "seismic": True}, {"seismic-exponent"}),
    ],
)
def test_an_erratum_is_raised_where_the_answer_rests_on_it(arguments, expected):
    assert errata(**arguments) == expected


@pytest.mark.parametrize(
    ("field", "limit", "beyond"),
    [
        ("edge_distance", 80, 79),
        ("spacing", 80, 79),
        ("thickness", 161, 160),
        ("embedment", 80, 79),
        ("embedment", 192, 193),
        ("temperature", 40, 41),
    ],
)
def test_a_limit_ends_a_resistance_and_fails_a_placement(field, limit, beyond):
    assert figures(ask=TENSION, **{field: limit})[0] > 0
    with pytest.raises(Refusal):
        check(ask=TENSION, **{field: beyond})
    assert [check(ask=["placement"], **{field: value}).verdict for value in (limit, beyond)] == ["pass", "fail"]


@pytest.mark.parametrize(
    ("arguments", "key"),
    [
        ({"cored": True}, "wurth.cored"),
        ({"size": 10, "cracked": True}, "wurth.uncracked_only"),
        ({"size": 10, "seismic": True}, "wurth.not_seismic"),
        ({"size": 20, "seismic_category": "C2"}, "wurth.not_seismic"),
        ({"fastener": "rebar", "seismic_category": "C2"}, "wurth.not_seismic"),
        ({"fastener": "rod", "size": 14}, "not_offered"),
        ({"concrete_cube": 24}, "wurth.concrete_range"),
        ({"concrete_cube": 61}, "wurth.concrete_range"),
        ({"temperature": -41}, "wurth.service_temperature"),
        ({"temperature": 25, "long_term": True}, "wurth.service_temperature"),
        ({"grade": "stainless", "stainless_class": 50}, "wurth.stainless_class"),
        ({"edge_distance": 100, "opposite_edge_distance": 187}, "wurth.narrow_member"),
        ({"ask": SHEAR, "edge_distance": 100, "anchor_count": 3, "spacing": 100}, "wurth.long_row"),
        ({"ask": SHEAR, "edge_distance": 100, "embedment": 124}, "wurth.shallow_at_edge"),
        ({"ask": SHEAR, "edge_distance": 135, "size": 27}, "wurth.below_edge_table"),
        ({"displacement_limit": 0.03}, "wurth.limit_needs_c2"),
        ({"ask": SHEAR, "size": 12, "seismic_category": "C2", "displacement_limit": 1}, "cell_lost"),
        ({"ask": ["placement"], "cored": True, "cracked": True, "embedment": 200}, "wurth.cored_only_uncracked"),
        ({"ask": ["smallest_size"], "size": None, "tension": 67}, "no_size_passes"),
    ],
)
def test_refusals(arguments, key):
    with pytest.raises(Refusal) as refusal:
        check(**arguments)
    assert refusal.value.note.key == key


def test_where_only_shear_is_beyond_the_sheet_tension_is_still_given():
    calculation = check(edge_distance=200, embedment=100)
    assert [result.name for result in calculation.results] == TENSION
    assert [warning.key for warning in calculation.warnings] == ["wurth.shallow_at_edge"]


@pytest.mark.parametrize(
    ("arguments", "field"),
    [
        ({"size": None}, "size"),
        ({"size": 14}, "fastener"),
        ({"anchor_count": 2}, "spacing"),
        ({"tension": 5, "shear_angle": 45}, "shear"),
    ],
)
def test_what_is_missing_is_asked_for(arguments, field):
    with pytest.raises(MissingInput) as missing:
        check(**arguments)
    assert missing.value.field == field
