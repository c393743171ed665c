"""The bending check in blue-prints. Run by an interpreter that has it, this prints its median time in seconds."""

import statistics
import sys
import time

from blueprints.checks import CheckStrengthBendingClass12
from blueprints.materials.steel import SteelMaterial, SteelStrengthClass
from blueprints.structural_sections.steel.standard_profiles.heb import HEB
from blueprints.structural_sections.steel.steel_cross_section import SteelCrossSection


def seconds_for(size: str) -> float:
    started = time.perf_counter()
    profile, material = getattr(HEB, f"HEB{size}"), SteelMaterial(steel_class=SteelStrengthClass.S355)
    section = SteelCrossSection(profile=profile, material=material)
    check = CheckStrengthBendingClass12(section, 100)
    check.result()
    check.report().to_latex()
    return time.perf_counter() - started


print(statistics.median(map(seconds_for, sys.argv[1:])))
