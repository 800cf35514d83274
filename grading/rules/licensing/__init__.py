"""Licensing a single line from station to station. Clauses are the I.S.T. 2's."""
