"""The template holds the same code as any other."""

from fastlex.html_template.regions import find_regions, regions_to_lint

__all__ = ["find_regions", "regions_to_lint"]
