"""The user's own code: an algorithm in any language, a formulation, or a whole problem."""
