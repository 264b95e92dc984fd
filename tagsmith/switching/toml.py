"""Writes TOML values, within the width of a line where that can be done."""

import json
import re

WIDTH = 100
INDENT = "  "


def assignment(key: str, value: object) -> str:
    start = f"{_key(key)} = "
    return start + _broken(value, len(start), "")


def _broken(value: object, column: int, margin: str) -> str:
    """A value in TOML, over several lines if it is too wide for one.

    Only an array may span lines, though it may be one inside a table.
    """
    whole = _inline(value)
    if column + len(whole) <= WIDTH:
        return whole
    if isinstance(value, dict):
        pairs = (
            f"{_key(key)} = {_broken(each, WIDTH // 2, margin)}" for key, each in value.items()
        )
        return f"{{ {', '.join(pairs)} }}"
    if not isinstance(value, list):
        return whole
    inner = margin + INDENT
    lines = [""]
    for item in value:
        text = f"{_broken(item, len(inner), inner)},"
        if lines[-1] and len(f"{inner}{lines[-1]} {text}") > WIDTH:
            lines.append("")
        lines[-1] += f" {text}" if lines[-1] else text
    return "[\n" + "".join(f"{inner}{line}\n" for line in lines) + f"{margin}]"


def _inline(value: object) -> str:
    if isinstance(value, dict):
        pairs = ", ".join(f"{_key(key)} = {_inline(each)}" for key, each in value.items())
        return f"{{ {pairs} }}" if pairs else "{}"
    if isinstance(value, list):
        return f"[{', '.join(map(_inline, value))}]"
    text = json.dumps(value, ensure_ascii=False).replace(
        "Infinity", "inf", isinstance(value, float)
    )
    return text.replace("\x7f", r"\u007f").encode(errors="replace").decode()


def _key(key: str) -> str:
    return key if re.fullmatch(r"[A-Za-z0-9_-]+", key) else _inline(key)
