"""The Adit HI check against the sheet's tables and against sums done by hand."""

import math

import pytest

from knowledge.library import library
from tools.anchors.adit.check import adit_hi_check
from tools.core.refusals import MissingInput, Refusal

SIZES = (6, 8, 10, 12, 16)
TENSION, SHEAR = ["tension_resistance"], ["shear_resistance"]
B30 = math.sqrt(30 / 25)


def check(**arguments):
    return adit_hi_check({"product": "adit_hi_ca", "size": 12, **arguments})


def figures(**arguments):
    return [result.value for result in check(**arguments).results]


def near(*values):
    return pytest.approx(list(values), rel=0.002)


def errata(calculation):
    cited = {citation.id for citation in calculation.citations} & library().errata.keys()
    return {name.removeprefix("adit-hi/") for name in (*cited, *calculation.errata)}


@pytest.mark.parametrize(
    ("product", "ask", "expected"),
    [
        ("adit_hi_ca", TENSION, [4.6, 5.8, 8.5, 11.4, 18.2]),
        ("adit_hi_to", SHEAR, [4.6, 5.8, 8.5, 11.4, 36.4]),
        ("adit_hi_ci", TENSION, [4.6, 5.8, 8.5]),
        ("adit_hi_ci", SHEAR, [4.5, 5.8, 8.5]),
        ("adit_hi_ar", TENSION, [2.8, 5.8, 8.5, 11.3, 16.4]),
        ("adit_hi_ga", TENSION, [1.1, 2.1, 3.9, 5.5, 9.3]),
    ],
)
def test_one_anchor_takes_its_lowest_mode(product, ask, expected):
    assert [figures(product=product, size=size, ask=ask)[0] for size in SIZES[: len(expected)]] == near(*expected)


@pytest.mark.parametrize(
    ("table", "field", "ask"),
    [
        ("spacing-factors", "spacing", "spacing_factor"),
        ("edge-factors", "edge_distance", "edge_factor"),
        ("edge-strengths", "edge_distance", "basic_edge"),
    ],
)
def test_the_printed_tables_are_reproduced(table, field, ask):
    for distance, *row in library().tables[f"adit-hi/{table}"].rows:
        for size, printed in zip(SIZES, row, strict=True):
            if printed and (size, distance) != (16, 85):
                assert figures(size=size, ask=[ask], **{field: distance})[0] == pytest.approx(printed, abs=0.0051)


def test_a_factor_asks_only_for_what_it_uses():
    for arguments, expected in [
        ({"ask": ["concrete_factor", *TENSION], "concrete_cube": 40}, 1.265),
        ({"ask": ["angle_factor"], "shear_angle": 60}, 1.644),
        ({"ask": ["pry_out_factor"], "size": 10}, 1),
        ({"ask": ["pry_out_factor"], "size": 16}, 2),
        ({"ask": ["row_factor"], "edge_distance": 100, "anchor_count": 3, "spacing": 150, "size": 12}, 600 / 900),
        ({"ask": ["row_factor"], "edge_distance": 100, "anchor_count": 2, "spacing": 400, "size": 12}, 1),
    ]:
        assert [result.value for result in adit_hi_check(arguments).results] == near(expected)


def test_tension_takes_a_factor_for_each_edge():
    factor = 0.5 + 70 / 165
    assert figures(ask=TENSION, edge_distance=70, side_edge_distance=70) == near(11.4 * factor**2)
    assert figures(ask=TENSION, edge_distance=70, edges_all_round=True) == near(11.4 * factor**4)


def test_the_middle_of_a_row_has_two_neighbours_and_no_diagonal():
    each = 11.4 * (0.5 + 120 / 330) ** 2 * (0.5 + 100 / 330)
    assert figures(ask=TENSION, anchors_per_row=4, rows=2, spacing=120, row_spacing=100) == near(each, 8 * each)


def test_a_hook_loses_in_weak_concrete_but_gains_nothing_in_strong():
    assert figures(product="adit_hi_ga", ask=TENSION, concrete_cube=15) == near(5.5 * math.sqrt(0.6))
    assert figures(product="adit_hi_ga", ask=TENSION, concrete_cube=50) == near(5.5)


def test_a_cylinder_strength_takes_the_class_that_it_reaches():
    assert figures(ask=TENSION, concrete_cylinder=27.5) == near(11.4 * B30)


def test_recommended_loads_are_printed_only_where_the_design_value_stands():
    assert figures(product="adit_hi_ar", ask=TENSION, basis="allowable") == [8.0]
    assert figures(ask=TENSION, basis="allowable") == near(11.4 / 1.4)


def test_the_weight_that_it_holds_is_the_recommended_load_first():
    assert figures(product="adit_hi_ga", ask=["resistance"], hung_weight=True) == [3.9, 5.5]


