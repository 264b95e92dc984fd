"""What `--statistics` prints: the number of findings of each rule."""

from collections import Counter

Kind = tuple[str, str, bool]  # a finding's rule, its severity, and whether `--fix` would fix it


def as_statistics(kinds: Counter[Kind], as_json: bool) -> str:
    """The number of findings of each rule, as text or JSON, the most frequent first."""
    totals: Counter[tuple[str, str]] = Counter()
    for (rule, severity, _), count in sorted(kinds.items()):
        totals[rule, severity] += count
    rows = [(*key, count, kinds[(*key, True)]) for key, count in totals.most_common()]
    if as_json:
        import json

        keys = ("rule", "severity", "count", "fixable")
        return json.dumps([dict(zip(keys, row, strict=True)) for row in rows], indent=2) + "\n"
    digits = len(str(max(totals.values(), default=0)))
    return "".join(
        f"{count:{digits}}  {severity:7}  {rule}" + f"  ({fixable} fixable)" * bool(fixable) + "\n"
        for rule, severity, count, fixable in rows
    )
