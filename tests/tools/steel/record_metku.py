"""Writes metku.csv: what metku 0.1.35 (MIT) finds for each rolled section.

metku pins versions of rich and pytest that this project cannot use, so its results are kept instead of it.
To renew them: `pip install --no-deps metku==0.1.35`, then run this file. It needs numpy, scipy and matplotlib.
"""

import csv
from itertools import cycle
from pathlib import Path

from metku.eurocodes.en1993 import en1993_1_1 as code
from metku.sections.steel.ISection import HEA, HEB, HEM, IPE
from metku.structures.steel.steel_member import SteelMember

IPE_SIZES = [*range(80, 241, 20), 270, 300, 330, 360, *range(400, 601, 50)]
HE_SIZES = [*range(100, 361, 20), *range(400, 701, 50), 800, 900, 1000]
SECTIONS = [(IPE, size) for size in IPE_SIZES] + [(series, size) for series in (HEA, HEB, HEM) for size in HE_SIZES]
AXIAL, MAJOR, MINOR = 0.1, 0.4, 0.1
"""The share of each resistance that acts in the check of 6.3.3."""


def results(series, size, fy, length):
    section = series(size, fy=fy)
    member = SteelMember(section, 1000 * length)
    member.add_section(myed=1e12)  # It skips lateral-torsional buckling under a small moment.
    classes = [max(section.flange_class(), web) for web in (section.web_class_bend(), section.web_class_comp())]
    major, minor = (fy * modulus for modulus in (section.Wpl if classes[0] < 3 else section.Wel))
    critical = [member.mcrit([c1, c2, 0], za=section.h / 2) for c1, c2 in ((1.13, 0.45), (1.35, 0.63), (1, 0))]
    lateral = [member.LT_buckling_strength(moment, "general", MRd=major) for moment in critical]
    struts = member.buckling_strength()
    compression = AXIAL * min(struts)
    (ny, nz), (lambda_y, lambda_z) = (compression / strut for strut in struts), member.slenderness()
    kzz = code.kzz(nz, lambda_z, 1, profile="I")
    kzy = code.kzy(UN=nz, slend=lambda_z, susceptible_to_torsion=True)
    interaction = max(ny + code.kyy(ny, lambda_y) * MAJOR + code.kyz(kzz) * MINOR, nz + kzy * MAJOR + kzz * MINOR)
    figures = {
        "bending_class": classes[0],
        "compression_class": classes[1],
        "V_Rd": section.VRd / 1e3,
        "M_c,Rd": major / 1e6,
        "N_b,y,Rd": struts[0] / 1e3,
        "N_b,z,Rd": struts[1] / 1e3,
        **{f"M_b,Rd {shape}": moment / 1e6 for shape, moment in zip(("q", "P", "M"), lateral, strict=True)},
        "N_Ed": compression / 1e3,
        "M_y,Ed": MAJOR * lateral[2] / 1e6,
        "M_z,Ed": MINOR * minor / 1e6,
        "6.3.3": interaction,
    }
    case = {"series": series.__name__, "size": size, "grade": f"S{fy}", "length": length}
    return case | {name: f"{value:.5g}" for name, value in figures.items()}


if __name__ == "__main__":
    cases = zip(SECTIONS, cycle((235, 355, 275)), cycle((1.5, 3, 5, 8)))
    rows = [results(series, size, fy, length) for (series, size), fy, length in cases]
    with Path(__file__).with_name("metku.csv").open("w", newline="") as file:
        writer = csv.DictWriter(file, list(rows[0]), lineterminator="\n")
        writer.writeheader()
        writer.writerows(rows)
