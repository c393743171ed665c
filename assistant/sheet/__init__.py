"""The calculation sheet: a stored answer as one self-contained page, to forward, file and print."""
