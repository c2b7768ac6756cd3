"""Measures the two programs, side by side with GAP."""
