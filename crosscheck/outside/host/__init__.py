"""What runs in the same process as the user's code.

Nothing here imports the package `models`, since the user may well have a module of that name.
"""
