/** Each element's main task, by real keys, with what Orca says of it in its default settings. `PIPIT_TRANSCRIPT=1` prints that. */
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { eventually, valueOf } from '../integration/support/browser-pages.js';
import { useScenes } from '../support/scenes.js';
import { startListener } from './support/listener.js';

const scenes = useScenes();
let user;

before(async () => (user = await startListener()));
after(() => user?.close());

const visit = (scene) => user.visit(scenes.url(scene));
const picks = () => user.page.$eval('pipit-chooser', ({ values }) => values);

async function openModal() {
  await user.press('Tab', /push button/);
  await user.press('Return', /dialog/, /\d+ results?/);
}

describe('A panel, in a context', () => {
  for (const scene of ['barePanel', 'panel']) {
    it(`gives the reason for its lock, and its chooser gives its value (${scene})`, async () => {
      await visit(scene);
      await user.press('Tab', /Read-only\. You need the permission “Can promote events”.*Budget read only entry 450/);
      await user.press('Tab', /City push button grayed\. Lyon Read-only/);
    });
  }

  it('is not passed in silence when its controls are disabled', async () => {
    await visit('omittingPanel');
    await user.press('Tab', /You need the permission “Can promote events”/);
  });
});

describe('A chooser', () => {
  it('says that it is required, stops the form, and is filled in', async () => {
    await visit('required');
    await user.press('Tab', /Choose: City push button\. Nothing chosen Required\./);
    await user.press('Tab', /Send push button/);
    await user.press('Return', /Choose: City push button.*Required\. Choose an item\./);
    await user.press('Return', /Choose: City dialog/, /City: 10 results/);
    await user.press('Down', /Paris push button/);
    await user.press('Down', /Lyon push button/);
    await user.press('Return', /Change: City push button\. Lyon/);
    assert.deepEqual(await picks(), ['2']);
  });

  it('says what its wrapped control would', async () => {
    await visit('wrapped');
    await user.press('Tab', /Required\..*That city is full\. Where it takes place\./);
  });

  it('suggests', async () => {
    await visit('typeahead');
    await user.press('Tab', /City editable combo box.*Required/);
    await user.type('Lyo', /City: 1 result/);
    await user.press('Down', /Lyon/);
    await user.press('Return', /combo box\. Lyon/);
  });

  it('names itself when a link clears it', async () => {
    await visit('linked');
    await user.press('Tab', /Country combo box/);
    await user.press('Down', /City: Cleared because Country changed\./);
  });

  it('names its picks, moves one in browse mode, and tells of a removal once', async () => {
    await visit('several');
    await user.press('Tab', /3 selected Ada, Emmy, Lise\./);
    await user.press('Tab', /Clear: Speakers/, /Browse mode/);
    await user.press('Tab', /Move Ada/);
    await user.press('Tab', /Move up: Ada push button grayed/);
    await user.press('Tab', /Move down: Ada/);
    await user.press('Return', /Speakers: Ada is now 2 of 3\./);
    assert.deepEqual(await picks(), ['2', '1', '3']);
    await user.press('Tab', /Remove Ada/);
    await user.press('Return', /Speakers: Ada removed\./);
    await user.after(() => user.page.$eval('pipit-chooser', (chooser) => chooser.focus()), /Change: Speakers/);
    for (let round = 0; round < 2; round++) {
      await user.press('Return', /dialog Search/, /3 results/);
      await user.press('Escape', /Change: Speakers push button\. 2 selected Emmy, Lise\./);
    }
    await user.press('Tab', /Clear: Speakers/);
    user.heardOnce('Ada removed');
  });

  it('takes the arrow keys in a tree, and names each level', async () => {
    await visit('tree');
    await openModal();
    await user.press('Down', /Home push button/);
    await user.press('Right', /News push button/, /Page, Home: 2 results/);
    await user.press('Down', /Staff push button/);
    await user.press('Left', /Home push button/, /Page, Top level: 2 results/);
    await user.press('Return', /Change: Page push button\. Home/);
  });

  it('takes them on tiles, and names a file that fails', async () => {
    await visit('tiles');
    await openModal();
    await user.press('Down', /Atrium push button/);
    await user.press('Right', /Bridge push button/);
    const input = await user.page.$('pipit-chooser >>> [type=file]');
    await user.after(() => input.uploadFile('docs/images/chooser.png'), /chooser\.png: .*The disk is full/);
    await user.press('Return', /Change: Picture push button\. Bridge/);
    await user.press('Tab', /Clear: Picture/);
    user.heardOnce('The disk is full');
  });
});

describe('A slug', () => {
  it('follows the title, says that it is taken, and offers another', async () => {
    await visit('slug');
    await user.press('Tab', /Title entry/);
    await user.type('Lecture 2', /Address: This slug is already in use\./);
    await user.press('Tab', /Address entry lecture-2.*required\. Keep it short\./);
    await user.press('Tab', /Regenerate: Address/);
    await user.press('Tab', /Use lecture-2-2/);
    await user.press('Return', /Address entry lecture-2-2/);
    assert.equal(await valueOf(user.page, 'pipit-slug'), 'lecture-2-2');
  });
});

describe('A form', () => {
  it('counts and names the fields that the server refused, and then saves', async () => {
    await visit('form');
    for (const name of [/Name entry.*required/, /Venue entry/, /Seats entry/]) await user.press('Tab', name);
    await user.type('-1');
    await user.press('Return', /Not saved\..*1 error: Seats\./);
    await user.press('Tab', /Seats: Seats cannot be negative\. push button/);
    await user.press('Return', /Seats entry.*invalid entry.*Seats cannot be negative/);
    await user.press('ctrl+a');
    await user.type('5');
    await user.press('Return', /Saved\./);
    user.heardOnce('1 error');
    assert.equal(scenes.api.tables.events[0].seats, 5);
  });

  it('tells of a conflict in one sentence, with each value on its button', async () => {
    await visit('form');
    await user.press('Tab', /Name entry/);
    await user.type('Mine');
    scenes.api.tables.events[0].name = 'Not mine';
    await user.press('Return', /Someone else has changed the same fields/);
    await user.press('Tab', /Keep yours: Name: Mine push button/);
    await user.press('Tab', /Use theirs: Name: Not mine push button/);
    await user.press('Return', /Save push button/);
    user.heardOnce('Someone else');
  });
});

describe('A listing', () => {
  it('is searched, and a row is ticked and deleted', async () => {
    await visit('slimListing');
    await user.press('Tab', /Search entry/);
    await user.type('Lecture 27', /Events: 1 result/);
    await user.press('Tab', /Select all on this page/);
    await user.press('space', /Events: 1 selected/);
    await user.press('shift+Tab', /Clear selection/);
    await user.press('shift+Tab', /Delete push button/);
    await user.press('Return', /Delete: “Lecture 27”\? dialog/, /This cannot be undone/);
    await user.press('Tab', /Delete push button/);
    await user.press('Return', /Events: Delete: 1 done\./);
    await eventually(() => scenes.api.tables.events.length, 29);
  });

  it('names the level of a tree', async () => {
    await visit('treeListing');
    for (const stop of [/Search/, /Top level/, /Name push button/, /Browse inside Home/]) await user.press('Tab', stop);
    await user.press('Return', /Browse inside News/, /Pages, Home: 2 results/);
  });
});
