"""Würth WIT-PE 500 bonded anchors."""

from tools.core.tool import Tool

TOOLS: tuple[Tool, ...] = ()
