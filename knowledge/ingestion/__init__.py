"""From a user's file to passages: each format gives blocks, and one splitter cuts them."""
