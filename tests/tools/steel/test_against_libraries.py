"""The same cases worked by structuralcodes, norma-ntc and metku."""

import csv
from itertools import product
from pathlib import Path
from typing import get_args

import pytest
from pyntc.checks import steel as ntc
from structuralcodes.geometry.profiles import HE, IPE

from tools.steel import (
    steel_bolt,
    steel_bolt_slip,
    steel_given_section,
    steel_member,
    steel_plate,
    steel_section,
    steel_weld,
)
from tools.steel.members.section import Series, sizes_of

METKU = list(csv.DictReader(Path(__file__).with_name("metku.csv").read_text().splitlines()))
SECTIONS = [(series, size) for series in get_args(Series) for size in sizes_of(series)]
STRESS_AREAS = {12: 84.3, 14: 115, 16: 157, 18: 192, 20: 245, 22: 303, 24: 353, 27: 459, 30: 561, 36: 817}
GRADES = {"S235": (235, 360, 0.8), "S275": (275, 430, 0.85), "S355": (355, 510, 0.9), "S450": (440, 550, 1)}


def profile(series, size):
    return (IPE if series == "IPE" else HE)(f"{series}{size}")


def member(row, **arguments):
    return steel_member.calculate(
        {"series": row["series"], "size": int(row["size"]), "grade": row["grade"], **arguments}
    )


def same(expected, tolerance=1e-9):
    return pytest.approx(float(expected), rel=tolerance)


def test_every_section_is_compared():
    assert len(SECTIONS) == 90
    assert [(row["series"], int(row["size"])) for row in METKU] == SECTIONS


@pytest.mark.parametrize("series", get_args(Series))
def test_section_properties(series, figures):
    names = {"A": "A", "I_y": "Iy", "I_z": "Iz", "i_y": "iy", "i_z": "iz"}
    names |= {"W_el,y": "Wely", "W_el,z": "Welz", "W_pl,y": "Wply", "W_pl,z": "Wplz"}
    for size in sizes_of(series):
        ours = figures(
            steel_section({"series": series, "size": size, "ask": ["section_properties", "gyration_radius"]})
        )
        theirs = profile(series, size)
        for symbol, name in names.items():
            assert ours[symbol] == same(getattr(theirs, name), 1e-3), (size, symbol)


def test_classes():
    for row in METKU:
        found = [result.value for result in member(row, ask=["section_class"]).results]
        assert found == [int(row["bending_class"]), int(row["compression_class"])], row


def test_section_resistances(figures):
    for row in METKU:
        assert figures(member(row, ask=["bending_resistance"]))["bending_resistance"] == same(row["M_c,Rd"], 1e-3), row
        if row["grade"] == "S235":  # In stronger steel the deepest webs buckle in shear, and are declined.
            assert figures(member(row, ask=["shear_resistance"]))["shear_resistance"] == same(row["V_Rd"], 1e-3), row


def test_flexural_buckling(figures):
    for row in METKU:
        ours = figures(member(row, member="column", length=float(row["length"])))
        if row["compression_class"] == "4":  # metku takes the gross area.
            assert ours["N_b,y,Rd"] < float(row["N_b,y,Rd"]), row
        else:
            assert [ours["N_b,y,Rd"], ours["N_b,z,Rd"]] == [same(row["N_b,y,Rd"], 1e-3), same(row["N_b,z,Rd"], 1e-3)], (
                row
            )


@pytest.mark.parametrize(("shape", "column"), [("distributed", "q"), ("midspan_point", "P"), ("constant_moment", "M")])
def test_lateral_torsional_buckling(shape, column, figures):
    for row in METKU:
        ours = figures(member(row, length=float(row["length"]), load_shape=shape, moment=1))
        assert ours["M_b,Rd"] == same(row[f"M_b,Rd {column}"], 2e-2), row  # The torsion constants differ a little.


