"""The duties of an interlocked station: its office, its cabins and its shunting conductor."""
