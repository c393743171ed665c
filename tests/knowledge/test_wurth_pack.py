"""The Würth pack against its own formulas and against itself, so that a typing slip fails."""

import math
from itertools import pairwise

import pytest

from knowledge.library import library

SIZES = {"rod": (8, 10, 12, 16, 20, 24, 27, 30), "rebar": (8, 10, 12, 14, 16, 20, 25, 28, 32)}
BARS = [(fastener, size) for fastener, sizes in SIZES.items() for size in sizes]
# The sheet rounds a rod's strength to the nearest kilonewton, halves to even, in all but these.
ROUNDED_OTHERWISE = {
    ("shear", "5.8", 10): 15,
    ("tension", "8.8", 16): 125,
    ("tension", "8.8", 27): 368,
    ("tension", "stainless", 20): 171,
    ("tension", "stainless", 30): 281,
}
PITCH = {8: 1.25, 10: 1.5, 12: 1.75, 16: 2, 20: 2.5, 24: 3, 27: 3, 30: 3.5}


def cell(table, column, **keys):
    name = f"wurth-wit-pe-500/{table}"
    [row] = library().tables[name].find(keys)
    return library().cell(name, row, column)


def printed(table, column, **keys):
    return cell(table, column, **keys).printed


def rows(table):
    return library().tables[f"wurth-wit-pe-500/{table}"].rows


def tenths(value, rel=0.0):
    """Equal once rounded to one decimal, give or take `rel`."""
    return pytest.approx(value, abs=0.0501 + rel * value)


def fastener_of(grade):
    return "rebar" if grade == "rebar" else "rod"


def depth(fastener, size):
    return printed("standard-depths", "embedment", fastener=fastener, size=size)


def tau(fastener, size, cracked):
    return printed("bond-strength", "bond_strength", fastener=fastener, size=size, cracked=cracked)


def gamma(size):
    return 1.8 if size <= 16 else 2.1


def bond(fastener, size, cracked):
    # The sheet takes π as 3.14.
    return 3.14 * size * depth(fastener, size) * tau(fastener, size, cracked) / 1000


def cone(fastener, size, cracked):
    return (7.2 if cracked else 10.1) * 5 * depth(fastener, size) ** 1.5 / 1000


def steel(action, grade, size):
    """Characteristic and design. A rod's characteristic values are whole kilonewtons."""
    strength = printed("steel-grades", "strength", grade=grade, size=size)
    area = math.pi * size**2 / 4 if grade == "rebar" else printed("rod-installation", "stress_area", size=size)
    force = area * strength / (1000 if action == "tension" else 2000)
    if grade != "rebar":
        force = ROUNDED_OTHERWISE.get((action, grade, size), round(force))
    return force, force / steel_factor(action, grade, size)


def steel_factor(action, grade, size):
    yields = {"4.6": 240, "5.8": 400, "8.8": 640, "rebar": 450, "stainless": 450 if size <= 24 else 210}
    ratio = printed("steel-grades", "strength", grade=grade, size=size) / yields[grade]
    return 1.2 * ratio if action == "tension" else 1.5 if grade == "rebar" else ratio


def edge(fastener, size, c):
    h = depth(fastener, size)
    return 2.4 * size ** (0.1 * (h / c) ** 0.5) * h ** (0.1 * (size / c) ** 0.2) * 5 * c**1.5 / 1500


def edge_cells():
    for fastener, size in BARS:
        for c, *_ in rows(f"{fastener}-edge"):
            if (found := cell(f"{fastener}-edge", f"d{size}", edge_distance=c)).printed:
                yield fastener, size, c, found


def test_stress_areas_follow_the_metric_thread():
    for size, pitch in PITCH.items():
        area = math.pi / 4 * (size - 0.9382 * pitch) ** 2
        assert printed("rod-installation", "stress_area", size=size) == pytest.approx(area, rel=0.0025)


def test_the_steel_factors_follow_from_yield_and_strength():
    for grade, size, *_ in rows("steel-resistance"):
        for action in ("tension", "shear"):
            factor = cell("steel-grades", action, grade=grade, size=size).value
            assert factor == pytest.approx(steel_factor(action, grade, size), abs=0.007)


def test_steel_resistances():
    assert len(rows("steel-resistance")) == 4 * 8 + 9
    for grade, size, tension, shear in rows("steel-resistance"):
        assert tension == tenths(steel("tension", grade, size)[1]), (grade, size)
        assert shear == tenths(steel("shear", grade, size)[1]), (grade, size)


def test_reference_resistances_of_bond_and_cone():
    assert len(rows("basic-tension")) == 2 * len(BARS)
    for fastener, cracked, size, by_bond, by_cone in rows("basic-tension"):
        assert printed("concrete-partial-factors", "partial_factor", size=size) == gamma(size)
        assert by_cone == tenths(cone(fastener, size, cracked) / gamma(size))
        assert by_bond == (None if cracked and size < 12 else tenths(bond(fastener, size, cracked) / gamma(size)))


def test_critical_distances():
    for fastener, size, spacing, distance in rows("bond-critical-distances"):
        expected = min(20 * size * math.sqrt(tau(fastener, size, False) / 7.5), 3 * depth(fastener, size))
        assert [spacing, distance] == pytest.approx([expected, expected / 2], abs=0.501)


