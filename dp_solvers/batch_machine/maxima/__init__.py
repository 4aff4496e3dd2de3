"""Makespan, maximum lateness and maximum cost on any instance: bisection over the value, then a search."""
