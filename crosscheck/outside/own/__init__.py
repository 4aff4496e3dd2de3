"""A problem that the user states. Its functions run only in a host process, through `service`."""
