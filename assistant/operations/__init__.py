"""Keeping a service running: logs, metrics, housekeeping and diagnosis."""
