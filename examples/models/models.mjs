import { exponential, normal, serve, stream } from './protocol.mjs';

export const models = {
  /** One day of a news stand. Demand has the Burr distribution F(x) = 1 − (1 + x²)^−20. */
  newsvendor({ order }, seed) {
    const demand = Math.sqrt(stream(seed)() ** (-1 / 20) - 1);
    const sold = Math.min(order, demand);
    return { profit: 9 * sold + (order - sold) - 5 * order };
  },

  /** 120 days of a store that orders up to `reorderAt` + `batch`, with deliveries after three days. */
  inventory({ reorderAt, batch, meanDemand = 100 }, seed) {
    const draw = stream(seed);
    const arriving = [0, 0, 0];
    let [stock, cost, demanded, served] = [reorderAt + batch, 0, 0, 0];
    for (let day = 0; day < 120; day++) {
      stock += arriving.shift();
      const demand = exponential(draw, meanDemand);
      demanded += demand;
      served += Math.min(demand, Math.max(0, stock));
      stock -= demand;
      const position = stock + arriving[0] + arriving[1];
      const order = position < reorderAt ? reorderAt + batch - position : 0;
      arriving.push(order);
      cost += Math.max(0, stock) + 4 * Math.max(0, -stock) + (order > 0 ? 300 + 2 * order : 0);
    }
    return { cost: cost / 120, service: served / demanded };
  },

  /** 200 customers of one server, who arrive at a rate of 1.5. A faster server costs more. */
  queue({ rate }, seed) {
    const [arrivals, services] = [stream(seed, 0), stream(seed, 1)];
    let [wait, total] = [0, 0];
    for (let customer = 0; customer < 200; customer++) {
      const stay = wait + exponential(services, 1 / rate);
      total += stay;
      wait = Math.max(0, stay - exponential(arrivals, 1 / 1.5));
    }
    return { cost: total / 200 + 0.1 * rate ** 2, stay: total / 200 };
  },

  /** A project of five tasks on three paths. `pace` is each task's mean duration, and haste costs money. */
  project({ pace }, seed) {
    const draw = stream(seed);
    const [a, b, c, d, e] = [1, 1, 1, 1, 1].map(() => exponential(draw, pace));
    return { cost: Math.max(a + d, a + c + e, b + e) + 5 / pace };
  },

  /** Pays, or costs, `mean` on average: a little every time, or, with a `chance` below 1, a lot now and then. */
  gamble({ mean, chance, noise = 0 }, seed) {
    return {
      gain: (stream(seed, 0)() < chance ? mean / chance : 0) + noise * normal(stream(seed, 1 + mean)),
    };
  },

  /** Normal scores of variance 1, of which the share `shared` is the same luck for every design. */
  twins({ mean, shared, id }, seed) {
    return {
      score:
        mean +
        Math.sqrt(shared) * normal(stream(seed, 0)) +
        Math.sqrt(1 - shared) * normal(stream(seed, 1 + id)),
    };
  },
};

if (import.meta.filename === process.argv[1]) await serve(models);
