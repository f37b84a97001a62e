"""NumPy's short forms of some arguments, and its lists of axes, in the form of shapes.py."""

import numpy as np
from draw import SMALL, axis, rng, shape, spoil
from shapes import blank, distinct


def some_axes(rank, count):
    """Mostly distinct axes, counted from either end."""
    if count > rank or rng.random() < 0.2:
        return [axis(rank) for _ in range(count)]
    return [a - rank * rng.randint(0, 1) for a in rng.sample(range(rank), count)]


def pad():
    s = shape(1, 4, SMALL)
    widths = rng.choice([rng.randint(0, 9), [rng.randint(0, 9), rng.randint(0, 9)]])
    return [s, widths], lambda: np.pad(blank(s), widths).shape


def tile():
    s, count = shape(0, 3, SMALL), rng.choice(SMALL)
    return [s, count], lambda: np.tile(blank(s), count).shape


def reshape():
    s = shape(0, 3, SMALL)
    to = rng.choice([-1, *spoil([blank(s).size], 0.4)])
    return [s, to], lambda: blank(s).reshape(to).shape


def broadcast_to():
    s, to = shape(0, 2, [1, 1, 3]), rng.randint(0, 9)
    return [s, to], lambda: np.broadcast_to(blank(s), to).shape


def tensordot():
    a, b = shape(1, 3, [2, 3]), shape(1, 3, [2, 3])
    paired = [rng.choice([at, at, [at]]) for at in [axis(len(a)), axis(len(b))]]
    return [a, b, paired], lambda: np.tensordot(blank(a), blank(b), paired).shape


def move_axis():
    s = shape(1, 5)
    count = rng.randint(0, min(3, len(s)))
    source, target = some_axes(len(s), count), some_axes(len(s), count + (rng.random() < 0.1))
    if count == 1 and rng.random() < 0.5:
        source = source[0]
    return [s, source, target], lambda: np.moveaxis(blank(s), source, target).shape


def unsqueeze():
    s, count = shape(0, 3), rng.randint(0, 3)
    places = some_axes(len(s) + count, count)
    return [s, places], lambda: np.expand_dims(blank(s), places).shape


CALLS = {
    "padShape": pad,
    "tileShape": tile,
    "reshapeShape": reshape,
    "broadcastToShape": broadcast_to,
    "tensordotShape": tensordot,
    "moveAxisShape": move_axis,
    "unsqueezeShape": unsqueeze,
}


def cases():
    return [case for name, make in CALLS.items() for case in distinct(name, make, 40)]