def test_ultimate_loads_are_quoted_and_marked():
    calculation = check(size=16, ask=TENSION, basis="ultimate")
    assert [result.value for result in calculation.results] == [29.5, 32.8, 63.2]
    assert [warning.key for warning in calculation.warnings] == ["adit.not_for_design"]


@pytest.mark.parametrize(("angle", "factor"), [(0, 1), (60, 1.644), (90, 2.5), (150, 5)])
def test_the_edge_gains_with_the_angle(angle, factor):
    assert figures(size=16, ask=["edge_failure"], edge_distance=100, shear_angle=angle) == near(14.57 * factor)


def test_shear_away_from_the_edge_leaves_pry_out():
    assert figures(ask=SHEAR, edge_distance=70, shear_direction="away_from_edge") == near(11.4 * (0.5 + 70 / 165))


def test_a_thin_corner_takes_the_standards_factors():
    calculation = check(ask=SHEAR, edge_distance=100, side_edge_distance=80, thickness=120, shear_angle=0)
    assert [result.value for result in calculation.results] == near(13.36 * 0.6133 * 0.86 * 1.118)
    assert "etag-001-c" in {citation.source for citation in calculation.citations}


def test_with_no_direction_each_edge_is_loaded_squarely():
    for first, second in ((150, 100), (100, 150)):
        assert figures(ask=["edge_failure"], edge_distance=first, side_edge_distance=second) == near(13.36)


def test_the_front_row_takes_all_the_shear_at_the_edge():
    each = 13.36 * (300 + 170) / 600
    assert figures(ask=SHEAR, anchor_count=4, spacing=170, edge_distance=100) == near(each, 2 * each)


@pytest.mark.parametrize(
    ("holes", "sharing"),
    [
        ({"clearance_hole": 14}, 6),
        ({"clearance_hole": 18}, 2),
        ({"oversize_holes": True}, 2),
        ({"oversize_holes": True, "gap_filled": True}, 6),
    ],
)
def test_loose_holes_leave_the_shorter_row(holes, sharing):
    assert figures(ask=SHEAR, anchors_per_row=3, rows=2, spacing=200, **holes) == near(11.4, 11.4 * sharing)


def test_loads_that_pass_alone_can_fail_together():
    calculation = check(size=8, concrete_cube=30, tension=4.5, shear=4.5)
    assert calculation.verdict == "fail"
    expected = near(2 * (4.5 / (5.8 * B30)) ** 1.5, (4.5 / 11.4) ** 2 + (4.5 / 6.9) ** 2)
    assert [mode.utilisation for mode in calculation.checks[-2:]] == expected
    assert [alternative.change.value for alternative in calculation.alternatives] == [10]


@pytest.mark.parametrize(
    ("kind", "factor"),
    [
        ({}, 1),
        ({"basis": "allowable"}, 1.4),
        ({"hung_weight": True}, 1.4),
        ({"hung_weight": True, "basis": "design"}, 1),
    ],
)
def test_service_loads_and_weights_are_factored(kind, factor):
    assert check(tension=5.7, **kind).utilisation == pytest.approx(0.5 * factor)


def test_only_a_counted_group_shares_its_load():
    assert check(tension=5.7, spacing=200, anchor_count=2).utilisation == pytest.approx(0.25)
    assert check(tension=5.7, spacing=200, anchor_count=2, load_on="per_anchor").utilisation == pytest.approx(0.5)
    assert check(tension=5.7, spacing=200).utilisation == pytest.approx(0.5)


def test_the_smallest_size_comes_with_its_resistance():
    assert figures(size=None, ask=["smallest_size"], tension=10.5, concrete_cube=30)[:2] == near(12, 11.4 * B30)


@pytest.mark.parametrize("stated", [{"size": 10}, {"size": None, "shield_diameter": 16}])
def test_a_stated_size_keeps_its_own_verdict(stated):
    calculation = check(**stated, ask=["smallest_size"], tension=17)
    assert calculation.verdict == "fail"
    assert [result.value for result in calculation.results] == near(8.5, 2, 16)


def test_a_stated_size_fails_even_where_no_size_passes():
    assert figures(ask=["smallest_size"], tension=22.8) == near(11.4, 2)


def test_each_failure_mode_is_checked():
    checks = check(tension=5, shear=4, edge_distance=100).checks
    assert [mode.name for mode in checks[:6]] == [
        *("steel_failure", "pull_out_failure", "cone_failure"),
        *("steel_failure", "pry_out", "edge_failure"),
    ]
    assert [mode.utilisation for mode in checks[:6]] == near(
        5 / 23.7, 5 / 13.7, 5 / 11.4, 4 / 25.3, 4 / 11.4, 4 / 13.36
    )


