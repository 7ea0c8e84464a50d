/** A module hook: a dialect's file gets this copy of Pipit, whether it names the package or a page's `data.js`. */
import type { ResolveHook } from 'node:module';

const PIPIT = /^pipit-admin(\/data)?$|(pipit[^/]*|browser)\/(data|index)\.js$/;

export const resolve: ResolveHook = (specifier, context, next) =>
  next(PIPIT.test(specifier) ? new URL('../core/data/index.js', import.meta.url).href : specifier, context);
