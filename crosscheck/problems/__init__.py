"""What the suite knows about each problem beyond its definition: a folder per problem."""
