"""Hard instances of any class, drawn in stages: the jobs and the machines, then the dates."""
