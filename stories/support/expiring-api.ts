import { defineApi } from 'pipit-admin';

/** Defines the demo's API under `signed-in/`, behind a token. The function that it gives makes that token expire. */
export function defineExpiringApi(onRenewed: (count: number) => void): () => void {
  let [held, valid, renewals] = [1, 1, 0];
  defineApi('signed-in/api/', {
    headers: () => ({ Authorization: `Bearer ${held}` }),
    renewAuth: async () => {
      held = valid;
      onRenewed(++renewals);
    },
    fetch: async (url, init) =>
      new Headers(init.headers).get('authorization') === `Bearer ${valid}`
        ? fetch(url, init)
        : new Response(null, { status: 401 }),
  });
  return () => valid++;
}
