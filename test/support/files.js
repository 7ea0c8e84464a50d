/** Files for tests that run in Node to upload. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** The smallest PNG. */
export const PNG = 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==';

export const picture = () => new File([Buffer.from(PNG, 'base64')], 'map.png', { type: 'image/png' });

/** Gives a file input a file from the disk. */
export async function chooseFile(test, page, selector, file) {
  const folder = mkdtempSync(join(tmpdir(), 'pipit-upload-'));
  test.after(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, file.name), Buffer.from(await file.arrayBuffer()));
  await (await page.$(selector)).uploadFile(join(folder, file.name));
}
