import { unreachable } from '../source/source-error.js';

/**
 * Showing one record's title takes a small part of the adapter, and is all that most pages do until someone clicks.
 * The rest loads when it is needed.
 */
function onDemand<Code>(load: () => Promise<Code>): () => Promise<Code> {
  let code: Promise<Code> | undefined;
  return () =>
    (code ??= load().catch((cause) => {
      code = undefined;
      throw unreachable(cause);
    }));
}

export const listCode = onDemand(() => import('./list-code.js'));
export const writeCode = onDemand(() => import('./write-code.js'));
export const dialectCode = onDemand(() => import('../dialects/dialects.js'));
export const unusualReplyCode = onDemand(() => import('../http/unusual-replies.js'));
