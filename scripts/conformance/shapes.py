"""Shape operations, answered by NumPy and einops.

Each function in CALLS draws the arguments of one call, and returns them with a function that gives the answer.
"""

import json

import einops
import numpy as np
from draw import LARGE, SMALL, axes, axis, rng, shape, spoil, stretchable
from numpy._core import _umath_tests as gufuncs


def blank(s):
    return np.broadcast_to(np.float64(0), s)


def broadcast():
    s = shape(0, 6)
    shapes = [spoil(stretchable(s), 0.25) for _ in range(rng.randint(2, 4))]
    return [shapes], lambda: np.broadcast_shapes(*shapes)


def matmul():
    m, k, n = (rng.choice(SMALL + [64]) for _ in range(3))
    batch = shape(0, 2, SMALL)
    a = rng.choice([[k], [m, k], stretchable(batch) + [m, k], batch + [m, k]])
    b = spoil(rng.choice([[k], [k, n], stretchable(batch) + [k, n]]), 0.25) if rng.random() < 0.97 else []
    return [a, b], lambda: np.matmul(blank(a), blank(b)).shape


def reshape():
    s = shape()
    to = rng.sample(s, len(s))
    if len(to) > 1 and rng.random() < 0.7:
        to = [to[0] * to[1]] + to[2:]
    to = spoil(to + [1] * rng.randint(0, 1), 0.2)
    for chance in (0.55, 0.05):
        if to and rng.random() < chance:
            to[rng.randrange(len(to))] = -1
    return [s, to], lambda: np.empty(s, "V0").reshape(to).shape


def permute():
    s = shape(0, 5)
    if rng.random() < 0.15:
        return [s], lambda: blank(s).T.shape
    order = spoil([a - len(s) * rng.randint(0, 1) for a in rng.sample(range(len(s)), len(s))], 0.25)
    return [s, order], lambda: blank(s).transpose(order).shape


def squeeze():
    s = shape(1, 5, [1, 1, 1, 0, 3, 224])
    if rng.random() < 0.3:
        return [s], lambda: blank(s).squeeze().shape
    which = axes(len(s))
    return [s, which], lambda: blank(s).squeeze(tuple(which)).shape


def unsqueeze():
    s = shape()
    at = axis(len(s) + 1)
    return [s, at], lambda: np.expand_dims(blank(s), at).shape


def concat():
    s = shape(1, 3, SMALL)
    at = axis(len(s))
    shapes = [
        spoil([rng.choice(LARGE) if i == at % len(s) else d for i, d in enumerate(s)], 0.1)
        for _ in range(rng.randint(1, 3))
    ]
    return [shapes, at], lambda: np.concatenate([blank(x) for x in shapes], at).shape


def stack():
    s = shape(0, 3, SMALL)
    at = axis(len(s) + 1)
    shapes = [spoil(s, 0.1) for _ in range(rng.randint(1, 4))]
    return [shapes, at], lambda: np.stack([blank(x) for x in shapes], at).shape


def reduce():
    s = shape(1, 4, SMALL)
    if rng.random() < 0.1:
        return [s], lambda: blank(s).sum().shape
    which, keep = rng.choice([axis(len(s)), axes(len(s))]), rng.random() < 0.4
    return [s, which, keep], lambda: blank(s).sum(tuple(np.atleast_1d(which).astype(int)), keepdims=keep).shape


def index():
    def bound():
        return rng.choice([None, None, 0, 1, 2, 5, 100, -1, -2, -7])

    def one():
        span = slice(bound(), bound(), rng.choice([None, None, None, 2, 3, -1, -2]))
        return rng.choice([span, span, span, slice(None), rng.randint(-3, 3), None, ...])

    def text(key):
        if not isinstance(key, slice):
            return "..." if key is ... else str(key)
        parts = [key.start, key.stop] + ([] if key.step is None else [key.step])
        return ":".join("" if p is None else str(p) for p in parts)

    s = shape(1, 4)
    keys = tuple(one() for _ in range(rng.randint(1, len(s) + 1)))
    return [s, ", ".join(map(text, keys))], lambda: blank(s)[keys].shape


