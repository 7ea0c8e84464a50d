import { describe } from 'node:test';
import { useBrowser } from '../integration/support/browser-pages.js';
import { editorsOf } from './support/wagtail-editor.js';
import { useWagtail } from './support/wagtail-server.js';
import { testAutosave } from './wagtail/autosave.js';
import { testBlocks } from './wagtail/blocks.js';
import { testCells } from './wagtail/cells.js';
import { testFields } from './wagtail/fields.js';
import { testLinks } from './wagtail/links.js';
import { testPagesAndImages } from './wagtail/pages-and-images.js';
import { testRestrictions } from './wagtail/restrictions.js';
import { testSetUp } from './wagtail/set-up.js';
import { testSites } from './wagtail/sites.js';
import { testSlug } from './wagtail/slug.js';
import { testStaticOrigin } from './wagtail/static-origin.js';

const PARTS = {
  fields: testFields,
  blocks: testBlocks,
  links: testLinks,
  autosave: testAutosave,
  'pages and images': testPagesAndImages,
  slug: testSlug,
  restrictions: testRestrictions,
  sites: testSites,
  cells: testCells,
  'set-up': testSetUp,
  'static files': testStaticOrigin,
};

for (const [name, environment] of [
  ['the newest Wagtail', 'wagtail'],
  ['Wagtail’s LTS', 'wagtail-lts'],
]) {
  describe(`The wheel in ${name}`, () => {
    const wagtail = useWagtail(environment);
    const openPage = useBrowser();
    for (const [part, test] of Object.entries(PARTS))
      describe(part, () => test(wagtail, editorsOf(wagtail, openPage), openPage));
  });
}
