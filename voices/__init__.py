"""Audio in and out: recognisers, synthesiser, radio sound and devices. Knows no railway."""
