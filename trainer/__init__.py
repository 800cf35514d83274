"""Câmbio: a trainer for railway radio procedure."""

__version__ = "0.1.0"
