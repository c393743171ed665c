"""What follows from the sources: pure calculators that show their work."""
