"""The Operador de Circulação: one machine for each procedure that he works."""
