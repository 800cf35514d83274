"""The rules of a signalled line with train agents and station controllers (ICS 102)."""
