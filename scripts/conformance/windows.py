"""Windows that round up, are transposed or are padded unevenly, answered by PyTorch, in the form of shapes.py."""

import torch
from draw import rng
from shapes import distinct
from torch.nn import functional

LENGTHS = [1, 2, 3, 4, 5, 6, 7, 8, 13, 28, 112]


def drawn(answer):
    """A window over the last one or two axes of a batch of one channel. `answer` may add settings, and gives the call."""

    def draw():
        count = rng.randint(1, 2)
        s = [1, 1, *(rng.choice(LENGTHS) for _ in range(count))]
        size, stride, dilation = ([rng.randint(1, high) for _ in range(count)] for high in [5, 4, 2])
        options = {"axes": list(range(-count, 0)), "size": size, "stride": stride, "dilation": dilation}
        call = answer(torch.zeros(s), options, count)

        def result():
            try:
                found = tuple(call().shape)
            except RuntimeError as error:
                raise ValueError from error
            if 0 in found:
                raise ValueError("an empty result is a mismatch")
            return found

        return [s, options], result

    return draw


def pooled(x, options, count):
    # PyTorch pads a pooling by half its size at most.
    options |= {"padding": [rng.randint(0, size // 2) for size in options["size"]], "ceil": rng.random() < 0.85}
    pool = [functional.max_pool1d, functional.max_pool2d][count - 1]
    return lambda: pool(x, *map(options.get, ["size", "stride", "padding", "dilation", "ceil"]))


def transposed(x, options, count):
    options |= {
        "padding": [rng.randint(0, 3) for _ in range(count)],
        "transposed": True,
        "outputPadding": [rng.randint(0, stride - (rng.random() < 0.9)) for stride in options["stride"]],
    }
    convolve = [functional.conv_transpose1d, functional.conv_transpose2d][count - 1]
    kernel = torch.zeros(1, 1, *options["size"])
    return lambda: convolve(x, kernel, None, *map(options.get, ["stride", "padding", "outputPadding"]), 1, options["dilation"])


def uneven(x, options, count):
    options["padding"] = [[rng.randint(0, 3), rng.randint(0, 3)] for _ in range(count)]
    convolve = [functional.conv1d, functional.conv2d][count - 1]
    padded = functional.pad(x, [width for pair in reversed(options["padding"]) for width in pair])
    return lambda: convolve(padded, torch.zeros(1, 1, *options["size"]), None, options["stride"], 0, options["dilation"])


def cases():
    return [case for answer in [pooled, transposed, uneven] for case in distinct("windowShape", drawn(answer), 100)]
