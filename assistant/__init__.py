"""How people ask: reading, planning, wording, and the ways in."""
