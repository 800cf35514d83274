"""The rules of a line that is worked by flags, lamps and whistles."""
