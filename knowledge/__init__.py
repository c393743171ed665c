"""What the sources say: packs of tables, clauses and errata, the words of the trade, and search over them."""
