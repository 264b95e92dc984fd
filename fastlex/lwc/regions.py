"""A template holds the same code as plain HTML."""

from fastlex.html.regions import find_regions, regions_to_lint

__all__ = ["find_regions", "regions_to_lint"]
