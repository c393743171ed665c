"""The mechanical anchors' tables against the formulas behind them and each other, so that a typing slip fails."""

import math
from itertools import pairwise, product

import pytest

from knowledge.lexicon.concepts import NEGATIVE, Cue, concepts
from knowledge.library import library

KGF = 9.80665
ACTIONS = ("tension", "shear")


def ruled(name):
    """The rows as the tools read them, with errata applied, and one for each product of a shared row."""
    table = library().tables[f"hilti-tw/{name}"]
    for number, row in enumerate(table.rows):
        cells = {column: library().cell(table.id, number, column).value for column in table.columns}
        for keys in product(*(key if isinstance(key, list | tuple) else [key] for key in row[: len(table.keys)])):
            yield dict(zip(table.keys, keys, strict=True)) | cells


def beside(row, name, **other):
    """The row of a table that has this row's keys."""
    table = library().tables[f"hilti-tw/{name}"]
    (number,) = table.find({key: value for key, value in (row | other).items() if key in table.keys})
    return {column: library().cell(table.id, number, column).value for column in table.columns}


def eta_cone(depth, k):
    """EN 1992-4's design cone resistance in C20/25, in kN."""
    return k * math.sqrt(20) * depth**1.5 / 1.5 / 1000


def aci_cone(depth, k):
    """ACI 318's breakout in kgf, at 2900 psi, with φ = 0.65 and k in inch-pound units."""
    return 0.65 * k * math.sqrt(2900) * (depth / 25.4) ** 1.5 * 4.44822 / KGF


@pytest.mark.parametrize("name", ["hda-aci", "hsl4-aci", "hsl3r-aci", "hst4-aci", "hst4-eta", "hus4-eta"])
def test_cracks_never_add_strength(name):
    for row, action in product(ruled(name), ACTIONS):
        assert row[action] <= beside(row, name, cracked=False)[action], row


@pytest.mark.parametrize("name", ["hst4-aci", "hst4-eta", "hst4-fire", "hsa-eta", "hus4-eta"])
def test_depth_never_costs_strength(name):
    for (shallow, deep), action in product(pairwise(sorted(ruled(name), key=by_variant)), ACTIONS):
        if by_variant(shallow)[0] == by_variant(deep)[0]:
            assert shallow[action] <= deep[action] * 1.003, deep  # HSA M20 prints 68.6 and then 68.4.


def by_variant(row):
    return str([row.get(key) for key in ("product", "cracked", "size", "fire_duration")]), row["embedment"]


@pytest.mark.parametrize("name", ["hda-aci", "hsl4-aci", "hsl3r-aci"])
def test_a_larger_size_is_stronger(name):
    for (small, large), action in product(pairwise(ruled(name)), ACTIONS):
        if small["size"] < large["size"]:
            assert 1.15 < large[action] / small[action] < 3.2, large


def test_hsl4_is_the_aci_cone_and_its_pry_out():
    for row in ruled("hsl4-aci"):
        cone = aci_cone(row["embedment"], 24)
        if row["size"] >= 12:
            assert row["tension"] == pytest.approx(cone, rel=0.005)
        if row["size"] >= 16:
            assert row["shear"] == pytest.approx(2 * cone * 0.7 / 0.65, rel=0.005)


@pytest.mark.parametrize("name", ["hda-aci", "hsl3r-aci", "hst4-aci"])
def test_no_aci_tension_exceeds_the_strongest_cone(name):
    for row in ruled(name):
        assert 0.2 < row["tension"] / aci_cone(row["embedment"], 30) < 1.01, row


def test_hda_variants_differ_only_in_shear():
    for row in ruled("hda-aci"):
        assert row["tension"] == beside(row, "hda-aci", product="hda_p")["tension"]
        assert row["shear"] == beside(row, "hda-aci", cracked=False)["shear"]


def test_hsa_tension_is_the_cone_until_it_pulls_out():
    for row in ruled("hsa-eta"):
        cone = eta_cone(row["embedment"], 11)
        if row["size"] == 6 or row["embedment"] / row["size"] > 7:
            assert row["tension"] < cone
        else:
            assert row["tension"] == pytest.approx(cone, abs=0.06)
        assert row["tension"] == beside(row, "hsa-eta", product="hsa")["tension"]


