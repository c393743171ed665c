"""The adhesive and reference tables against the formulas behind them, so that a typing slip fails."""

import math
from itertools import pairwise

import pytest

from knowledge.library import library

KGF = 9.80665
ADHESIVES = ["hy-200", "re-500", "re-100", "hvu2"]
PITCH = {8: 1.25, 10: 1.5, 12: 1.75, 16: 2, 20: 2.5, 24: 3, 27: 3, 30: 3.5}


def printed(name):
    table = library().tables[f"hilti-tw/{name}"]
    return [dict(zip([*table.keys, *table.columns], row, strict=True)) for row in table.rows]


def ruled(name, column, **keys):
    table = library().tables[f"hilti-tw/{name}"]
    (row,) = table.find(keys)
    return library().cell(table.id, row, column).value


def stress_area(size):
    return 0.7854 * (size - 0.9382 * PITCH[size]) ** 2


def rods(product):
    for row in printed(f"{product}-strengths"):
        if row["fastener"] == "rod":
            yield row, ruled(f"{product}-depths", "embedment", fastener="rod", size=row["size"])


def breakout(depth, cracked):
    """ACI 318 concrete breakout in kgf, with φ = 0.65."""
    return 0.65 * (7.1 if cracked else 10) * math.sqrt(210 * KGF / 100) * depth**1.5 / KGF


@pytest.mark.parametrize("product", ADHESIVES)
def test_no_rod_outpulls_its_cone_or_its_steel(product):
    for row, depth in rods(product):
        steel = 0.65 * stress_area(row["size"]) * (500 if row["grade"] == "5.8" else 700) / KGF
        assert row["tension_resistance"] <= 1.015 * min(steel, breakout(depth, row["cracked"])), row


@pytest.mark.parametrize("product", ["hy-200", "re-500", "hvu2"])
def test_large_rods_pull_out_a_cone(product):
    for row, depth in rods(product):
        if row["size"] >= (27 if row["cracked"] else 16):
            assert row["tension_resistance"] == pytest.approx(breakout(depth, row["cracked"]), rel=0.012), row


@pytest.mark.parametrize("product", ADHESIVES)
def test_shear_is_the_steel_or_pry_out(product):
    for row, _ in rods(product):
        size = row["size"]
        strength = 700 if row["grade"] == "stainless" and size <= 24 else 500
        steel = 0.6 * (0.5 if size == 10 else 0.6) * stress_area(size) * strength / KGF
        if (product, row["grade"], row["cracked"]) == ("re-100", "stainless", True) and size in (16, 20, 24):
            assert row["shear_resistance"] == pytest.approx(2 * 0.7 / 0.55 * row["tension_resistance"], rel=0.002)
        else:
            assert row["shear_resistance"] == pytest.approx(steel, rel=0.01), row


@pytest.mark.parametrize("product", ADHESIVES)
def test_tension_grows_with_size_and_falls_with_cracks(product):
    tension = {(row["grade"], row["cracked"], row["size"]): row["tension_resistance"] for row, _ in rods(product)}
    for (grade, cracked, size), load in tension.items():
        assert load <= tension[grade, False, size]
        assert load <= tension["stainless", cracked, size]
    for low, high in pairwise(sorted(tension)):
        if low[:2] == high[:2] and (product, *high) != ("hvu2", "stainless", False, 10):
            assert tension[low] < tension[high]


def test_the_erratum_keeps_cracked_inserts_from_outranking_uncracked():
    for size in (10, 12, 16, 20):
        cracked, uncracked = ({"fastener": "insert", "size": size, "cracked": state} for state in (True, False))
        assert ruled("hy-200-strengths", "tension_resistance", **cracked) is None
        shears = {ruled("hy-200-strengths", "shear_resistance", **keys) for keys in (cracked, uncracked)}
        assert len(shears) == 1
        depth = ruled("hy-200-depths", "embedment", fastener="insert", size=size)
        assert depth == ruled("his-n-inserts", "embedment", size=size)


@pytest.mark.parametrize("name", [*(f"{product}-rods" for product in ADHESIVES), "hit-z-rods", "his-n-inserts"])
def test_installation_figures_grow_with_size(name):
    rows = printed(name)
    for smaller, larger in pairwise(rows):
        assert all(smaller[column] <= larger[column] for column in smaller), larger
    for row in rows:
        assert 1 <= row["drill_diameter"] - row.get("outer_diameter", row["size"]) <= 5
        assert row["size"] < row.get("preset_hole", math.inf) <= row.get("through_hole", math.inf)


