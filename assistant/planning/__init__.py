"""Choosing tools and their arguments, by rules or by a model."""
