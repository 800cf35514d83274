"""The trainer line by line, without Textual: for screen readers and slow links."""
