"""Users' own documents: taking them in, and deciding when a passage of one is the answer."""
