"""Beams, columns and ties."""
