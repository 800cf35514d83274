"""Self-paced practice: courses, mastery of each clause, what to do next, and the rules at hand."""
