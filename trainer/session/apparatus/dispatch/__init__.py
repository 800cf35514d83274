"""The apparatus of a signalled line with train agents and station controllers. `running` is named first."""