def einsum():
    spec = rng.choice(
        "ij,jk->ik ij,jk i,i-> i,j->ij ii->i ii ji bij,bjk->bik ...ij,...jk->...ik "
        "bhqd,bhkd->bhqk ij->j ...i,...i->... ij,jk,kl->il ij,jk->iz ij->ii".split()
    )
    size, batch = {c: rng.choice([2, 3, 4, 5]) for c in "ijklbhqd"}, shape(0, 2, [2, 3])
    shapes = [
        spoil((stretchable(batch) if "..." in term else []) + [size[c] for c in term.replace("...", "")], 0.12)
        for term in spec.split("->")[0].split(",")
    ]
    return [spec, shapes], lambda: np.einsum(spec, *map(blank, shapes)).shape


def rearrange():
    b, c, h, w, p = (rng.choice([2, 3, 4, 6, 14]) for _ in range(5))
    pattern, s, sizes = rng.choice(
        [
            ("b c h w -> b h w c", [b, c, h, w], {}),
            ("b c h w -> b (c h w)", [b, c, h, w], {}),
            ("b (h w) c -> b h w c", [b, h * w, c], {"h": h}),
            ("b c (h p) (w q) -> b (h w) (p q c)", [b, c, h * p, w * p], {"p": p, "q": p}),
            ("... h w -> ... (w h)", [b, c, h, w][rng.randint(0, 2) :], {}),
            ("b ... -> b (...)", [b, c, h, w][rng.randint(0, 2) :], {}),
            ("height width -> 1 width () height", [h, w], {}),
            ("b 1 c -> c b", [b, 1, c], {}),
            ("b (h w) -> b h w", [b, h * w], {}),
            ("b c -> b", [b, c], {}),
        ]
    )
    s = spoil(s, 0.25)
    return [pattern, s, sizes], lambda: einops.rearrange(blank(s), pattern, **sizes).shape


def signature():
    m, n, p = (rng.choice([1, 2, 3, 4]) for _ in range(3))
    ufunc, cores = rng.choice(
        [
            (np.matmul, [rng.choice([[n], [m, n]]), rng.choice([[n], [n, p]])]),
            (np.vecdot, [[n], [n]]),
            (np.matvec, [[m, n], [n]]),
            (gufuncs.cross1d, [[3], [3]]),
            (gufuncs.innerwt, [[n], [n], [n]]),
            (gufuncs.cumsum, [[n]]),
        ]
    )
    batch = shape(0, 2, SMALL)
    shapes = [spoil(stretchable(batch) + core) for core in cores]
    return [ufunc.signature, shapes], lambda: ufunc(*map(blank, shapes)).shape


def size():
    s = shape(0, 5)
    return [s], lambda: blank(s).size


def distinct(name, make, count):
    cases = {}
    while len(cases) < count:
        args, answer = make()
        try:
            result = answer()
            verdict = {"result": list(result) if isinstance(result, tuple) else result}
        except (ValueError, IndexError, einops.EinopsError):
            verdict = {"fails": True}
        cases[json.dumps(args)] = {"call": name, "args": args, **verdict}
    return list(cases.values())


CALLS = {
    "broadcastShape": broadcast,
    "matmulShape": matmul,
    "reshapeShape": reshape,
    "permuteShape": permute,
    "squeezeShape": squeeze,
    "unsqueezeShape": unsqueeze,
    "concatShape": concat,
    "stackShape": stack,
    "reduceShape": reduce,
    "shapeSize": size,
    "signatureShape": signature,
    "sliceShape": index,
    "einsumShape": einsum,
    "rearrangeShape": rearrange,
}


def cases():
    return [case for name, make in CALLS.items() for case in distinct(name, make, 100)]
