"""Würth WIT-PE 500 bonded anchors."""

from tools.anchors.wurth.check import wurth_anchor_check
from tools.anchors.wurth.displacement import wurth_displacement
from tools.anchors.wurth.factors import wurth_factors
from tools.anchors.wurth.resin import wurth_resin_quantity
from tools.anchors.wurth.setting import wurth_setting
from tools.anchors.wurth.times import wurth_times
from tools.core.tool import Tool

TOOLS: tuple[Tool, ...] = (
    wurth_anchor_check,
    wurth_setting,
    wurth_times,
    wurth_resin_quantity,
    wurth_displacement,
    wurth_factors,
)
