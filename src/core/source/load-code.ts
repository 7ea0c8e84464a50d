import { unreachable } from './source-error.js';

/** Loads a module once. A failed load is a `network` error, and is tried again at the next call. */
export function loadOnce<Code>(load: () => Promise<Code>): () => Promise<Code> {
  let code: Promise<Code> | undefined;
  return () =>
    (code ??= load().catch((cause) => {
      code = undefined;
      throw unreachable(cause);
    }));
}
