"""Builds the reader's model from labelled calls: `make model`. The product itself never imports this package."""
