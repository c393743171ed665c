"""Hilti adhesive anchors, and the design methods and reference data of the same manual."""

from tools.anchors.hilti_adhesive.bending import anchor_bolt_bending
from tools.anchors.hilti_adhesive.block import hilti_grouted_block
from tools.anchors.hilti_adhesive.check import hilti_adhesive_check
from tools.anchors.hilti_adhesive.chemicals import hilti_chemical_resistance
from tools.anchors.hilti_adhesive.own_values import anchor_own_values
from tools.anchors.hilti_adhesive.pull_tests import anchor_pull_tests
from tools.anchors.hilti_adhesive.reference import convert_units, rebar_dimensions, thread_dimensions
from tools.anchors.hilti_adhesive.setting import hilti_adhesive_setting
from tools.anchors.hilti_adhesive.times import hilti_adhesive_times
from tools.core.tool import Tool

TOOLS: tuple[Tool, ...] = (
    hilti_adhesive_setting,
    hilti_adhesive_check,
    hilti_adhesive_times,
    hilti_chemical_resistance,
    hilti_grouted_block,
    anchor_bolt_bending,
    anchor_pull_tests,
    anchor_own_values,
    thread_dimensions,
    rebar_dimensions,
    convert_units,
)