@pytest.mark.parametrize(
    ("placed", "edges"),
    [({"centred": True}, (75, 75)), ({"edge_distance": 70}, (70, 80))],
)
def test_a_width_gives_both_edges(placed, edges):
    factors = math.prod(0.5 + edge / 165 for edge in edges)
    assert figures(member_width=150, ask=TENSION, **placed) == near(11.4 * factors)


def test_rows_take_their_share_of_a_width():
    group = {"anchor_count": 4, "spacing": 165, "centred": True}
    assert figures(member_width=315, ask=TENSION, **group)[:1] == near(11.4 * (0.5 + 75 / 165) ** 2)


@pytest.mark.parametrize(("placed", "field"), [({}, "edge_distance"), ({"edge_distance": 150}, "opposite_edge")])
def test_a_width_that_does_not_place_the_anchor_is_asked_about(placed, field):
    with pytest.raises(MissingInput, match=field):
        check(member_width=150, ask=TENSION, **placed)


def test_a_drill_diameter_gives_the_size():
    assert figures(size=None, shield_diameter=16, ask=TENSION) == [8.5]


@pytest.mark.parametrize(
    ("field", "limit", "beyond"),
    [
        ("edge_distance", 65, 64),
        ("spacing", 65, 64),
        ("thickness", 110, 109),
        ("hole_depth", 90, 70),
        ("shield_diameter", 20, 22),
    ],
)
def test_a_limit_gives_a_verdict_but_never_a_capacity_beyond_it(field, limit, beyond):
    for load in ({}, {"tension": 1}):
        assert check(**{field: limit}, **load).verdict == "pass"
        assert check(**{field: beyond}, **load).verdict == "fail"
        assert figures(**{field: beyond}, **load) == [limit]
    with pytest.raises(Refusal) as refusal:
        check(ask=TENSION, **{field: beyond})
    assert refusal.value.note.details["limit"].value == limit


@pytest.mark.parametrize(
    ("arguments", "key"),
    [
        ({"cracked": True, "ask": TENSION}, "adit.uncracked_only"),
        ({"product": "adit_hi_ci", "ask": TENSION}, "not_offered"),
        ({"product": "adit_hi_ga", "shear": 1}, "adit.tension_only"),
        ({"product": "adit_hi_ar", "ask": SHEAR, "basis": "ultimate"}, "adit.tension_only"),
        ({"concrete_cube": 67, "ask": TENSION}, "adit.tension_concrete"),
        ({"concrete_cube": 10, "ask": TENSION}, "adit.tension_concrete"),
        ({"concrete_cube": 20, "ask": SHEAR}, "adit.shear_concrete"),
        ({"tension": 5, "shear_angle": 45}, "adit.inclined_pull"),
        ({"embedment": 40, "ask": TENSION}, "adit.one_embedment"),
        ({"ask": ["fixture_thickness"]}, "adit.no_fixture_thickness"),
        ({"ask": ["edge_failure"], "edge_distance": 100, "shear_angle": 180}, "adit.edge_not_loaded"),
        ({"ask": TENSION, "basis": "ultimate", "edge_distance": 70}, "adit.ultimate_as_printed"),
        ({"ask": TENSION, "basis": "characteristic"}, "adit.no_characteristic"),
        ({"ask": ["smallest_size"], "size": None, "tension": 19}, "no_size_passes"),
    ],
)
def test_refusals(arguments, key):
    with pytest.raises(Refusal) as refusal:
        check(**arguments)
    assert refusal.value.note.key == key


@pytest.mark.parametrize("field", ["product", "size"])
def test_a_load_question_needs_the_variant_and_the_size(field):
    with pytest.raises(MissingInput) as missing:
        check(tension=5, **{field: None})
    assert missing.value.field == field


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        ({"ask": TENSION}, {"headline-tension"}),
        ({"ask": TENSION, "concrete_cube": 40}, {"headline-tension", "tension-concrete-factor"}),
        ({"ask": TENSION, "product": "adit_hi_ga", "concrete_cube": 40}, set()),
        ({"ask": TENSION, "product": "adit_hi_ar", "size": 16}, {"m16-safety-factor"}),
        ({"ask": SHEAR}, {"headline-shear"}),
        ({"ask": SHEAR, "edge_distance": 70}, set()),
        ({"ask": SHEAR, "edge_distance": 70, "shear_angle": 20}, {"angle-formula"}),
        ({"ask": SHEAR, "size": 16, "concrete_cube": 30}, {"steel-shear-formula"}),
        ({"ask": SHEAR, "product": "adit_hi_ci", "size": 6}, {"stainless-shear"}),
        ({"ask": ["basic_pull_out"], "product": "adit_hi_ci", "size": 6}, {"stainless-pull-out"}),
        ({"size": 16, "edge_distance": 85}, {"m16-minimum-distance"}),
    ],
)
def test_an_erratum_shows_only_where_it_touches_the_answer(arguments, expected):
    assert errata(check(**arguments)) == expected
