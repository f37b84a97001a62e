"""Nested arrays that NumPy reduces along an axis, transposes and reshapes."""

import numpy as np
from draw import axis, rng, shape, spoil
from values import ramp


def weighted(line):
    """A sum that depends on the order of the line."""
    return int(sum(x * (index + 1) for index, x in enumerate(line)))


def reduce_along(x):
    along, keep = axis(x.ndim), rng.random() < 0.4

    def answer():
        result = np.apply_along_axis(weighted, along, x)
        return np.expand_dims(result, along) if keep else result

    return "reduceAlong", [along, {"keepDims": keep}], answer


def transpose(x):
    if rng.random() < 0.3:
        return "transpose", [], x.transpose
    order = spoil([a - x.ndim * (rng.random() < 0.3) for a in rng.sample(range(x.ndim), x.ndim)])
    return "transpose", [order], lambda: x.transpose(order)


def reshape(x):
    lengths = rng.sample(x.shape, x.ndim)
    cut = rng.randint(0, x.ndim)
    to = spoil([int(np.prod(lengths[:cut])), *lengths[cut:]])
    if rng.random() < 0.5:
        to[rng.randrange(len(to))] = -1
    return "reshape", [to], lambda: x.reshape(to)


def cases():
    for draw in [reduce_along, transpose, reshape] * 60:
        x = ramp(shape(1, 4, [1, 2, 2, 3]))
        call, args, answer = draw(x)
        try:
            verdict = {"result": answer().tolist()}
        except ValueError:
            verdict = {"fails": True}
        yield {"call": call, "args": [x.tolist(), *args], **verdict}
