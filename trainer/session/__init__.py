"""Exercises, the clock, the channel, the seats and the event log."""
