"""Bolts that join steel to steel."""
