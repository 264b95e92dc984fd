"""The results as a Markdown table, and as a bar chart."""

from dataclasses import dataclass

from benchmarks.measuring import Cost

HEADER = "| work | tagsmith | peers | ratio to the first peer |\n| --- | --- | --- | --- |"

WIDTH, LABEL_WIDTH, FIGURE_WIDTH, BAR_HEIGHT, ROW_HEIGHT = 640, 80, 90, 18, 28
OURS, THEIRS, INK = "#2f81f7", "#9198a1", "#7d8590"  # legible on light and on dark


@dataclass(frozen=True)
class Row:
    """One measurement, with a figure for each tool. The first is tagsmith's."""

    work: str
    unit: str
    figures: dict[str, float]


def time_row(work: str, costs: dict[str, Cost]) -> Row:
    return Row(work, "ms", {name: 1000 * cost.seconds for name, cost in costs.items()})


def memory_row(work: str, costs: dict[str, Cost]) -> Row:
    return Row(work, "MiB", {name: cost.mebibytes for name, cost in costs.items()})


def table_line(row: Row) -> str:
    (_, ours), *peers = row.figures.items()
    others = ", ".join(f"{name} {_figure(value, row.unit)}" for name, value in peers)
    ratio = (
        f"{ours / peers[0][1]:#.{3 if ours >= peers[0][1] else 2}g}"
        if peers and row.unit != "%"
        else ""
    )
    return f"| {row.work} | {_figure(ours, row.unit)} | {others} | {ratio} |"


def chart(row: Row) -> str:
    """An SVG image with one bar for each tool, the shortest first."""
    scale = (WIDTH - LABEL_WIDTH - FIGURE_WIDTH) / max(row.figures.values())
    shapes = []
    for index, (name, value) in enumerate(sorted(row.figures.items(), key=lambda pair: pair[1])):
        colour, length = OURS if name == "tagsmith" else THEIRS, value * scale
        shapes.append(
            f'<g transform="translate({LABEL_WIDTH} {index * ROW_HEIGHT + 5})">'
            f'<text x="-8" y="14" text-anchor="end">{name}</text>'
            f'<rect width="{length:.1f}" height="{BAR_HEIGHT}" fill="{colour}"/>'
            f'<text x="{length + 8:.1f}" y="14">{_figure(value, row.unit)}</text></g>\n'
        )
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}"'
        f' height="{len(shapes) * ROW_HEIGHT}" font-family="sans-serif" font-size="14"'
        f' fill="{INK}">\n<title>{row.work.replace("`", "")}</title>\n{"".join(shapes)}</svg>\n'
    )


def _figure(value: float, unit: str) -> str:
    return f"{value:.1f}%" if unit == "%" else f"{value:,.0f} {unit}"
