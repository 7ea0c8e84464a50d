/** Compiles the Python package's translations, so that neither a clone nor a user needs gettext. */
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { mo, po } from 'gettext-parser';

const LOCALES = 'integrations/django/pipit/locale';

for (const tag of readdirSync(LOCALES)) {
  const file = join(LOCALES, tag, 'LC_MESSAGES/django');
  writeFileSync(`${file}.mo`, mo.compile(po.parse(readFileSync(`${file}.po`))));
}
