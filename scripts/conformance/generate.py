"""Writes the conformance cases. Needs numpy, einops and torch, and for `values` a `julia` on the path.

Usage: python scripts/conformance/generate.py SEED OUT_DIR [shapes|operations|values|arrays|short_forms|windows|standard]...
"""

import json
import sys
from pathlib import Path

import arrays
import operations
import shapes
import short_forms
import standard
import values
import windows
from draw import rng

FILES = {module.__name__: module.cases for module in [shapes, operations, values, arrays, short_forms, windows, standard]}

if len(sys.argv) < 3 or not sys.argv[1].isdigit() or not set(sys.argv[3:]) <= set(FILES):
    sys.exit(__doc__)

rng.seed(int(sys.argv[1]))
for name in sys.argv[3:] or FILES:
    lines = [json.dumps(case, separators=(",", ":")) + "\n" for case in FILES[name]()]
    (Path(sys.argv[2]) / f"{name.replace('_', '-')}.jsonl").write_text("".join(lines))
