"""The `cambio` command: one module for each group of commands."""
