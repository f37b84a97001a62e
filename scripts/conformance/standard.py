"""One call of each function of the array API standard that docs/coverage.md gives a type for, answered by NumPy."""

import numpy as np
from numpy import fft, linalg

DEFAULTS = {"S": [2, 3, 4], "T": [3, 1], "U": [4], "Axis": 1, "To": -1, "Axes": [2, 0, 1], "N": 2, "Keep": True}
SQUARE = {"S": [5, 3, 3]}
VECTORS = {"S": [3], "T": [4]}


def calls():
    """Yields the name, the values that differ from the defaults, and a call on arrays of the shapes S and T."""
    yield "broadcast_arrays", {}, lambda s, t: np.broadcast_arrays(s, t)[1]
    yield "broadcast_shapes", {}, lambda s, t: np.empty(np.broadcast_shapes(s.shape, t.shape))
    yield "where", {}, lambda s, t: np.where(s, t, np.ones(4))
    yield "broadcast_to", {"S": [3, 1], "T": [2, 3, 4]}, lambda s, t: np.broadcast_to(s, t.shape)
    yield "concat", {"T": [2, 5, 4]}, lambda s, t: np.concat([s, t], axis=1)
    yield "expand_dims", {}, lambda s, _: np.expand_dims(s, 1)
    yield "moveaxis", {}, lambda s, _: np.moveaxis(s, 1, -1)
    yield "permute_dims", {}, lambda s, _: np.permute_dims(s, [2, 0, 1])
    yield "repeat", {}, lambda s, _: np.repeat(s, 2, 1)
    yield "reshape", {"T": [6, 4]}, lambda s, t: np.reshape(s, t.shape)
    yield "squeeze", {"S": [2, 1, 1]}, lambda s, _: np.squeeze(s, 1)
    yield "stack", {"T": [2, 3, 4]}, lambda s, t: np.stack([s, t], 1)
    yield "tile", {}, lambda s, t: np.tile(s, t.shape)
    yield "unstack", {}, lambda s, _: np.unstack(s, axis=1)[0]
    yield "meshgrid", VECTORS, lambda s, t: np.meshgrid(s, t)[0]
    yield "__getitem__", {"Pattern": "1:, None, 0"}, lambda s, _: s[1:, None, 0]
    yield "take", {"T": [5]}, lambda s, t: np.take(s, t.astype(int), 1)
    yield "take_along_axis", {"T": [1, 5, 4]}, lambda s, t: np.take_along_axis(s, t.astype(int), 1)
    yield "searchsorted", {"S": [5]}, np.searchsorted
    for name in "all any argmax argmin count_nonzero max mean min prod std sum var".split():
        yield name, {}, lambda s, _: getattr(np, name)(s, axis=1, keepdims=True)
    yield "linalg.vector_norm", {}, lambda s, _: linalg.vector_norm(s, axis=1, keepdims=True)
    for name in ["cumulative_prod", "cumulative_sum"]:
        yield name, {}, lambda s, _: getattr(np, name)(s, axis=1, include_initial=True)
    yield "diff", {}, lambda s, _: np.diff(s, 2, 1)
    yield "matmul", {"T": [4, 5]}, np.matmul
    yield "matrix_transpose", {}, lambda s, _: np.matrix_transpose(s)
    yield "tensordot", {"T": [3, 4, 5]}, np.tensordot
    yield "vecdot", {"T": [4]}, np.vecdot
    yield "linalg.cross", {"S": [2, 3], "T": [3]}, linalg.cross
    for name in ["det", "eigh", "eigvalsh"]:
        yield f"linalg.{name}", SQUARE, lambda s, _: getattr(linalg, name)(s)
    yield "linalg.slogdet", SQUARE, lambda s, _: linalg.slogdet(s).sign
    for name in ["matrix_norm", "matrix_rank", "trace", "pinv"]:
        yield f"linalg.{name}", {}, lambda s, _: getattr(linalg, name)(s)
    yield "linalg.outer", VECTORS, linalg.outer
    yield "linalg.solve", SQUARE, lambda s, t: linalg.solve(s + np.eye(3), t)
    yield "linalg.qr", {}, lambda s, _: linalg.qr(s, "complete")
    for name in ["fft", "ifft"]:
        yield f"fft.{name}", {}, lambda s, _: getattr(fft, name)(s, 2, 1)
    for name in ["rfft", "rfftn", "ihfft", "irfft", "irfftn", "hfft"]:
        yield f"fft.{name}", {}, lambda s, _: getattr(fft, name)(s)


def cases():
    for name, changes, call in calls():
        values = DEFAULTS | changes
        answer = call(np.ones(values["S"]), np.ones(values["T"]))
        result = [part.shape for part in answer] if isinstance(answer, tuple) else answer.shape
        yield {"name": name, "values": values, "result": result}