@pytest.mark.parametrize("product", ["re-500", "re-100"])
def test_epoxy_limits_are_multiples_of_the_diameter(product):
    for row in printed(f"{product}-rods"):
        assert (row["max_embedment"], row["min_edge_distance"]) == (20 * row["size"], 5 * row["size"])


@pytest.mark.parametrize("product", [*ADHESIVES, "hit-z"])
def test_warmth_never_slows_a_resin(product):
    for cold, warm in pairwise(printed(f"{product}-times")):
        assert cold["warmest"] < warm["coldest"]
        assert all(warm[time] <= cold[time] for time in cold.keys() - {"coldest", "warmest"})


def test_steel_allowables_are_a_third_and_a_sixth_of_fu():
    ksi = {"5.8": 72.5, "astm_a36": 58, "A307": 60, "astm_b7": 125, "astm_f593": 100, "hit_z": 94.2}
    diameters = {10: 9.525, 12: 12, 16: 15.875, 20: 19.05}
    for grade in ksi:
        for size, diameter in diameters.items():
            strength = (85 if (grade, size) == ("astm_f593", 20) else ksi[grade]) * 6.8948
            breaking = strength * math.pi * diameter**2 / 4 / KGF
            for column, share in (("steel_allowable_tension", 0.33), ("steel_allowable_shear", 0.17)):
                load = ruled("rod-steel-allowables", column, grade=grade, size=size)
                assert load == pytest.approx(share * breaking, rel=0.005), (grade, size)
    for row in printed("rebar-steel-allowables"):
        breaking = 90_000 * ruled("rebar-imperial", "bar_area", bar_number=row["bar_number"]) * 0.45359
        assert row["rebar_allowable_tension"] == pytest.approx(0.33 * breaking, rel=0.005)
        assert row["rebar_allowable_shear"] == pytest.approx(0.17 * breaking, rel=0.005)


def test_threads_follow_their_footnotes():
    for row in printed("metric-threads"):
        assert row["thread_pitch"] == PITCH[row["size"]]
        assert row["stress_area"] == pytest.approx(stress_area(row["size"]), rel=0.003)
        assert row["nominal_area"] == pytest.approx(math.pi * row["size"] ** 2 / 4, abs=0.06)
        assert row["minor_diameter"] == pytest.approx(row["size"] - 1.1 * row["thread_pitch"], abs=0.02)
    for row in printed("unc-threads"):
        major, turns = row["inch_size"], row["threads_per_inch"]
        assert row["stress_area"] == pytest.approx(0.7854 * (major - 0.9743 / turns) ** 2, abs=1e-4)
        assert row["minor_area"] == pytest.approx(0.7854 * (major - 1.3 / turns) ** 2, abs=1e-4)
        assert row["nominal_area"] == pytest.approx(0.7854 * major**2, abs=1e-4)


def test_metric_bars_are_the_inch_bars_converted():
    for inch, metric in zip(printed("rebar-imperial"), printed("rebar-metric"), strict=True):
        assert metric["bar_weight"] == pytest.approx(1.48816 * inch["pounds_per_foot"], rel=0.002)
        assert metric["bar_diameter"] == pytest.approx(25.4 * inch["bar_diameter"], abs=0.06)
        assert metric["bar_area"] == pytest.approx(645.16 * inch["bar_area"], abs=1.1)
        assert metric["bar_perimeter"] == pytest.approx(math.pi * 25.4 * inch["bar_diameter"], abs=0.15)


def test_steel_strengths_agree_in_both_units_once_corrected():
    table = library().tables["hilti-tw/steel-properties"]
    for number, row in enumerate(printed("steel-properties")):
        for kind in ("yield", "ultimate"):
            if row[f"{kind}_ksi"]:
                strength = library().cell(table.id, number, f"{kind}_strength").value
                assert strength == pytest.approx(6.8948 * row[f"{kind}_ksi"], abs=2.7), row


def test_fractile_factors_give_90_percent_confidence():
    """P(z + 1.645·√n ≤ k·√n·s) is the normal distribution integrated over the sample deviation's."""
    step = 0.005
    for count, k in library().tables["sitecalc/fractile-factors"].rows:
        half = (count - 1) / 2
        confidence = sum(
            math.exp(math.log(2) + half * math.log(half) - math.lgamma(half) + (count - 2) * math.log(s) - half * s * s)
            * (1 + math.erf(math.sqrt(count / 2) * (k * s - 1.64485)))
            / 2
            * step
            for s in (step * (i + 0.5) for i in range(800))
        )
        assert confidence == pytest.approx(0.9, abs=5e-4), count
