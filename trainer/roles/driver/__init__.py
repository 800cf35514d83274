"""The Maquinista: one machine for each procedure that he works."""
