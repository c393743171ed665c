"""Adit HI shield anchors."""

from tools.anchors.adit.check import adit_hi_check
from tools.core.tool import Tool

TOOLS: tuple[Tool, ...] = (adit_hi_check,)
