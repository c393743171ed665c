"""Anchors in concrete: what the methods share, and one subpackage for each method."""
