"""The records that a run produces. They are plain JSON, in the journal and in the report."""
