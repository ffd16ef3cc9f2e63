import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { shownStatus } from '../../core/describe/cloud-status.ts';
import { example } from '../sampling/support.ts';
import { openService, scratch } from '../support/scratch.ts';
import { disc, drawCloud } from './support.ts';

const RELEASED = new URL('../fixtures/format-1/cloud.json', import.meta.url);

function setUp() {
  const { db, path, write } = scratch();
  const service = openService(db);
  const importOf = (bundle) => service.call('record.import', { path: write('in.json', bundle) });
  async function bundleOf(spec) {
    const { id } = await drawCloud(service, { spec });
    await service.call('record.export', { id, path: path('out.json') });
    return JSON.parse(readFileSync(path('out.json'), 'utf8'));
  }
  return { service, importOf, bundleOf };
}

const changed = (bundle, change) => {
  const copy = structuredClone(bundle);
  change(copy.record, copy.parts);
  return copy;
};

describe("a cloud's bundle", () => {
  it.each([undefined, 'hit-and-run'])(
    'of a mixture by the method %s imports and verifies',
    async (method) => {
      const { service, importOf, bundleOf } = setUp();
      const mixture = example('mixture');
      const bundle = await bundleOf({ ...mixture, count: 2500, region: { ...mixture.region, method } });
      expect(await service.call('record.verify', await importOf(bundle))).toMatchObject({ matches: true });
    },
  );

  it('does not verify with another result or other settings', async () => {
    const { service, importOf, bundleOf } = setUp();
    const released = JSON.parse(readFileSync(RELEASED, 'utf8'));
    const gate = await bundleOf({ ...example('gate-ho-farooq'), count: 3000 });
    const verdictOn = async (bundle, change) =>
      service.call('record.verify', await importOf(changed(bundle, change)));
    expect(await verdictOn(released, () => undefined)).toMatchObject({ matches: true, differences: [] });
    expect(await verdictOn(released, ({ result }) => (result.mean[0] += 0.001))).toMatchObject({
      matches: false,
      differences: ['mean[0]'],
    });
    expect(await verdictOn(gate, ({ result }) => (result.checks[1].passed = true))).toMatchObject({
      matches: false,
      differences: ['checks[1].passed'],
    });
    expect(await verdictOn(gate, ({ spec }) => (spec.region.probability = 0.5))).toMatchObject({
      matches: false,
      message: expect.stringContaining('does not follow from the settings'),
    });
  });

  it('is refused when its parts do not fit', async () => {
    const { service, importOf, bundleOf } = setUp();
    const bundle = await bundleOf({ ...example('gate'), count: 10 });
    const faults = [
      [/plan\.count/, ({ details }) => (details.plan.count = 1e12)],
      [/plan\.blocks/, ({ details }) => (details.plan.blocks = 1e12)],
      [/plan\.blockSize/, ({ details }) => (details.plan.blockSize = 1e12)],
      [/record\.size/, (record) => (record.size = 11)],
      [/findings\.factor/, ({ details }) => details.plan.findings.factor[1].pop()],
      [/details\.plan/, ({ details }) => delete details.plan],
      [/result\.mean/, ({ result }) => result.mean.pop()],
      [/checks\[0\]\.pValue/, ({ result }) => (result.checks[0].pValue = 'high')],
      [/lacks its result/, (record) => (record.result = null)],
      [/"confident"/, (record) => (record.status = 'confident')],
      [/points are missing/, (_, parts) => parts.pop()],
      [/Block 7 of "points"/, (_, parts) => parts.push({ ...parts[0], part: 7 })],
      [/Block 0 of "source"/, (_, parts) => parts.push({ ...parts[0], name: 'source' })],
      [/Block 0 of "points"/, (_, parts) => (parts[0].base64 = Buffer.alloc(16).toString('base64'))],
    ];
    for (const [message, change] of faults)
      await expect(importOf(changed(bundle, change))).rejects.toThrow(message);
    expect(await service.call('record.list', {})).toHaveLength(1);
  });
});

describe('the history', () => {
  it('names a cloud from its file, or else from its region', async () => {
    const { service } = setUp();
    const nameOf = async (input) => (await drawCloud(service, input)).name;
    expect(await nameOf({ spec: disc(1) })).toBe('Ball in 2 dimensions');
    expect(await nameOf({ spec: disc(1), fileName: 'my disc' })).toBe('my disc');
    expect(await nameOf({ spec: { ...disc(1), name: 'Cloud' }, fileName: 'my disc' })).toBe('Cloud');
  });

  it('shows a failed check as the status, while scripts still read "finished"', async () => {
    const { service } = setUp();
    const records = [];
    for (const name of ['gate', 'gate-ho-farooq'])
      records.push(await drawCloud(service, { spec: example(name) }));
    expect(records.map(shownStatus)).toEqual(['finished', 'checks-failed']);
  });
});
