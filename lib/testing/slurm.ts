import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import { start, until } from './cli.js';

export async function freePort() {
  const server = createServer();
  await new Promise((done) => server.listen(0, '127.0.0.1', done));
  const { port } = server.address();
  await new Promise((done) => server.close(done));
  return port;
}

/** A one-node Slurm of our own on loopback, with two cores and arrays of at most `maxArraySize` tasks. */
export async function startSlurm(maxArraySize) {
  const folder = mkdtempSync(join(tmpdir(), 'slurm-'));
  const at = (name) => join(folder, name);
  for (const name of ['state', 'spool']) mkdirSync(at(name));
  const env = { SLURM_CONF: at('slurm.conf'), PATH: `${process.env.PATH}:/usr/sbin` };
  writeFileSync(
    env.SLURM_CONF,
    `ClusterName=test
SlurmctldHost=localhost(127.0.0.1)
SlurmctldPort=${await freePort()}
SlurmdPort=${await freePort()}
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=${userInfo().username}
SlurmdUser=${userInfo().username}
AuthType=auth/munge
AuthInfo=socket=${at('munge.socket')}
StateSaveLocation=${at('state')}
SlurmdSpoolDir=${at('spool')}
SlurmctldPidFile=${at('slurmctld.pid')}
SlurmdPidFile=${at('slurmd.pid')}
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_interval=1
SlurmdParameters=config_overrides
ReturnToService=2
KillWait=2
MaxArraySize=${maxArraySize}
NodeName=localhost NodeAddr=127.0.0.1 CPUs=2 State=UNKNOWN
PartitionName=main Nodes=localhost Default=YES State=UP
`,
  );
  const call = (program, ...words) =>
    execFileSync(program, words, { env: { ...process.env, ...env }, encoding: 'utf8' }).trim();
  call('mungekey', '-c', '-k', at('munge.key'));
  const files = ['key', 'pid', 'seed', 'log'].map((name) => `--${name}-file=${at(`munge.${name}`)}`);
  const daemons = [start('munged', ['-F', '-f', `--socket=${at('munge.socket')}`, ...files], { env })];
  await until(() => existsSync(at('munge.socket')));
  daemons.push(start('slurmctld', ['-D', '-i'], { env }), start('slurmd', ['-D', '-N', 'localhost'], { env }));
  await until(async () => (await start('sinfo', ['-h', '-o', '%t'], { env })).stdout.trim() === 'idle');
  const stop = async () => {
    for (const daemon of daemons.reverse()) {
      daemon.child.kill('SIGKILL');
      await new Promise((done) => daemon.child.once('exit', done));
    }
    rmSync(folder, { recursive: true, force: true });
  };
  return { env, call, stop };
}
