"""One exact method for every problem, after Tanaka and Fujikuma's successive sublimation.

A problem lays its schedules out as paths (`arcs`), and `search` finds the cheapest that runs each job once.
"""
