"""The radio desk."""
