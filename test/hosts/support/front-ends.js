/** The frameworks that only these tests need have a lockfile of their own, so that installing Pipit does not fetch them. */
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { installNodePackages } from '../../servers/install.js';

export const inFrontEnds = (path) => join(import.meta.dirname, '../../servers/front-ends', path);

export const installFrontEnds = () => installNodePackages(inFrontEnds('.'));

export const requireFrontEnd = createRequire(inFrontEnds('package.json'));
