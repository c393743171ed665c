"""All that outlives a process, in SQLite or PostgreSQL."""
