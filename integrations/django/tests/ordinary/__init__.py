"""A project that was not made for Pipit. The variables PIPIT and THEME say how it is run."""
