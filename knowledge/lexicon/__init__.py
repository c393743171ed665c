"""The words of the trade in every language, and the concepts that they stand for."""
