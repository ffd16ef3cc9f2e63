import { execa } from 'execa';
import { randomBytes } from 'node:crypto';
import { chmodSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { hostname, tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';

export const CLUSTER_CORES = 4;

function configuration(folder, node) {
  return `ClusterName=test
SlurmctldHost=${node}(127.0.0.1)
SlurmUser=root
AuthInfo=socket=${folder}/munge.socket
StateSaveLocation=${folder}/state
SlurmdSpoolDir=${folder}/spool
SlurmctldPidFile=${folder}/slurmctld.pid
SlurmdPidFile=${folder}/slurmd.pid
SlurmctldLogFile=${folder}/slurmctld.log
SlurmdLogFile=${folder}/slurmd.log
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SlurmdParameters=config_overrides
SchedulerParameters=sched_interval=1
ReturnToService=2
NodeName=${node} NodeAddr=127.0.0.1 CPUs=${CLUSTER_CORES} State=UNKNOWN
PartitionName=all Nodes=ALL Default=YES State=UP
`;
}

async function waitFor(what, condition) {
  for (let tries = 0; tries < 600; tries++) {
    if (await condition()) return;
    await delay(100);
  }
  throw new Error(
    `${what} did not come up. This test needs Linux, root, and Debian's slurmctld, slurmd, slurm-client, munge and iproute2.`,
  );
}

/** A real one-node Slurm in a network namespace of its own, so that it can reach nothing and nothing can reach it. */
export async function startCluster() {
  const folder = mkdtempSync(join(tmpdir(), 'sigmabench-slurm-'));
  chmodSync(folder, 0o755);
  for (const name of ['state', 'spool']) mkdirSync(join(folder, name));
  writeFileSync(join(folder, 'slurm.conf'), configuration(folder, hostname().split('.')[0]));
  writeFileSync(join(folder, 'munge.key'), randomBytes(128), { mode: 0o600 });
  const env = { SLURM_CONF: join(folder, 'slurm.conf'), PATH: `${process.env.PATH}:/usr/sbin` };

  // Slurm's name look-ups need an address other than 127.0.0.1 to exist. `cat` holds the namespace open.
  const network = 'ip link set lo up && ip addr add 127.0.0.2/8 dev lo && touch "$0" && exec cat';
  const holder = execa('unshare', ['-n', 'sh', '-c', network, join(folder, 'network')], {
    env,
    reject: false,
  });
  const daemons = [holder];
  const inside = (command, options = {}) =>
    execa('nsenter', ['-t', String(holder.pid), '-n', ...command.map(String)], {
      reject: false,
      ...options,
      env: { ...env, ...options.env },
    });
  async function stop() {
    for (const daemon of daemons.toReversed()) {
      daemon.kill();
      await daemon;
    }
    rmSync(folder, { recursive: true, force: true });
  }

  try {
    await waitFor('The network namespace', () => existsSync(join(folder, 'network')));
    const files = Object.entries({
      socket: 'socket',
      'key-file': 'key',
      'pid-file': 'pid',
      'seed-file': 'seed',
    });
    daemons.push(
      inside([
        'munged',
        '--foreground',
        '--force',
        ...files.map(([flag, ending]) => `--${flag}=${folder}/munge.${ending}`),
      ]),
    );
    await waitFor('munge', () => existsSync(join(folder, 'munge.socket')));
    daemons.push(inside(['slurmctld', '-D']), inside(['slurmd', '-D']));
    await waitFor('Slurm', async () => (await inside(['sinfo', '-h', '-o', '%t'])).stdout === 'idle');
  } catch (error) {
    await stop();
    throw error;
  }

  /** The ids of the jobs in a state, such as RUNNING or PENDING. */
  const jobs = async (state) =>
    (await inside(['squeue', '-h', '-o', '%i', '-t', state])).stdout.split('\n').filter(Boolean);
  return { inside, jobs, stop };
}
