"""Transcripts of anybody's radio traffic, from a file to the calls and the people that `grading.audit` judges."""
