import pytest

from tools.core.refusals import MissingInput, Refusal
from tools.roofs.covering import roof_slope
from tools.roofs.tiles import roof_area, tile_tying
from tools.roofs.tolerances import roof_tolerance


@pytest.mark.parametrize(
    ("roof", "least"),
    [
        ({"covering": "clay_tile"}, 40),
        ({"covering": "concrete_tile"}, 35),
        ({"covering": "steel_tile"}, 15),
        ({"covering": "clay_tile", "plywood_deck": True, "sealed": True}, 20),
        ({"covering": "clay_tile", "plywood_deck": True, "sealed": False}, 40),
        ({"covering": "steel_tile", "plywood_deck": True, "sealed": True}, 15),
    ],
)
def test_minimum_slopes(roof, least):
    verdicts = [roof_slope({**roof, "slope": slope, "ask": ["min_slope"]}).verdict for slope in (least, least - 0.5)]
    assert verdicts == ["pass", "fail"]


def test_the_books_own_angle_for_a_slope_meets_it():
    clay = {"covering": "clay_tile", "ask": ["min_slope"]}
    assert [roof_slope({**clay, "pitch": pitch}).verdict for pitch in (21.8, 21.7)] == ["pass", "fail"]


@pytest.mark.parametrize(
    ("given", "others"), [({"slope": 100}, [45]), ({"pitch": 45}, [100]), ({"rise": 3, "run": 4}, [75, 36.87])]
)
def test_a_slope_in_its_other_measures(given, others):
    results = roof_slope({**given, "ask": ["slope_conversion"]}).results
    assert [result.value for result in results] == pytest.approx(others, rel=1e-4)


def test_a_deck_is_not_taken_to_be_waterproofed():
    with pytest.raises(MissingInput, match="sealed"):
        roof_slope({"covering": "clay_tile", "plywood_deck": True, "ask": ["min_slope"]})


def test_the_cornice_is_given_at_listed_slopes_only():
    assert roof_slope({"pitch": 26.5, "ask": ["cornice_z"]}).results[0].value == 126
    with pytest.raises(Refusal) as refusal:
        roof_slope({"slope": 55, "ask": ["cornice_z"]})
    assert [row.value for row in refusal.value.note.details["nearest"]] == [50, 60]


@pytest.mark.parametrize(
    ("roof", "name", "value"),
    [
        ({"plan_area": 100, "slope": 50}, "sloped_area", 112),
        ({"plan_area": 100, "slope": 75}, "sloped_area", 125),
        ({"plan_length": 9, "plan_width": 7, "overhang": 0.5, "pitch": 60}, "sloped_area", 160),
        ({"plan_area": 101, "slope": 40, "tiles_per_m2": 13}, "tiles_to_order", 1419),
        ({"plan_area": 100, "slope": 75, "tiles_per_m2": 10, "waste": 4}, "tiles_to_order", 1300),
    ],
)
def test_areas_and_tiles(figures, roof, name, value):
    assert figures(roof_area({**roof, "ask": [name]}))[name] == pytest.approx(value)


@pytest.mark.parametrize(
    ("exposure", "tied"),
    [("open_building", 1205), ("accelerated_wind", 703), ("ordinary_site", 452), ("sheltered_site", 301)],
)
def test_the_perimeter_is_tied_whole_and_the_rest_by_exposure(exposure, tied):
    assert tile_tying({"exposure": exposure, "tile_count": 1205, "perimeter_tile_count": 200}).results[0].value == tied


def test_a_perimeter_larger_than_the_roof_is_refused():
    with pytest.raises(Refusal, match="perimeter_exceeds_all"):
        tile_tying({"exposure": "ordinary_site", "tile_count": 100, "perimeter_tile_count": 200})


@pytest.mark.parametrize(
    ("measured", "passing", "failing"),
    [
        ({"limit": "plumb", "truss_height": 2}, 9.9, 10),
        ({"limit": "flatness", "span": 4}, 20, 20.1),
        ({"limit": "flatness", "straightedge": 3}, 15, 15.1),
        ({"limit": "deflection", "span": 6}, 20, 20.1),
        ({"limit": "deflection", "span": 6, "span_ratio": 200}, 30, 30.1),
    ],
)
def test_tolerances(measured, passing, failing):
    assert [roof_tolerance({**measured, "deviation": d}).verdict for d in (passing, failing)] == ["pass", "fail"]


def test_a_short_straightedge_is_refused():
    with pytest.raises(Refusal, match="straightedge_too_short"):
        roof_tolerance({"limit": "flatness", "straightedge": 2, "deviation": 3})
