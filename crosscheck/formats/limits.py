"""The limits on input. Each is checked before the memory that it guards is taken."""

MAX_BYTES = 500_000_000
"""Of a file, of standard input, and of a workbook once unpacked."""
MAX_ROWS = 5_000_000
MAX_VALUES = 50_000_000
"""Values in a JSON text or a benchmark file, and cells in a table."""
MAX_DEPTH = 100
"""Lists and objects inside one another."""
MAX_DIGITS = 30
"""Before the decimal point, and again after it, in an instance."""
MAX_JSON_DIGITS = 4300
"""In any JSON number. For whole numbers Python itself holds this limit."""
MAX_COST_POINTS = 5_000_000
"""Jobs times completion times, where costs are Python functions."""
MAX_DENOMINATOR = 10**18
"""Common to the fractions that a column's printed floats stand for. Beyond it they stay decimals."""
