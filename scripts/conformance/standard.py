"""Drawn calls of each function of the array API standard that docs/coverage.md gives a type for, answered by NumPy."""

import json
import warnings

import numpy as np
from draw import rng, shape, stretchable
from numpy import fft, linalg

CALLS_OF_EACH = 12
LENGTHS = [0, 1, 1, 2, 2, 3, 3, 4, 5]


def some(low=0, high=4):
    return shape(low, high, LENGTHS)


def axis_of(rank):
    return rng.randint(-rank, max(rank - 1, 0))


def axes_of(rank, count=None):
    count = rng.randint(0, rank) if count is None else count
    return tuple(a - rank * rng.randint(0, 1) for a in rng.sample(range(rank), count))


def maybe(**values):
    """The values, or none of them, so that the call takes its defaults."""
    return values if rng.random() < 0.7 else {}


def on_axis(**more):
    s = some(1)
    return {"S": s, **maybe(Axis=axis_of(len(s))), **more}


def reduced(several=True):
    s = some()
    axis = axes_of(len(s)) if several and rng.random() < 0.5 else axis_of(len(s))
    return {"S": s, **(maybe(Axis=axis) if s else {}), **maybe(Keep=rng.random() < 0.5)}


def broadcast(names):
    s = some()
    return {name: stretchable(s) for name in names}


def cores(*given):
    batch = some(0, 2)
    return {name: stretchable(batch) + core for name, core in zip("ST", given)}


def length():
    return rng.choice(LENGTHS)


def matrices():
    return cores(some(2, 2))


def squares():
    return cores([length()] * 2)


def vectors():
    return {"S": some(1, 1), "T": some(1, 1)}


def stretched():
    t = some()
    return {"S": stretchable(t), "T": t}


def joined():
    values = on_axis()
    t = list(values["S"])
    t[values.get("Axis", 0)] = length()
    return values | {"T": t}


def stacked():
    s = some(0, 3)
    return {"S": s, "T": s, **maybe(Axis=axis_of(len(s) + 1))}


def expanded():
    s, count = some(0, 3), rng.randint(0, 2)
    return {"S": s, "Axis": rng.choice([axis_of(len(s) + 1), axes_of(len(s) + count, count)])}


def moved():
    s = some(1)
    count = rng.randint(0, len(s))
    several = {"Axis": axes_of(len(s), count), "To": axes_of(len(s), count)}
    return {"S": s, **rng.choice([several, {"Axis": axis_of(len(s)), "To": axis_of(len(s))}])}


def permuted():
    s = some()
    return {"S": s, "Axes": axes_of(len(s), len(s))}


def reshaped():
    s = some(1)
    t = rng.sample(s, len(s))
    return {"S": s, "T": rng.choice([t, [-1, *t[2:]]])}


def squeezed():
    s = shape(1, 4, [1, 1, 3])
    return {"S": s, "Axis": rng.choice([axis_of(len(s)), axes_of(len(s))])}


def indexed():
    keys = [rng.choice(["0", "-1", ":", "1:", "::2", "3:0:-1", ":-2", "None", "..."]) for _ in range(rng.randint(1, 3))]
    return {"S": some(1), "Pattern": ", ".join(keys)}


def taken_along():
    values = on_axis()
    t = [rng.choice([1, each]) for each in values["S"]]
    t[values.get("Axis", -1)] = length()
    return values | {"T": t}


def multiplied():
    m, k, n = some(3, 3)
    return cores([m, k], [k, n]) | rng.choice([{}, {}, {"S": [k]}, {"T": [k]}])


def contracted():
    shared = some(0, 2)
    count = len(shared)
    pairs = (tuple(range(-count, 0)), tuple(range(count)))
    return {"S": some(0, 2) + shared, "T": shared + some(0, 2), **maybe(Axes=rng.choice([count, pairs]))}


def solved():
    m = length()
    return cores([m, m], [m, length()]) | rng.choice([{}, {"T": [m]}])


def array(values, name="S"):
    return np.random.default_rng(0).random(values[name])


def indices(values):
    return np.zeros(values["T"], int)


def call(function, names="S", **parameters):
    """A call on the arrays of these shapes. Each other parameter gets the value of its name, if one was drawn."""
    return lambda v: function(*(array(v, name) for name in names), **{key: v[name] for key, name in parameters.items() if name in v})


