"""How many loaves should a baker order each day? Put your own model in simulate()."""

import json
import random
import sys


def simulate(parameters, seed):
    rng = random.Random(seed)  # Take all randomness from the seed, so that a run can be repeated.
    order = parameters["order"]
    sold = [min(order, rng.uniform(50, 150)) for _ in range(30)]
    mean_sold = sum(sold) / len(sold)
    return {"profit": 5 * mean_sold - 3 * order, "waste": order - mean_sold}


# Each line asks for one run: {"design": "order = 90", "parameters": {"order": 90}, "run": 0, "seed": 123}
for line in sys.stdin:
    request = json.loads(line)
    outputs = simulate(request["parameters"], request["seed"])
    print(json.dumps(outputs), flush=True)  # Without the flush, the answer waits in a buffer.
