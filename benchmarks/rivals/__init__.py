"""Other libraries' statements of our problems.

`states` says whether a library can express an instance. `solve` gives the proved optimum, or None, and its
seconds, which include building the model.
"""
