"""The HTTP service, one router for each subject."""
