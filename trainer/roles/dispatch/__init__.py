"""Driver, train agent, station controller, control centre and track foreman on a signalled line (ICS 102)."""
