/** Editing a cell and duplicating a row, by real keys, with what Orca says. `PIPIT_TRANSCRIPT=1` prints that. */
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { useScenes } from '../support/scenes.js';
import { startListener } from './support/listener.js';

const scenes = useScenes();
let user;

before(async () => (user = await startListener()));
after(() => user?.close());

describe('An editable cell', () => {
  it('is named, tells of an error and of the save, and is undone', async () => {
    await user.visit(scenes.url('editableListing'));
    await user.press('Tab', /Search/);
    for (const name of [/Columns/, /Name/, /Seats/]) await user.press('Tab', name);
    await user.press('Tab', /Edit Name: Lecture 1 push button/);
    await user.press('Tab', /Edit Seats: Lecture 1 push button\. 10/);
    await user.press('Return', /Seats entry 10/);
    await user.type('-1');
    await user.press('Return', /Seats cannot be negative/);
    await user.press('ctrl+a');
    await user.type('15');
    await user.press('Return', /Lecture 1, Seats: Saved\./, /Edit Seats: Lecture 1 push button/);
    assert.equal(scenes.api.tables.events[0].seats, 15);
    await user.press('Tab', /Undo: Lecture 1, Seats push button/);
    await user.press('Return', /The change was undone/);
    assert.equal(scenes.api.tables.events[0].seats, 10);
  });
});

describe('A duplicated row', () => {
  it('is told of, and takes the focus', async () => {
    await user.visit(scenes.url('rows'));
    for (const name of [/Move up/, /Move down/, /Duplicate: Talks 1 push button/]) await user.press('Tab', name);
    await user.press('Return', /Talks 1 was copied to row 2\./, /Title entry Welcome/);
  });
});
