"""Licensing a single line from station to station, by telegraph or by electric staff. Clauses are the I.S.T. 2's."""
