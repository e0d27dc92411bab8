"""How cells look. A style is some of these names with spaces between them."""

import math
from typing import Any

_RULE, _GREY = "#9AA3AD", "#6B7280"
FONTS = {"en": "Arial", "ja": "Yu Gothic"}
SCRIPT_SIZE = 11  # points, before the program shrinks a subscript
STYLES: dict[str, dict[str, Any]] = {
    "title": {"bold": True, "font_size": 14},
    "heading": {"bold": True, "font_size": 11, "bottom": 1, "valign": "bottom"},
    "group": {"bold": True, "bg_color": "#EEF1F4"},
    "columns": {"bold": True, "font_color": _GREY, "bottom": 1, "bottom_color": _RULE},
    "row": {"bottom": 7, "bottom_color": _RULE},
    "bold": {"bold": True},
    "small": {"font_size": 8, "font_color": _GREY},
    "right": {"align": "right"},
    "centre": {"align": "center"},
    "unit": {"align": "left", "indent": 1},
    "typed": {"font_color": "#0B3FBF", "bg_color": "#FFF9DB", "border": 1, "border_color": _RULE, "align": "right"},
    "grouped": {"num_format": "[>=100000]#,##0;General"},
    "long": {"num_format": "[>=100000]#,##0;[>=0.01]0.0#####;General"},
    "text": {"num_format": "@"},
    "truth": {"num_format": '"TRUE";"TRUE";"FALSE"'},
    "fixed": {"bg_color": "#E2E5E9", "italic": True},
    "verdict": {"bold": True, "align": "center"},
    "large": {"font_size": 14, "border": 1},
    "alert": {"bold": True, "font_color": "#B42318"},
    "unwrapped": {"text_wrap": False},
}
# By status, from PASS. Each verdict is a word too, so that it reads in black and white.
VERDICTS = (
    {"font_color": "#14632E", "bg_color": "#DFF3E4"},
    {"font_color": "#7A4B00", "bg_color": "#FDECC8"},
    {"font_color": "#FFFFFF", "bg_color": "#B42318"},
    {"font_color": "#FFFFFF", "bg_color": "#5B3FA8"},
    {"font_color": "#FFFFFF", "bg_color": "#1F2937"},
)
# Four significant digits: the format for each size, from the largest.
DECIMALS = (
    (1e7, "0.000E+00"),
    *((10.0**power, f"{0:.{3 - power}f}") for power in range(3, -4, -1)),
    (1e-300, "0.000E+00"),
    (0.0, "0"),
)
NEAR_LIMIT = "0.000000000"  # so that 1.0004 does not read 1.000 beside FAIL


def digits_of(value: Any) -> str:
    size = abs(value) if isinstance(value, float) and math.isfinite(value) else 1.0
    return next(pattern for least, pattern in DECIMALS if size >= least)
