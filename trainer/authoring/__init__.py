"""Tools for those who write a railway's own lines, wording, exercises and programmes."""
