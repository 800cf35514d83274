"""The Controlador: one machine for each procedure that he works."""
