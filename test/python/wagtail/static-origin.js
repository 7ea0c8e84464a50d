import assert from 'node:assert/strict';
import { it } from 'node:test';
import { serve } from '../../../scripts/serve.js';
import { fill, watchRequests } from '../../integration/support/browser-pages.js';
import { editorsOf } from '../support/wagtail-editor.js';

export function testStaticOrigin(wagtail, _open, openPage) {
  it('edits a page whose STATIC_URL is on another origin', async (t) => {
    const files = await serve({
      async handle({ pathname }) {
        const reply = await fetch(wagtail.url(pathname));
        const headers = { 'content-type': reply.headers.get('content-type'), 'access-control-allow-origin': '*' };
        return new Response(reply.body, { status: reply.status, headers });
      },
    });
    t.after(files.close);
    const twin = await wagtail.twin({ STATIC_URL: `${files.origin}/static/` });
    t.after(twin.close);

    const id = wagtail.newEvent('Far files');
    const editor = await editorsOf(twin, openPage)('editor', '/admin/');
    const requests = watchRequests(editor.page);
    await editor.page.goto(twin.url(`/admin/pages/${id}/edit/`));
    await editor.chooser('venue').choose('Observatory');
    await fill(editor.page, '#id_title', 'Files from afar');
    await editor.save();
    const { venue, slug } = wagtail.draft(id);
    assert.deepEqual([venue, slug], [wagtail.idOf('venue', 'Observatory'), 'files-from-afar']);
    const origins = requests.filter(({ pathname }) => pathname.startsWith('/static/')).map(({ origin }) => origin);
    assert.deepEqual([...new Set(origins)], [files.origin]);
  });
}
