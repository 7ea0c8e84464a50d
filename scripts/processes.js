/** Starts other programs as servers on loopback, for the Django demo and for tests. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as pause } from 'node:timers/promises';

const LONGEST_START = 300_000;

/** The wanted port if it is free, else any that is. */
export async function freePort(wanted = 0) {
  const probe = createServer().listen(wanted, '127.0.0.1');
  try {
    await once(probe, 'listening');
  } catch (error) {
    if (!wanted) throw error;
    return freePort();
  }
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

const answers = (url) =>
  fetch(url, { method: 'HEAD', redirect: 'manual' }).then(
    () => true,
    () => false,
  );

/**
 * Runs a command until `close` is called or this process ends. It resolves once `ready` holds: a URL that answers with
 * any status, or a function. The command's output goes to `onLog`, or else into the error if it fails to start.
 */
export async function startServer(command, args, { ready, cwd, env, onLog }) {
  const child = spawn(command, args, { cwd, env: { ...process.env, ...env }, stdio: ['ignore', 'pipe', 'pipe'] });
  const ended = once(child, 'close');
  const stop = () => child.kill();
  process.once('exit', stop);
  let log = '';
  for (const output of [child.stdout, child.stderr]) {
    output.setEncoding('utf8').on('data', onLog ?? ((text) => (log = (log + text).slice(-20_000))));
  }

  const deadline = Date.now() + LONGEST_START;
  while (!(await (typeof ready === 'string' ? answers(ready) : ready()))) {
    if (child.exitCode !== null || child.signalCode || Date.now() > deadline) {
      stop();
      throw new Error(`${command} did not start.\n${log}`);
    }
    await pause(100);
  }
  return {
    ended,
    async close() {
      process.off('exit', stop);
      stop();
      await ended;
    },
  };
}
