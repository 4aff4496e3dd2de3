"""One algorithm on one instance: judge, screen, relate, shrink."""
