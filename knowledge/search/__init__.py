"""Search over the packs: text analysis and the FTS5 index."""
