/** A chooser with kinds, and select all, by real keys and with what Orca says. */
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { useScenes } from '../support/scenes.js';
import { startListener } from './support/listener.js';

const scenes = useScenes();
let user;

before(async () => (user = await startListener()));
after(() => user?.close());

const picks = () => user.page.$eval('pipit-chooser', ({ values }) => values);

describe('A chooser with kinds', () => {
  it('says the kind of its pick, its tabs, and why an address is refused', async () => {
    await user.visit(scenes.url('kinds'));
    await user.press('Tab', /Change: Link push button\. City ?: Lyon/);
    await user.press('Return', /Choose: Link dialog/, /City page tab/, /Link, City: 10 results/);
    await user.type('Lyo', /Link, City: 1 result/);
    await user.press('Down', /Lyon push button/);
    await user.press('Up', /Search entry/);
    await user.press('shift+Tab', /City page tab/);
    await user.press('Right', /Web address page tab/);
    // Orca leaves out a name that it has just said.
    await user.press('Tab', /entry/);
    await user.type('javascript:go');
    await user.press('Return', /Enter an address that starts with/);
    await user.press('ctrl+a');
    await user.type('example.org');
    await user.press('Return', /Change: Link push button\. Web address ?: https:..example.org/);
    assert.deepEqual(await picks(), ['url:https://example.org']);
  });

  it('says how many rows select all has ticked, and that it stopped', async () => {
    await user.visit(scenes.url('severalKinds'));
    await user.press('Tab', /Choose: Links push button/);
    await user.press('Return', /dialog/, /\d+ results/);
    await user.press('Down', /Home/);
    await user.press('Tab', /Home.*push button/);
    await user.press('Tab', /Select all push button/);
    await user.press('Return', /Links, Page: Stopped at 1 selected\. More rows match\./);
  });
});
