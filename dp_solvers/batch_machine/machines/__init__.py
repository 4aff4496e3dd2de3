"""The engine for sums on several machines."""
