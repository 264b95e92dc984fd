"""The code in an inline template is that of a file."""

from fastlex.angular.regions import find_regions, regions_to_lint

__all__ = ["find_regions", "regions_to_lint"]
