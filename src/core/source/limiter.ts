export type Limiter = <R>(task: () => Promise<R>) => Promise<R>;

/** Runs at most `width` tasks at once, in the order given. */
export function limiter(width = 6): Limiter {
  const waiting: (() => void)[] = [];
  return async (task) => {
    if (--width < 0) await new Promise<void>((start) => waiting.push(start));
    try {
      return await task();
    } finally {
      width++;
      waiting.shift()?.();
    }
  };
}
