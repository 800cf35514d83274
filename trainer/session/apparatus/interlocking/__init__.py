"""The apparatus of a mechanically interlocked station. Its pieces share one `Station`, in `world.parts`."""
