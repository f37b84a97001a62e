"""More shape operations, answered by NumPy and einops, in the form of shapes.py."""

import einops
import numpy as np
from draw import SMALL, axis, rng, shape, spoil, stretchable
from shapes import blank, distinct

POSITIVE = [1, 2, 3, 4, 6]


def length_at():
    s = shape()
    at = axis(len(s))
    return [s, at], lambda: blank(s).shape[at]


def with_length():
    s = shape(1, 4, POSITIVE)
    at, length = axis(len(s)), rng.choice(SMALL)
    return [s, at, length], lambda: blank(s).take(np.zeros(length, int), at).shape


def broadcast_to():
    target = shape(0, 5)
    s = spoil(stretchable(target), 0.2)
    pair = [target, s] if rng.random() < 0.15 else [s, target]
    return pair, lambda: np.broadcast_to(blank(pair[0]), pair[1]).shape


def on_two_axes(move):
    def draw():
        s = shape(1, 5)
        first, second = axis(len(s)), axis(len(s))
        return [s, first, second], lambda: move(blank(s), first, second).shape

    return draw


def tile():
    s, repeats = shape(0, 3, SMALL), shape(0, 4, SMALL)
    return [s, repeats], lambda: np.tile(blank(s), repeats).shape


def pad():
    s = shape(2, 4, SMALL)
    widths = [[rng.randint(0, 9), rng.randint(0, 9)] for _ in range(len(s) + (rng.random() < 0.1))]
    return [s, widths], lambda: np.pad(blank(s), widths).shape


def split():
    s = shape(1, 3, [0, 1, 4, 6, 12, 30, 768])
    at = axis(len(s))
    length = s[at % len(s)]
    if rng.random() < 0.5:
        count = rng.randint(1, 6)
        return [s, count, at], lambda: [part.shape for part in np.split(blank(s), count, at)]
    cuts = sorted(rng.randint(0, length) for _ in range(rng.randint(0, 3)))
    sizes = spoil(np.diff([0, *cuts, length]).tolist())

    def answer():
        if sum(sizes) != length:
            raise ValueError("NumPy takes the cuts, so it cannot see that the sizes do not add up")
        return [part.shape for part in np.split(blank(s), cuts, at)]

    return [s, sizes, at], answer


def take():
    s, indices = shape(1, 3, SMALL), shape(0, 3, SMALL)
    at = axis(len(s))
    return [s, indices, at], lambda: np.take(blank(s), np.zeros(indices, int), at).shape


def tensordot():
    shared = shape(0, 2, POSITIVE)
    a, b = shape(0, 2, POSITIVE) + shared, spoil(shared, 0.2) + shape(0, 2, POSITIVE)
    paired = len(shared)
    if rng.random() < 0.5:
        a = a[::-1]
        paired = [[len(shared) - 1 - i for i in range(len(shared))], [i - len(b) for i in range(len(shared))]]
    return [a, b, paired], lambda: np.tensordot(blank(a), blank(b), paired).shape


def window():
    """The answer is counted from NumPy's sliding windows over the padded array."""
    s = shape(1, 4, [1, 3, 8, 13, 28, 224])
    along = rng.sample(range(len(s)), rng.randint(1, min(2, len(s))))

    def setting(low, high):
        return rng.choice([rng.randint(low, high), [rng.randint(low, high) for _ in along]])

    options = {"axes": [a - len(s) * rng.randint(0, 1) for a in along], "size": setting(1, 5)}
    extras = {"stride": setting(1, 3), "dilation": setting(1, 2), "padding": rng.choice(["valid", "same", setting(0, 3)])}
    options |= {name: value for name, value in extras.items() if rng.random() < 0.6}

    def answer():
        result = list(s)
        for index, a in enumerate(along):
            size, stride, dilation, padding = (
                value[index] if isinstance(value, list) else value
                for value in map(options.get, ["size", "stride", "dilation", "padding"], [1, 1, 1, "valid"])
            )
            span = dilation * (size - 1) + 1
            line = np.pad(np.zeros(s[a]), {"valid": 0, "same": (0, span - 1)}.get(padding, padding))
            result[a] = len(np.lib.stride_tricks.sliding_window_view(line, span)[::stride])
        return result

    return [s, options], answer


def einops_reduce():
    n, c, h, k = (rng.choice([2, 3, 4, 10]) for _ in range(4))
    pattern, s, sizes = rng.choice(
        [
            ("n c h -> c", [n, c, h], {}),
            ("n c h -> h () n", [n, c, h], {}),
            ("n (h 3) c -> n h c", [n, h * 3, c], {}),
            ("n (h k) c -> (n c) h", [n, h * k, c], {"k": k}),
            ("n ... h -> h n", [n, c, k, h][rng.randint(0, 3) :], {}),
            ("... 4 -> ...", [n, c, 4], {}),
            ("n c -> n extra", [n, c], {"extra": k}),
            ("n c -> n 2", [n, c], {}),
        ]
    )
    s = spoil(s, 0.25)
    return [pattern, s, sizes], lambda: einops.reduce(blank(s), pattern, "max", **sizes).shape


def einops_repeat():
    n, c, h, k = (rng.choice([2, 3, 4, 10]) for _ in range(4))
    pattern, s, sizes = rng.choice(
        [
            ("n c -> k n c", [n, c], {"k": k}),
            ("n c -> (c 3) 5 n", [n, c], {}),
            ("n (h c) -> h (n k) c", [n, h * c], {"k": k, "h": h}),
            ("... c -> (c k) ...", [n, h, c][rng.randint(0, 3) :], {"k": k}),
            ("n 1 -> n k", [n, 1], {"k": k}),
            ("n c -> n c k", [n, c], {}),
            ("n c -> n k", [n, c], {"k": k}),
        ]
    )
    s = spoil(s, 0.25)
    return [pattern, s, sizes], lambda: einops.repeat(blank(s), pattern, **sizes).shape


def einops_einsum():
    pattern = rng.choice(
        [
            "row inner, inner column -> row column",
            "batch query dim, batch key dim -> batch query key",
            "... inner, inner column -> ... column",
            "row row -> row",
            "dim, dim, dim ->",
            "row column -> column other",
        ]
    )
    sizes, outer = {}, shape(0, 2, [2, 3])

    def lengths(word):
        return outer if word == "..." else [sizes.setdefault(word, rng.randint(2, 6))]

    terms = [term.split() for term in pattern.split("->")[0].split(",")]
    shapes = [spoil([length for word in term for length in lengths(word)], 0.12) for term in terms]
    return [pattern, shapes], lambda: einops.einsum(*map(blank, shapes), pattern).shape


CALLS = {
    "lengthAt": length_at,
    "withLength": with_length,
    "broadcastToShape": broadcast_to,
    "swapAxesShape": on_two_axes(np.swapaxes),
    "moveAxisShape": on_two_axes(np.moveaxis),
    "tileShape": tile,
    "padShape": pad,
    "splitShape": split,
    "takeShape": take,
    "tensordotShape": tensordot,
    "windowShape": window,
    "einopsReduceShape": einops_reduce,
    "einopsRepeatShape": einops_repeat,
    "einopsEinsumShape": einops_einsum,
}


def cases():
    return [case for name, make in CALLS.items() for case in distinct(name, make, 60)]
