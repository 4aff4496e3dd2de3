"""Good schedules, with no guarantee, for any instance."""