def test_hkd_tension_is_the_cone():
    for row in ruled("hkd-eta"):
        if (row["size"], row["embedment"]) != (8, 40):
            assert row["tension"] == pytest.approx(eta_cone(row["embedment"], 11), abs=0.06)


def test_hst4_tension_is_the_cone_at_the_least_depth():
    factors = {("hst4", 10): 11.8, ("hst4_r", 10): 12.7}
    for row in ruled("hst4-eta"):
        if (row["size"], row["embedment"]) in {(8, 30), (10, 30), (12, 40), (12, 70), (16, 65), (16, 85), (20, 101)}:
            cracked, uncracked = (7.7, 11) if row["size"] in (8, 20) else (8.9, 12.7)
            k = cracked if row["cracked"] else factors.get((row["product"], row["size"]), uncracked)
            assert row["tension"] == pytest.approx(eta_cone(row["embedment"], k), abs=0.06), row


def test_hus4_cracked_tension_is_seven_tenths():
    for row in ruled("hus4-eta"):
        if row["cracked"]:
            assert row["tension"] / beside(row, "hus4-eta", cracked=False)["tension"] == pytest.approx(0.7, abs=0.045)


def test_recommended_loads_are_design_over_1_4():
    for row, action in product(ruled("hst4-recommended"), ACTIONS):
        assert row[action] == pytest.approx(beside(row, "hst4-eta")[action] / 1.4, abs=0.1), row


@pytest.mark.parametrize("action", ACTIONS)
def test_c2_is_at_most_c1_and_c1_at_most_static(action):
    name = f"hst4-seismic-{action}"
    for row in ruled(name):
        static = beside(row, "hst4-eta", cracked=True)[action]
        assert 0.25 * static < row[action] <= beside(row, name, seismic_category="C1")[action] <= static, row


def test_an_open_gap_halves_seismic_shear():
    for row in ruled("hst4-seismic-shear"):
        half = beside(row, "hst4-seismic-shear", filling_set=True)["shear"] / 2
        if not row["filling_set"]:
            assert row["shear"] < half if row["size"] == 20 else row["shear"] == pytest.approx(half, abs=0.11), row


def test_a_longer_fire_leaves_less_and_stainless_keeps_more():
    for row, action in product(ruled("hst4-fire"), ACTIONS):
        shorter = beside(row, "hst4-fire", fire_duration=max(30, row["fire_duration"] - 30))[action]
        assert 0.5 * shorter < row[action] <= shorter < beside(row, "hst4-eta", cracked=True)[action], row
        assert row[action] <= beside(row, "hst4-fire", product="hst4_r")[action], row


def test_hst4_holes_follow_the_printed_formulas():
    beyond_cone, below_anchor = {8: 6, 10: 8, 12: 9, 16: 12, 20: 15}, {8: 3, 10: 4, 12: 4, 16: 6, 20: 8}
    for row in ruled("hst4-depths"):
        nominal = row["embedment"] + beyond_cone[row["size"]]
        cleaned = nominal + below_anchor[row["size"]]
        assert (row["nominal_embedment"], row["cleaned_hole_depth"]) == (nominal, cleaned)
        assert (row["hole_depth"], row["cored_hole_depth"]) == (nominal + 20, nominal + 10)
        assert row["hollow_bit_hole_depth"] == (cleaned if row["size"] > 8 else None)


def test_hst4_thickness_follows_the_printed_formula():
    for row in ruled("hst4-minima"):
        allowed = beside(row, "hst4-allowances")
        hole = beside(row, "hst4-depths")["hole_depth" if row["dusty"] else "cleaned_hole_depth"]
        by_depth = 160 + row["embedment"] - 101 if row["size"] == 20 else 1.5 * row["embedment"]
        formula = max(allowed["thickness_floor"], by_depth, hole + allowed["concrete_below_hole"])
        assert 0 <= row["min_thickness"] - formula <= 6, row


def test_hst4_may_stand_closer_in_cracked_or_thicker_concrete():
    for row, column in product(ruled("hst4-minima"), ("spacing_at_min_edge", "edge_at_min_spacing")):
        variant = row | {"product": row["product"] or "hst4"}
        assert row[column] <= beside(variant, "hst4-minima", cracked=False)[column], row
        assert row[column] <= beside(variant, "hst4-minima", dusty=False)[column], row


