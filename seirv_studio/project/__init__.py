"""The project, the edits that can be made to it, its file, and running it."""
