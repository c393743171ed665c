"""The rules planner: one engine that binds what was read to whichever tool explains most of it."""
