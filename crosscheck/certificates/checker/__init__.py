"""What `verify` trusts. Nothing here loads an algorithm, a model or a solver."""
