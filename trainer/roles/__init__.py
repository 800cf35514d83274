"""The people of the railway, as state machines."""