def functions():
    """Yields each name, a draw of the values for its type, and the call on those."""
    yield "broadcast_arrays", lambda: broadcast("ST"), lambda v: np.broadcast_arrays(array(v), array(v, "T"))[1]
    yield "broadcast_shapes", lambda: broadcast("ST"), lambda v: np.empty(np.broadcast_shapes(v["S"], v["T"]))
    yield "where", lambda: broadcast("STU"), call(np.where, "STU")
    yield "broadcast_to", stretched, call(np.broadcast_to, shape="T")
    yield "concat", joined, call(lambda *parts, **rest: np.concat(parts, **rest), "ST", axis="Axis")
    yield "stack", stacked, call(lambda *parts, **rest: np.stack(parts, **rest), "ST", axis="Axis")
    yield "expand_dims", expanded, call(np.expand_dims, axis="Axis")
    yield "moveaxis", moved, call(np.moveaxis, source="Axis", destination="To")
    yield "permute_dims", permuted, call(np.permute_dims, axes="Axes")
    yield "repeat", lambda: on_axis(N=length()), call(np.repeat, repeats="N", axis="Axis")
    yield "reshape", reshaped, call(np.reshape, shape="T")
    yield "squeeze", squeezed, call(np.squeeze, axis="Axis")
    yield "tile", lambda: {"S": some(0, 3), "T": some(0, 3)}, call(np.tile, reps="T")
    yield "unstack", on_axis, lambda v: call(np.unstack, axis="Axis")(v)[0]
    yield "meshgrid", vectors, lambda v: call(np.meshgrid, "ST")(v)[0]
    yield "__getitem__", indexed, lambda v: eval(f"s[{v['Pattern']}]", {"s": array(v)})
    yield "take", lambda: on_axis(T=some(1, 1)), lambda v: np.take(array(v), indices(v), v.get("Axis"))
    yield "take_along_axis", taken_along, lambda v: np.take_along_axis(array(v), indices(v), v.get("Axis", -1))
    yield "searchsorted", lambda: {"S": some(1, 1), "T": some()}, call(np.searchsorted, "ST")
    for name in "all any count_nonzero max mean min prod std sum var".split():
        yield name, reduced, call(getattr(np, name), axis="Axis", keepdims="Keep")
    for name in ["argmax", "argmin"]:
        yield name, lambda: reduced(several=False), call(getattr(np, name), axis="Axis", keepdims="Keep")
    yield "linalg.vector_norm", reduced, call(linalg.vector_norm, axis="Axis", keepdims="Keep")
    for name in ["cumulative_prod", "cumulative_sum"]:
        yield name, on_axis, lambda v: call(lambda s, **rest: getattr(np, name)(s, include_initial=True, **rest), axis="Axis")(v)
    yield "diff", lambda: on_axis(**maybe(N=length())), call(np.diff, n="N", axis="Axis")
    yield "matmul", multiplied, call(np.matmul, "ST")
    yield "matrix_transpose", matrices, call(np.matrix_transpose)
    yield "tensordot", contracted, call(np.tensordot, "ST", axes="Axes")
    yield "vecdot", lambda: cores(*[[length()]] * 2), call(np.vecdot, "ST")
    yield "linalg.cross", lambda: cores([3], [3]), call(linalg.cross, "ST")
    for name in ["det", "eigh", "eigvalsh"]:
        yield f"linalg.{name}", squares, call(getattr(linalg, name))
    yield "linalg.slogdet", squares, lambda v: linalg.slogdet(array(v)).sign
    for name in ["matrix_norm", "matrix_rank", "trace", "pinv", "diagonal", "svdvals"]:
        yield f"linalg.{name}", matrices, call(getattr(linalg, name))
    yield "linalg.outer", vectors, call(linalg.outer, "ST")
    yield "linalg.solve", solved, call(linalg.solve, "ST")
    full = lambda: matrices() | maybe(Full=rng.random() < 0.5)
    yield "linalg.qr", full, lambda v: linalg.qr(array(v), "complete" if v.get("Full") else "reduced")
    yield "linalg.svd", full, call(linalg.svd, full_matrices="Full")
    for name in ["fft", "ifft"]:
        yield f"fft.{name}", lambda: on_axis(N=length()), call(getattr(fft, name), n="N", axis="Axis")
    for name in ["rfft", "rfftn", "ihfft", "irfft", "irfftn", "hfft"]:
        yield f"fft.{name}", lambda: {"S": some(1)}, call(getattr(fft, name))


def valid_calls(draw, answer):
    found = {}
    while len(found) < CALLS_OF_EACH:
        values = draw()
        try:
            result = answer(values)
        except (ValueError, IndexError, ZeroDivisionError):
            continue
        shapes = [part.shape for part in result] if isinstance(result, tuple) else np.shape(result)
        found[json.dumps(values)] = {"values": values, "result": shapes}
    return found.values()


def cases():
    warnings.simplefilter("ignore")
    return [{"name": name, **case} for name, draw, answer in functions() for case in valid_calls(draw, answer)]