def test_buckling_with_bending(figures):
    for row in METKU:
        if int(row["compression_class"]) < 3:
            loads = {"compression": row["N_Ed"], "moment": row["M_y,Ed"], "minor_moment": row["M_z,Ed"]}
            ours = figures(member(row, length=float(row["length"]), **{k: float(v) for k, v in loads.items()}))
            assert max(ours["η_y"], ours["η_z"]) == same(row["6.3.3"], 2e-2), row


@pytest.mark.parametrize("n", [0.21, 0.35, 0.8])
def test_bending_with_axial_force(n, figures):
    theirs = profile("HEB", 240)
    a = (theirs.A - 2 * theirs.b * theirs.tf) / theirs.A
    major = ntc.steel_NM_resistance_y(n, a, ntc.steel_bending_resistance(theirs.Wply, 275, 1.05))
    minor = ntc.steel_NM_resistance_z(n, a, ntc.steel_bending_resistance(theirs.Wplz, 275, 1.05))
    compression = n * ntc.steel_compression_resistance(theirs.A, 275, 1.05) / 1000
    loads = {"compression": compression, "moment": 40, "minor_moment": 30, "section_only": True, "ntc": True}
    calculation = member({"series": "HEB", "size": 240, "grade": "S275"}, **loads)
    ours = figures(calculation)
    assert [ours["M_N,y,Rd"], ours["M_N,z,Rd"]] == [same(major / 1e6, 2e-3), same(minor / 1e6, 2e-3)]
    assert ours["η"] == same(n, 1e-3)
    assert calculation.checks[-1].utilisation == same(ntc.steel_biaxial_check(40e6, 30e6, major, minor, n)[1], 1e-2)


@pytest.mark.parametrize("curve", "ABCD")
def test_buckling_curves(curve, figures):
    for slenderness in (0.1, 0.2, 0.5, 1, 1.7, 3):
        ours = figures(steel_given_section({"slenderness": slenderness, "curve": curve}))
        theirs = ntc.steel_buckling_reduction(slenderness, ntc.steel_buckling_imperfection(curve))
        assert ours["buckling_factor"] == same(theirs)


@pytest.mark.parametrize("grade", GRADES)
def test_net_tension_welds_and_punching(grade, figures):
    fy, fu, correlation = GRADES[grade]
    tie = steel_plate({"grade": grade, "width": 120, "thickness": 10, "net_area": 980, "action": "tension"})
    theirs = ntc.steel_tension_resistance(1200, fy, 1, A_net=980, f_tk=fu, gamma_M2=1.25)
    assert figures(tie)["tensile_resistance"] == same(min(theirs) / 1000)
    weld = steel_weld({"grade": grade, "throat": 5})
    assert figures(weld)["F_w,Rd"] == same(ntc.weld_fillet_resistance(5, fu, correlation, 1.25))
    head = {"grade": grade, "size": 20, "thickness": 12, "head_diameter": 32, "ask": ["punching_resistance"]}
    assert figures(steel_bolt(head))["B_p,Rd"] == same(ntc.bolt_punching_resistance(32, 12, fu, 1.25) / 1000)


@pytest.mark.parametrize("bolt_class", ["4.6", "5.6", "6.8", "8.8", "10.9"])
def test_bolts(bolt_class, figures):
    strength = 100 * int(float(bolt_class))
    for size, area in STRESS_AREAS.items():
        ours = figures(steel_bolt({"size": size, "bolt_class": bolt_class}))
        assert ours["F_v,Rd"] == same(ntc.bolt_shear_resistance(strength, area, bolt_class, 1.25) / 1000)
        assert ours["F_t,Rd"] == same(ntc.bolt_tension_resistance(strength, area, 1.25) / 1000)


def test_slip(figures):
    for size, planes, tension in product((16, 24, 36), (1, 2), (0, 60)):
        bolt = {"size": size, "bolt_class": "10.9", "planes": planes, "slip_factor": 0.4, "tension": tension}
        preload = 0.7 * 1000 * STRESS_AREAS[size]
        theirs = ntc.bolt_friction_tension_resistance(planes, 0.4, preload, 1000 * tension, 1.25)
        assert figures(steel_bolt_slip(bolt))["F_s,Rd"] == same(theirs / 1000)
