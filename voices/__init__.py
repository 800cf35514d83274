"""Audio in and out. Knows no railway."""
