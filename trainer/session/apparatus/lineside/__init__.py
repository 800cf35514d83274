"""Working by flags, lamps and whistles: the footplate, and the people and signals beside the line."""
