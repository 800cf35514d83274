"""The block model: lines, trains, signals and authorities. No words and no I/O."""
