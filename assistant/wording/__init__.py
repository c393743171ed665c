"""Turning an outcome into a reply in the person's language."""
