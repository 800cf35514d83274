"""The instructor's screens, and the trainee's way into an exam."""
