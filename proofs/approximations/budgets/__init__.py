"""Whole error budgets: each kernel is run on unknown inputs, and its result is held to its stated bound."""
