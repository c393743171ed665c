"""Flats, and the plates of a connection."""
