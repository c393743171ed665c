"""Hilti mechanical anchors: HDA, HSL4, HSL-3-R, HST4, HSA, HKD and HUS4."""

from tools.anchors.hilti_mechanical.check import hilti_mechanical_check
from tools.anchors.hilti_mechanical.redundant import hilti_redundant_check
from tools.anchors.hilti_mechanical.setting import hilti_mechanical_setting
from tools.core.tool import Tool

TOOLS: tuple[Tool, ...] = (hilti_mechanical_setting, hilti_mechanical_check, hilti_redundant_check)
