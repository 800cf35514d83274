"""What is stored: trainees, sessions and reviews."""
