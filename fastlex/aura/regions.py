"""A component holds the same code as a Visualforce page."""

from fastlex.visualforce_markup.regions import find_regions, regions_to_lint

__all__ = ["find_regions", "regions_to_lint"]
