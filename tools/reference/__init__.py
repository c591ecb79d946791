"""The generator of the API reference. `__main__.py` has the steps."""