@pytest.mark.parametrize("name", ["hst4-critical", "hsa-critical", "hkd-critical"])
def test_critical_distances_are_multiples_of_the_depth(name):
    for row in ruled(name):
        rounding = 2.5 if row["embedment"] == 25 else 0.5
        assert row["critical_edge_distance"] == pytest.approx(1.5 * row["embedment"], abs=rounding)
        assert row["critical_spacing"] == pytest.approx(3 * row["embedment"], abs=2 * rounding)
        assert row["splitting_spacing"] == pytest.approx(2 * row["splitting_edge_distance"], abs=1)


@pytest.mark.parametrize("name", ["hsl4-minima", "hsl3r-minima", "hst4-minima", "hkd-minima"])
def test_each_least_distance_asks_more_of_the_other(name):
    for row in ruled(name):
        assert row["min_edge_distance"] <= row["edge_at_min_spacing"]
        assert row["min_spacing"] <= row["spacing_at_min_edge"]


def test_hsl4_condition_a_is_twice_the_depth_and_the_more_lenient():
    for row in ruled("hsl4-depths"):
        thick, thin = (beside(row, "hsl4-minima", condition=condition) for condition in "AB")
        assert thick.pop("min_thickness") == 2 * row["embedment"] > thin["min_thickness"]
        assert thin["splitting_edge_distance"] == 2.5 * row["embedment"]
        assert all(distance <= thin[column] for column, distance in thick.items())


def test_holes_are_the_anchor_and_an_allowance():
    for row in ruled("hsa-depths"):
        assert row["nominal_embedment"] - row["embedment"] == {6: 7, 8: 9, 10: 10, 12: 14, 16: 12, 20: 15}[row["size"]]
        assert row["hole_depth"] - row["nominal_embedment"] == (5 if row["size"] <= 10 else 8)
    for row in ruled("hus4-depths"):
        assert row["cleaned_hole_depth"] == row["embedment"] + 10
        assert row["hole_depth"] == (row["cleaned_hole_depth"] + 2 * row["size"] if row["size"] < 16 else None)
    for row in (*ruled("hkd-depths"), *ruled("hda-depths")):
        assert 1.06 < row["hole_depth"] / row["embedment"] <= 1.1
    assert list(ruled("hsl3r-depths")) == list(ruled("hsl4-depths"))[:5]


@pytest.mark.parametrize("family", ["hda", "hsl4", "hsl3r", "hst4", "hsa", "hkd", "hus4"])
def test_setting_data_grow_with_the_size(family):
    rows = sorted(ruled(f"{family}-setting"), key=lambda row: (str(row["product"]), row["size"]))
    for small, large in pairwise(rows):
        for column in ("drill_diameter", "clearance_hole", "torque", "spanner"):
            if small["product"] == large["product"] and small[column] and large[column]:
                assert 1 < large[column] / small[column] <= (3 if column == "torque" else 1.5), large
    for row in rows:
        assert row["size"] <= row["drill_diameter"] <= 2 * row["size"]
        if family in ("hst4", "hsa", "hus4"):
            assert row["drill_diameter"] == row["size"]


def test_a_redundant_hkd_holds_less_than_a_lone_one_in_sound_concrete():
    for row in ruled("hkd-redundant"):
        assert 0.3 < row["resistance"] / eta_cone(row["embedment"], 11) < 0.7, row


def test_bending_resistance_follows_from_the_section():
    for row in ruled("hus4-steel"):
        assert row["characteristic_bending"] == pytest.approx(
            1.2e-3 * row["section_modulus"] * row["ultimate_strength"], rel=0.01
        )
    for row in ruled("hsa-steel"):
        assert row["section_modulus"] == pytest.approx(row["stress_area"] ** 1.5 / (4 * math.sqrt(math.pi)), rel=0.01)


def test_a_clause_is_asked_for_in_concepts_that_exist():
    cues = [Cue.parse(cue) for clause in library().clauses.values() for cue in clause.asked_by]
    named = {name.removeprefix(NEGATIVE) for cue in cues for name in (*cue.atoms, *cue.unless)}
    assert {name for name in named if name not in concepts()} == set()
