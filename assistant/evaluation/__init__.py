"""Grading whichever planner is configured against questions with known answers."""
