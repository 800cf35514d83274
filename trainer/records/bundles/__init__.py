"""Bundles carry records from one computer to another: `packing` writes one, `merging` takes one in."""
