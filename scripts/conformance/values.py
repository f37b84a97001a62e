"""Broadcasts of values, half answered by NumPy and half by Julia."""

import json
import subprocess

import numpy as np
from draw import rng, shape, spoil, stretchable


def ramp(s):
    return np.array([rng.randint(-9, 9) for _ in range(int(np.prod(s)))], dtype=int).reshape(s)


def operand_shapes():
    s = shape(1, 4, [2, 2, 3])
    full = [1 if rng.random() < 0.3 else d for d in s]
    return rng.sample([full, spoil(stretchable(s), 0.35)], 2)


def numpy_values(count):
    """x * 100 + y broadcast over values; NumPy aligns trailing axes."""
    for _ in range(count):
        x, y = map(ramp, operand_shapes())
        try:
            verdict = {"result": (x * 100 + y).tolist()}
        except ValueError:
            verdict = {"fails": True}
        yield {"align": "trailing", "args": [x.tolist(), y.tolist()], **verdict}


def julia_values(count):
    """The same function; Julia aligns leading axes."""
    pairs = [[ramp(s[::-1]) for s in operand_shapes()] for _ in range(count)]

    def literal(a):
        return f"reshape(Int{a.flatten('F').tolist()}, ({''.join(f'{d},' for d in a.shape)}))"

    program = """
    nest(a, i...) = length(i) == ndims(a) ? string(a[i...]) :
        "[" * join((nest(a, i..., k) for k in axes(a, length(i) + 1)), ",") * "]"
    run(x, y) = println(try nest(x .* 100 .+ y) catch e; e isa DimensionMismatch ? "null" : rethrow() end)
    """ + "\n".join(f"run({literal(x)}, {literal(y)})" for x, y in pairs)
    lines = subprocess.run(["julia", "-O0", "-"], input=program, capture_output=True, text=True, check=True).stdout
    for (x, y), line in zip(pairs, lines.splitlines(), strict=True):
        verdict = {"fails": True} if line == "null" else {"result": json.loads(line)}
        yield {"align": "leading", "args": [x.tolist(), y.tolist()], **verdict}


def cases():
    return [*numpy_values(150), *julia_values(150)]
