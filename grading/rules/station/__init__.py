"""The rules of an interlocked station: its block, its cabins and its shunting."""
