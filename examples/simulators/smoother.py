"""How hard should a noisy signal be smoothed? One run follows a random walk and gives its errors."""

import json
import random
import sys


def simulate(gain, seed):
    rng = random.Random(seed)  # All randomness comes from the seed, so a run can be repeated.
    truth = estimate = 0.0
    errors = []
    for _ in range(50):
        truth += rng.gauss(0, 0.3)
        estimate += gain * (truth + rng.gauss(0, 1) - estimate)
        errors.append(estimate - truth)
    return errors


for line in sys.stdin:
    request = json.loads(line)
    errors = simulate(request["parameters"]["gain"], request["seed"])
    print(json.dumps(errors), flush=True)  # Without the flush, the answer waits in a buffer.
