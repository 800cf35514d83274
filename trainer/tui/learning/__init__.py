"""The screens of self-paced practice."""
