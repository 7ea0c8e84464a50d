import { untilAborted } from '../source/abort.js';
import type { Reply } from './read-reply.js';

/** Gets a new token after a 401. It rejects if it cannot. */
export type RenewAuth = () => unknown;

interface Renewal {
  succeeds: Promise<boolean>;
  isOver?: boolean;
}

/** The last renewal by each function, which all the sources that have the function share. */
const renewals = new WeakMap<RenewAuth, Renewal>();

function begin(renewAuth: RenewAuth): Renewal {
  const run = async (): Promise<boolean> => {
    try {
      await renewAuth();
      return true;
    } catch (error) {
      console.warn('Pipit: renewAuth failed.', error);
      return false;
    }
  };
  const renewal: Renewal = { succeeds: run().finally(() => (renewal.isOver = true)) };
  renewals.set(renewAuth, renewal);
  return renewal;
}

/** Makes a request, and after a 401 renews the sign-in and makes it once more. `attempt` reads its headers afresh. */
export async function withRenewal(
  renewAuth: RenewAuth | undefined,
  signal: AbortSignal | undefined,
  attempt: () => Promise<Reply>,
): Promise<Reply> {
  if (!renewAuth) return attempt();
  const before = renewals.get(renewAuth);
  const spent = before?.isOver ? before : undefined;
  const reply = await attempt();
  if (reply.status !== 401) return reply;
  // A renewal that had not ended when this request set off has a newer token than the request had.
  const latest = renewals.get(renewAuth);
  const renewal = latest && latest !== spent ? latest : begin(renewAuth);
  return (await untilAborted(renewal.succeeds, signal)) ? attempt() : reply;
}
