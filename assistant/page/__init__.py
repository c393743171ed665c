"""What a browser is served: the chat page, the sources and errata, and the API reference."""
