"""The default run's power on code unlike ours: textbook programs, and their mutants."""
