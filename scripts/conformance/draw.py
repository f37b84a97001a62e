"""Random shapes and axes. Every draw comes from `rng`, which generate.py seeds."""

import random

import numpy as np

rng = random.Random()
SMALL = [0, 1, 1, 2, 2, 3, 3, 4, 5, 7]
LARGE = [1, 1, 2, 3, 12, 64, 224, 768, 1000, 4096, 50257]


def shape(low=0, high=4, dims=None):
    dims = dims or rng.choice([SMALL, SMALL, LARGE])
    while True:
        s = [rng.choice(dims) for _ in range(rng.randint(low, high))]
        if np.prod([max(d, 1) for d in s], dtype=object) < 2**40:
            return s


def spoil(s, chance=0.15):
    """Sometimes changes one length, so that a share of the cases must fail."""
    s = list(s)
    if s and rng.random() < chance:
        s[rng.randrange(len(s))] += rng.randint(1, 2)
    return s


def stretchable(s):
    return [1 if rng.random() < 0.3 else d for d in s][rng.randint(0, len(s)) :]


def axis(rank):
    return rng.randint(-rank, rank - 1) if rank and rng.random() < 0.88 else rng.choice([rank, -rank - 1])


def axes(rank):
    return [axis(rank) for _ in range(rng.randint(0, 2))]
