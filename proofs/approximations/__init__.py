"""Certificates of the tables and polynomials behind the elementary functions, and their error budgets."""
