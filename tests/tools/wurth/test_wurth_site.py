"""Times, depths, cleaning, resin, displacements and single factors of WIT-PE 500."""

import math

import pytest

from knowledge.library import library
from tools.anchors.wurth.displacement import wurth_displacement
from tools.anchors.wurth.factors import wurth_factors
from tools.anchors.wurth.resin import wurth_resin_quantity
from tools.anchors.wurth.setting import wurth_setting
from tools.anchors.wurth.times import wurth_times
from tools.core.refusals import MissingInput, Refusal

PACK = "wurth-wit-pe-500"
BOND = ["bond_failure"]


def figures(tool, **arguments):
    return [result.value for result in tool.calculate(arguments).results]


def near(*values):
    return pytest.approx(list(values), rel=0.002)


def factors(ask, mode, ratios, **arguments):
    """As the sheet prints them, in hundredths."""
    found = [figures(wurth_factors, ask=[ask], failure_mode=mode, distance_ratio=r, **arguments) for r in ratios]
    return [pytest.approx([100 * value for value in column], abs=0.501) for column in zip(*found, strict=True)]


@pytest.mark.parametrize(
    ("temperature", "expected"), [(5, [120, 50, 100]), (15, [30, 30, 60]), (20, [30, 10, 20]), (40, [12, 4, 8])]
)
def test_between_rows_the_resin_gels_as_in_the_warmer_and_cures_as_in_the_colder(temperature, expected):
    assert figures(wurth_times, temperature=temperature) == expected


def test_whether_it_has_cured_depends_on_damp_only_between_the_two_times():
    assert [wurth_times({"temperature": 20, "elapsed_time": 60 * hours}).verdict for hours in (9, 20)] == [
        "fail",
        "pass",
    ]
    assert wurth_times({"temperature": 20, "elapsed_time": 600, "wet": False}).verdict == "pass"
    with pytest.raises(MissingInput):
        wurth_times({"temperature": 20, "elapsed_time": 600})


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        ({"size": 16, "ask": ["embedment_range"]}, [125, 80, 192]),
        ({"size": 16, "ask": ["max_embedment"], "cored": True}, [320]),
        ({"size": 16, "ask": ["max_embedment"], "thickness": 200}, [164]),
        ({"size": 8, "ask": ["min_thickness"], "embedment": 60}, [100]),
        ({"size": 12, "ask": ["min_thickness"]}, [140]),
        ({"size": 32, "fastener": "rebar", "ask": ["min_thickness"]}, [380]),
    ],
)
def test_depths_and_thickness(arguments, expected):
    assert figures(wurth_setting, **arguments) == expected


@pytest.mark.parametrize(
    ("arguments", "advice", "errata"),
    [
        ({"size": 16}, "pump_will_do", ()),
        ({"size": 16, "cored": True, "embedment": 241}, "needs_air", ()),
        ({"size": 20}, "needs_air", ()),
        ({"size": 16, "fastener": "rebar"}, "needs_air", (f"{PACK}/pump-at-20",)),
    ],
)
def test_cleaning(arguments, advice, errata):
    calculation = wurth_setting({"ask": ["hole_cleaning"], **arguments})
    assert (calculation.findings[0].key, calculation.errata) == (f"wurth.{advice}", errata)


def test_resin_fills_the_hole_around_the_steel():
    net = 80 * (math.pi * 81 - 157) * 125 / 1000
    assert figures(wurth_resin_quantity, size=16, hole_count=80) == near(1.2 * net, net, 4, 2, 1)
    one = math.pi * (64 - 36) * 110 / 1000
    assert figures(wurth_resin_quantity, size=12, fastener="rebar", waste=0, cartridge_size=385) == near(one, one, 39)


def test_displacements_follow_the_bond_stress_and_the_shear_force():
    stress = 15000 / (math.pi * 16 * 125)
    found = figures(wurth_displacement, size=16, tension=30, shear=20, anchor_count=2, term=["long_term"])
    assert found == near(0.21 * stress, 0.6, math.hypot(0.21 * stress, 0.6))
    assert figures(wurth_displacement, size=16, tension=15, cracked=False) == near(0.020 * stress, 0.079 * stress)


def test_c2_displacements():
    assert figures(wurth_displacement, size=12, seismic_category="C2", ask=["tension_displacement"]) == [0.03, 0.06]
    assert figures(wurth_displacement, size=16, seismic_category="C2", shear=10) == near(1, 1)


