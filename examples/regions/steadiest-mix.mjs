// A year's return on a mix of three assets. Each run is given the assets' own returns, as uncertain inputs.
import { createInterface } from 'node:readline';

for await (const line of createInterface({ input: process.stdin })) {
  const { bonds, shares, land, returns } = JSON.parse(line).parameters;
  console.log(JSON.stringify({ return: bonds * returns[0] + shares * returns[1] + land * returns[2] }));
}
