"""The roof guide's tables against geometry, each other and EN 338, so that a slip in typing them fails."""

import math

import pytest

from knowledge.library import library
from tools.roofs.properties import timber_properties


def rows(name):
    return library().tables[f"roof-book/{name}"].rows


@pytest.mark.parametrize("table", ["area-factors", "cornice"])
def test_each_angle_is_its_slopes(table):
    for slope, angle, _ in rows(table):
        assert angle == pytest.approx(math.degrees(math.atan(slope / 100)), abs=0.07)


def test_area_factors_are_secants():
    for slope, _, factor in rows("area-factors"):
        assert factor == round(math.hypot(1, slope / 100), 2)


def test_the_cornice_dimension_is_one_length_over_the_sine():
    for _, angle, z in rows("cornice"):
        assert z * math.sin(math.radians(angle)) == pytest.approx(56.2, abs=0.55)


def test_strengths_follow_from_the_class_as_in_en_338():
    for grade, bending, tension, compression, *_ in rows("timber-grades"):
        assert (grade, tension, compression) == (f"C{bending}", round(0.6 * bending), round(5 * bending**0.45))


def test_the_calculated_sizes_are_the_printed_ones():
    for species, width, depth, *printed in rows("rafter-sizes"):
        for planed, size in ((False, printed[:2]), (True, printed[2:])):
            if None not in size:
                timber = {"species": species, "nominal_width": width, "nominal_depth": depth, "planed": planed}
                assert [r.value for r in timber_properties({**timber, "ask": ["actual_size"]}).results] == size


def test_a_nails_shear_and_diameter_grow_with_its_length():
    for length, diameter, shear in rows("nails"):
        assert shear == pytest.approx(5 * length, rel=0.11)
        assert diameter == pytest.approx(0.47 + 0.375 * length, abs=0.09)


@pytest.mark.parametrize("table", ["screws", "anchors"])
def test_a_larger_fastener_or_thicker_sheet_is_never_weaker(table):
    for column in list(zip(*rows(table), strict=True))[1:]:
        assert list(column) == sorted(column)


def test_a_profiles_code_gives_its_depth_and_thickness():
    for code, depth, _, thickness, _ in rows("steel-profiles"):
        assert code[3:] == f"{depth}X{thickness:.1f}A"


def test_the_list_of_stock_sizes_is_the_tables():
    for text in library().clauses["roof-book/stock-sizes"].text.values():
        assert [size for size in rows("larger-sizes") if "{}x{}".format(*size) not in text] == []
