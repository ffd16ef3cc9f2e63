"""Vectorised NumPy versions of the gate and ball samplers, for clouds.bench.ts.

Reads a cloud as JSON, and prints its best time. Each sampler uses NumPy's fastest generator,
works in place, and goes through the cloud in pieces that stay in the cache.
"""

import json
import sys
import time

import numpy as np

PIECE_NUMBERS = 2**15


def gate(rng, region):
    center = np.array(region["center"], dtype=float)
    factor = np.linalg.cholesky(region["threshold"] * np.array(region["covariance"]))
    transposed = np.ascontiguousarray(factor.T)

    def fill(out):
        count, dimension = out.shape
        # Coordinate by coordinate, so that NumPy's inner loops are long in few dimensions too.
        normals = rng.standard_normal((dimension, count))
        normals *= rng.random(count) ** (1 / dimension) / np.sqrt(np.einsum("ij,ij->j", normals, normals))
        np.matmul(normals.T, transposed, out=out)
        flat = out.reshape(-1)
        flat += centers[: flat.size]

    centers = np.tile(center, PIECE_NUMBERS // len(center) + 1)
    return fill


def ball(rng, region):
    p = region["p"]

    def fill(out):
        count, dimension = out.shape
        shape = (dimension, count)
        if p == "inf":
            rng.random(out=out)
            out *= 2
            out -= 1
            return
        if p == 2:
            x = rng.standard_normal(shape)
            sums = np.einsum("ij,ij->j", x, x)
        elif p <= 1:
            x = rng.standard_gamma(1 / p, shape)
            sums = x.sum(axis=0)
            if p != 1:
                x **= 1 / p
            signs = np.unpackbits(np.frombuffer(rng.bytes(x.size // 8 + 1), np.uint8), count=x.size)
            x *= (1 - 2 * signs.view(np.int8)).reshape(shape)
        else:
            # Gamma(1/p) = Gamma(1 + 1/p)·U^p, which NumPy draws faster than a shape below 1.
            x = rng.standard_gamma(1 + 1 / p, shape)
            x **= 1 / p
            x *= rng.uniform(-1, 1, shape)
            sums = (np.abs(x) ** p).sum(axis=0)
        np.multiply(x, rng.random(count) ** (1 / dimension) / sums ** (1 / p), out=out.T)

    return fill


def draw(job, points):
    region = job["region"]
    fill = {"ellipsoid": gate, "ball": ball}[region["kind"]](np.random.Generator(np.random.SFC64(1)), region)
    piece = PIECE_NUMBERS // points.shape[1]
    for first in range(0, len(points), piece):
        fill(points[first : first + piece])


def seconds_of(job, points):
    start = time.process_time()
    draw(job, points)
    return time.process_time() - start


job = json.load(sys.stdin)
points = np.ones((job["count"], job["dimension"]))
seconds = min(seconds_of(job, points) for _ in range(job["tries"]))
print(json.dumps({"seconds": seconds, "meanSquare": float(np.vdot(points, points) / points.size)}))
