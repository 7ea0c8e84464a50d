/** Stops waiting when the signal aborts, even if the work itself does not listen to it. */
export function untilAborted<R>(work: Promise<R>, signal?: AbortSignal): Promise<R> {
  return new Promise((resolve, reject) => {
    const stop = (): void => reject(signal!.reason);
    if (signal?.aborted) stop();
    signal?.addEventListener('abort', stop);
    work.then(resolve, reject).finally(() => signal?.removeEventListener('abort', stop));
  });
}
