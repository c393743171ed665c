"""Adit HI shield anchors."""

from tools.core.tool import Tool

TOOLS: tuple[Tool, ...] = ()
