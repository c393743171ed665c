"""Reading a message: its language, its figures, the concepts that it names and what it denies."""
