"""The two-minute drills: endless, seeded questions on codes, signals and listening."""