@pytest.mark.parametrize(("table", "cracked", "count"), [("single-uncracked", False, 41), ("single-cracked", True, 31)])
def test_a_single_anchor_takes_its_weakest_mode(table, cracked, count):
    assert len(rows(table)) == count
    for grade, size, n_rk, n_rd, n_allowed, v_rk, v_rd, v_allowed in rows(table):
        concrete = min(mode(fastener_of(grade), size, cracked) for mode in (bond, cone))
        pulled, sheared = (
            printed("steel-resistance", action, grade=grade, size=size) for action in ("tension", "shear")
        )
        assert n_rk == tenths(min(steel("tension", grade, size)[0], concrete)), (grade, size)
        assert n_rd == tenths(min(pulled, concrete / gamma(size))), (grade, size)
        assert (v_rk, v_rd) == (tenths(steel("shear", grade, size)[0]), sheared), (grade, size)
        assert [n_allowed, v_allowed] == pytest.approx([n_rd / 1.4, v_rd / 1.4], abs=0.086), (grade, size)


def test_the_seismic_tables_follow_from_the_factors_and_include_the_gap():
    assert len(rows("single-seismic")) == len(rows("steel-seismic")) == 39
    for grade, category, size, n_rk, n_rd, v_rk, v_rd in rows("single-seismic"):
        fastener, keys = fastener_of(grade), {"seismic_category": category, "size": size}
        by_bond = bond(fastener, size, True) * printed("bond-seismic", "factor", fastener=fastener, **keys)
        concrete = min(by_bond, 0.85 * cone(fastener, size, True))
        kept = 0.5 * printed("steel-seismic", "factor", grade=grade, **keys)
        # The factors are printed to two decimals.
        assert [n_rk, n_rd] == [tenths(concrete, rel=0.006), tenths(concrete / gamma(size), rel=0.006)]
        assert [v_rk, v_rd] == [tenths(kept * force, rel=0.007) for force in steel("shear", grade, size)]


def test_edge_resistances_follow_their_formula_or_are_overruled():
    cells = list(edge_cells())
    assert len(cells) == 346 + 28
    for fastener, size, c, found in cells:
        assert found.value == tenths(edge(fastener, size, c)), (fastener, size, c)
        assert bool(found.erratum) == (c >= 1500)


def test_the_overruled_edge_resistances_are_as_high_as_the_erratum_says():
    excess = [100 * (found.printed / found.value - 1) for *_, found in edge_cells() if found.erratum]
    assert [min(excess), max(excess)] == [tenths(0.6), tenths(4.1)]


def test_class_factors_follow_the_root_of_the_strength():
    for cube, factor in (*rows("cone-class"), *rows("edge-class")):
        assert factor == pytest.approx(math.sqrt(cube / 25), abs=0.005)
    for cube, factor in rows("bond-class"):
        assert factor == pytest.approx((cube / 25) ** 0.11, abs=0.005)


@pytest.mark.parametrize(("fastener", "size"), BARS)
def test_installation_data_agree(fastener, size):
    table, limits = f"{fastener}-installation", {"fastener": fastener, "size": size, "cored": False}
    assert printed(table, "min_spacing", size=size) == printed(table, "min_edge_distance", size=size) == 5 * size
    assert 2 <= printed(table, "drill_diameter", size=size) - size <= (5 if fastener == "rod" else 8)
    least = {8: 60, 10: 60, 12: 70, 14: 75, 16: 80, 20: 90}.get(size, 4 * size)
    assert printed("depth-limits", "min_embedment", **limits) == least < depth(fastener, size)
    assert printed("depth-limits", "max_embedment", **limits) == 12 * size
    if 10 <= size <= 25:
        cored = [printed("depth-limits", f"{end}_embedment", **limits | {"cored": True}) for end in ("min", "max")]
        assert cored == [least, 20 * size]


def test_fixture_holes_spanners_and_torques():
    columns = ("clearance_hole", "spanner", "torque")
    holes, spanners, torques = ([printed("rod-installation", c, size=size) for size in PITCH] for c in columns)
    assert holes == [size + (1 if size == 8 else 2 if size <= 24 else 3) for size in PITCH]
    assert spanners == [13, 17, 19, 24, 30, 36, 41, 46]
    assert all(a < b <= 2 * a for a, b in pairwise(torques))


def test_times_fall_with_warmth_and_damp_doubles_the_cure():
    for colder, warmer in pairwise(rows("times")):
        assert colder[0] < warmer[0]
        assert all(slow > quick for slow, quick in zip(colder[1:], warmer[1:], strict=True))
    assert all(wet == 2 * dry for *_, dry, wet in rows("times"))


def test_tension_displacements_are_linear_in_the_diameter():
    for _, cracked, size, short, long in rows("tension-displacement"):
        if cracked:
            assert (short, long) == (pytest.approx(0.0140 + 0.00145 * size, abs=0.0013), 0.21)
        else:
            assert long == pytest.approx(0.0087 + 0.00438 * size, abs=0.0007)
            assert short == pytest.approx(long / 4, abs=0.0007)


def test_shear_displacements_fall_with_size_and_grow_with_time():
    for thinner, thicker in pairwise(rows("shear-displacement")):
        if thinner[0] == thicker[0]:
            assert all(0 <= round(a - b, 2) <= 0.02 for a, b in zip(thinner[2:], thicker[2:], strict=True))
    assert all(1.2 < long / short < 1.7 for *_, short, long in rows("shear-displacement"))


def test_an_erratum_corrects_the_printed_cell():
    factor = cell("steel-grades", "shear", grade="rebar", size=20)
    assert (factor.printed, factor.value) == (2.1, 1.5)
    lost = cell("c2-displacement", "damage_limit_state", action="shear", size=12)
    assert (lost.printed, lost.value) == (0.02, None)