@pytest.mark.parametrize(
    ("count", "printed"),
    [
        (2, "55 58 60 63 65 68 70 73 75 78 80 83 85 88 90 93 95 98 100"),
        (3, "40 43 47 50 53 57 60 63 67 70 73 77 80 83 87 90 93 97 100"),
        (4, "33 36 40 44 48 51 55 59 63 66 70 74 78 81 85 89 93 96 100"),
        (5, "28 32 36 40 44 48 52 56 60 64 68 72 76 80 84 88 92 96 100"),
    ],
)
def test_the_printed_spacing_factors_are_reproduced(count, printed):
    [found] = factors("psi_spacing", BOND, [step / 20 for step in range(2, 21)], anchor_count=count)
    assert [*map(int, printed.split())] == found


def test_the_printed_edge_factors_are_reproduced():
    each, nearest = factors("psi_edge", BOND, [step / 20 for step in range(2, 21)])
    assert each == [55, 58, 60, 63, 65, 68, 70, 73, 75, 78, 80, 83, 85, 88, 90, 93, 95, 98, 100]
    assert nearest == [73, 75, 76, 78, 79, 81, 82, 84, 85, 87, 88, 90, 91, 93, 94, 96, 97, 99, 100]


def test_the_printed_factors_for_a_pair_at_an_edge_are_reproduced():
    [found] = factors("psi_spacing", ["edge_failure"], [step / 10 for step in (*range(4, 10), *range(10, 31, 2))])
    assert found == [57, 58, 60, 62, 63, 65, 67, 70, 73, 77, 80, 83, 87, 90, 93, 97, 100]


def test_the_printed_critical_distances_are_reproduced():
    ask = ["critical_spacing", "critical_edge_distance"]
    for fastener, size, *printed in library().tables[f"{PACK}/bond-critical-distances"].rows:
        found = figures(wurth_factors, ask=ask, failure_mode=BOND, fastener=fastener, size=size)
        assert found == pytest.approx(printed, abs=0.501)


@pytest.mark.parametrize(
    ("ask", "arguments", "expected"),
    [
        ("splitting_edge_distance", {"thickness": 170}, [285]),
        ("splitting_spacing", {"thickness": 400}, [250]),
        ("bond_strength", {"concrete_cube": 37}, [14 * 1.04, 6.5 * 1.04]),
        ("rod_strength", {"size": 27, "grade": "stainless"}, [500]),
        ("basic_resistance", {"cracked": True, "action": ["tension"]}, [31.5, 22.7, 28.0]),
        ("basic_resistance", {"cracked": True, "edge_distance": 100}, [15.2, 15.2 * 0.71]),
        ("gamma_m", {"size": 20, "fastener": "rebar"}, [1.44, 1.5, 2.1, 2.1, 1.5, 1.5]),
        ("psi_class", {"concrete_cube": 45}, [1.04, 1.34, 1.22]),
        ("psi_group", {"anchor_count": 4, "distance_ratio": 0.25}, [1.1362]),
        ("psi_depth", {"embedment": 180}, [1.44, 1.728]),
        ("psi_thickness", {"thickness": 400}, [(250 / 161) ** (2 / 3)]),
        ("psi_thickness", {"thickness": 192, "edge_distance": 200}, [1.25]),
        ("psi_angle", {"shear_direction": "along_edge"}, [2.5]),
        ("psi_seismic", {"grade": "8.8"}, [1, 0.79, 0.34, 0.85, 0.85, 1]),
    ],
)
def test_one_factor_alone(ask, arguments, expected):
    assert figures(wurth_factors, **{"size": 16, "ask": [ask], **arguments}) == near(*expected)


@pytest.mark.parametrize(
    ("tool", "arguments", "key"),
    [
        (wurth_times, {"temperature": 4}, "outside_range"),
        (wurth_times, {"temperature": 41}, "outside_range"),
        (wurth_setting, {"size": 27, "cored": True, "ask": ["max_embedment"]}, "wurth.not_corable"),
        (wurth_setting, {"size": 16, "thickness": 115, "ask": ["max_embedment"]}, "wurth.below_minimum"),
        (wurth_resin_quantity, {"size": 16, "drill_diameter": 20}, "wurth.wrong_bit"),
        (wurth_displacement, {"size": 12, "seismic_category": "C2", "shear": 5}, "cell_lost"),
        (wurth_displacement, {"size": 8, "cracked": True, "shear": 2}, "wurth.uncracked_only"),
    ],
)
def test_refusals(tool, arguments, key):
    with pytest.raises(Refusal) as refusal:
        tool(arguments)
    assert refusal.value.note.key == key
