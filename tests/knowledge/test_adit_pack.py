"""The Adit pack against its own formulas and against itself, so that a typing slip fails."""

import math

import pytest

from knowledge.library import library

SIZES = (6, 8, 10, 12, 16)
VARIANTS = ("adit_hi_ca", "adit_hi_to", "adit_hi_ci", "adit_hi_ar", "adit_hi_ga")
MADE = [(product, size) for product in VARIANTS for size in SIZES if product != "adit_hi_ci" or size <= 10]


def cell(table, column, **keys):
    name = f"adit-hi/{table}"
    return library().cell(name, library().tables[name].find(keys)[0], column)


def printed(table, column, **keys):
    return cell(table, column, **keys).printed


def data(column, size):
    return printed("installation", column, size=size)


def grid(table):
    rows = library().tables[f"adit-hi/{table}"].rows
    return [(at, size, value) for at, *values in rows for size, value in zip(SIZES, values, strict=True) if value]


def test_spacing_factors_follow_their_formula():
    for spacing, size, factor in grid("spacing-factors"):
        assert factor == pytest.approx(min(1, 0.5 + spacing / (6 * data("embedment", size))), abs=0.0051)


def test_edge_factors_follow_their_formula():
    for edge, size, factor in grid("edge-factors"):
        assert factor == pytest.approx(min(1, 0.5 + edge / (3 * data("embedment", size))), abs=0.0051)


def test_edge_strengths_follow_their_formula_with_the_drill_diameter():
    for c, size, strength in grid("edge-strengths"):
        d, h = data("drill_diameter", size), data("embedment", size)
        expected = 2.4 * d ** (0.1 * (h / c) ** 0.5) * h ** (0.1 * (d / c) ** 0.2) * 5 * c**1.5 / 1500
        assert strength == pytest.approx(expected, abs=0.0051)


def test_angle_factors_fit_0_4():
    for angle, factor in library().tables["adit-hi/angle-factors"].rows:
        along, across = math.cos(math.radians(angle)), math.sin(math.radians(angle))
        assert factor == pytest.approx(1 / math.hypot(along, 0.4 * across), abs=0.0051)


@pytest.mark.parametrize("table", ["tension-concrete-factors", "shear-concrete-factors"])
def test_concrete_factors_follow_their_formula_once_corrected(table):
    for strength in library().tables[f"adit-hi/{table}"].options("concrete_cube"):
        factor = cell(table, "factor", concrete_cube=strength)
        assert factor.value == pytest.approx(math.sqrt(strength / 25), abs=0.0051)
        assert (factor.erratum is not None) == (factor.printed > factor.value)


@pytest.mark.parametrize("size", SIZES)
def test_cone_and_steel_follow_from_the_ultimate_loads(size):
    loads = {"product": "adit_hi_ca", "size": size}
    cone = 10.1 * 5 * data("embedment", size) ** 1.5 / 1000
    assert printed("tension-loads", "cone_failure", **loads) == pytest.approx(cone, abs=0.06)
    assert printed("cone-strengths", "cone_failure", size=size) == pytest.approx(cone / 1.8, abs=0.06)
    steel = printed("tension-loads", "steel_failure", **loads)
    assert printed("steel-tension-strengths", "steel_failure", size=size) == pytest.approx(steel / 1.5, abs=0.06)
    assert printed("steel-shear-strengths", "steel_failure", size=size) == printed("shear-loads", "design", **loads)


@pytest.mark.parametrize(("product", "size"), MADE)
def test_tension_rows_step_down_by_their_safety_factors(product, size):
    ultimate, design, allowable = (
        printed("tension-loads", column, product=product, size=size)
        for column in ("pull_out_failure", "design", "allowable")
    )
    factor = 1.8 if product == "adit_hi_ci" or (product, size) == ("adit_hi_ar", 16) else 1.5
    assert design == pytest.approx(ultimate / factor, abs=0.06)
    assert allowable == pytest.approx(design / 1.4, abs=0.08)
    assert cell("pull-out-strengths", "pull_out_failure", product=product, size=size).value == design


def test_shear_rows_step_down_by_their_safety_factors():
    odd_ones = {33.7: 1.33, 7.0: 1.56, 12.8: 1.56}
    for _, _, ultimate, design, allowable in library().tables["adit-hi/shear-loads"].rows:
        assert design == pytest.approx(ultimate / odd_ones.get(ultimate, 1.5), abs=0.06)
        assert allowable == pytest.approx(design / 1.4, abs=0.08)


@pytest.mark.parametrize("size", SIZES)
def test_installation_data_agree_with_each_other(size):
    embedment = data("embedment", size)
    assert data("critical_spacing", size) == 3 * embedment
    assert 0 < data("critical_edge_distance", size) - 1.5 * embedment <= 5
    assert data("min_edge_distance", size) == data("min_spacing", size) == pytest.approx(1.18 * embedment, abs=1.6)
    assert data("min_thickness", size) == pytest.approx(max(100, 2 * embedment), abs=10)
    assert data("clearance_hole", size) == printed("clearance-holes", "clearance_hole", size=size)
    assert data("drill_diameter", size) == data("shield_diameter", size)
    assert embedment < data("nominal_embedment", size) < printed("catalogue", "hole_depth", size=size)


@pytest.mark.parametrize(("product", "size"), MADE)
def test_every_variant_has_its_code_and_the_common_dimensions(product, size):
    def own(column):
        return printed("catalogue", column, product=product, size=size)

    suffix = printed("catalogue", "catalogue_number", size=size)[-2:]
    assert own("catalogue_number") == f"AHI{product[-2:].upper()}{size:02}{suffix}"
    assert own("thread_diameter") == size
    assert own("spanner") == {6: 10, 8: 13, 10: 17, 12: 19, 16: 24}[size]
    assert own("hole_depth") == printed("catalogue", "hole_depth", size=size)
    assert (own("bolt_length"), own("shield_diameter")) == (data("bolt_length", size), data("drill_diameter", size))


@pytest.mark.parametrize(
    ("table", "column"),
    [
        ("installation", "torque"),
        ("washers", "washer_diameter"),
        ("washers", "washer_thickness"),
        ("eyes", "eye_diameter"),
        ("hooks", "hook_gap"),
    ],
)
def test_dimensions_grow_with_the_size(table, column):
    values = [printed(table, column, size=size) for size in SIZES]
    assert values == sorted(values)


def test_clearance_holes_leave_one_to_three_millimetres():
    for size, hole in library().tables["adit-hi/clearance-holes"].rows:
        assert hole - size == (1 if size <= 8 else 2 if size <= 24 else 3)
