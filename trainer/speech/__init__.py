"""Joins `voices` to the radio: a spoken call becomes text and acts, and a colleague's text becomes sound."""
