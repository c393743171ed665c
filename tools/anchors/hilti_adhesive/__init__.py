"""Hilti adhesive anchors and design methods."""

from tools.core.tool import Tool

TOOLS: tuple[Tool, ...] = ()
