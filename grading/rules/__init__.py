"""The rules that watch a log: one module for each procedure."""
