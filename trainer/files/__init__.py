"""Reading users' files: decoding, limits, and errors that name file, line and cause."""
