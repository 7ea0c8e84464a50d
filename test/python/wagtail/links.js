import assert from 'node:assert/strict';
import { it } from 'node:test';
import { click, eventually, fill, texts } from '../../integration/support/browser-pages.js';

export function testLinks(wagtail, open) {
  const documentId = (title) => wagtail.row('select id from wagtaildocs_document where title = ?', title).id;
  const linksIn = (id) => wagtail.draft(id).body.flatMap(([type, value]) => (type === 'link' ? value : []));
  const withLinks = (title, links) =>
    wagtail.newEvent(title, `page.body = [("link", link) for link in ${JSON.stringify(links)}]`);
  const shown = (page) =>
    page.$$eval('[data-contentpath=body] pipit-chooser >>> .named', (all) =>
      all.map((one) =>
        [...one.children]
          .map((part) => part.textContent)
          .join(' ')
          .replace(/ : +/, ': '),
      ),
    );
  const blocksOn = async (url) =>
    [...(await (await fetch(wagtail.url(url))).text()).matchAll(/<div>(.*?)<\/div>/g)].map(([, link]) => link);

  async function addLink(editor, index, tab) {
    await editor.addBlock('Link');
    const chooser = editor.chooser(`body-${index}-value`);
    await chooser.open();
    await click(editor.page, chooser.part('tab'), tab);
    return chooser;
  }

  async function typeAddress({ page }, chooser, text) {
    await fill(page, chooser.part('address'), text);
    await page.keyboard.press('Enter');
  }

  for (const account of ['editor', 'superuser']) {
    it(`stores, renders and counts a page, a document and addresses (${account})`, async () => {
      const id = withLinks(`Links by ${account}`, []);
      const [about, plan] = [wagtail.pageId('About', '/physics/%'), documentId('Physics floor plan')];
      const editor = await open(account, id);
      const page = await addLink(editor, 0, 'Page');
      // Other tests add pages there.
      const onPhysics = wagtail.column(
        "select title from wagtailcore_page where url_path like '/physics/%' and depth = 3",
      );
      const firstWords = (titles) => titles.map((title) => title.split(' ')[0]).sort();
      await eventually(async () => firstWords(await page.rows()), firstWords(onPhysics));
      await page.clickRow('About');
      await (await addLink(editor, 1, 'Document')).clickRow('Physics floor plan');
      const url = await addLink(editor, 2, 'Web address');
      await typeAddress(editor, url, 'javascript:alert(1)');
      await eventually(() => texts(editor.page, url.part('error')), /Enter an address/);
      await typeAddress(editor, url, wagtail.url('/events/?a=1&b=2'));
      await typeAddress(editor, await addLink(editor, 3, 'E-mail address'), 'ada@example.org');
      await editor.save('[name=action-publish]');
      assert.deepEqual(linksIn(id), [
        `page:${about}`,
        `document:${plan}`,
        'url:/events/?a=1&b=2',
        'email:ada@example.org',
      ]);

      const [toPage, toDocument, ...addresses] = await blocksOn(`/events/links-by-${account}/`);
      assert.equal(toPage, '<a href="/about/">About</a>');
      assert.match(toDocument, new RegExp(`^<a href="/documents/${plan}/.*">Physics floor plan</a>$`));
      assert.deepEqual(addresses, [
        '<a href="/events/?a=1&amp;b=2">/events/?a=1&amp;b=2</a>',
        '<a href="mailto:ada@example.org">ada@example.org</a>',
      ]);
      const admin = await open('superuser', `/admin/documents/usage/${plan}/`);
      assert.match((await texts(admin.page, 'main')).join(), new RegExp(`Links by ${account}`));
      await admin.page.goto(wagtail.url(`/admin/pages/${about}/usage/`));
      assert.match((await texts(admin.page, 'main')).join(), new RegExp(`Links by ${account}`));
    });
  }

  it('is a link in a struct block’s template too, where it is a bare value', () => {
    const rendered = wagtail.run(`
from django.template import Context, Template
from pipit.wagtail.blocks import LinkBlock
template = Template("{% load wagtailcore_tags %}{% include_block link %}")
result = [template.render(Context({"link": LinkBlock().to_python(link)})) for link in ["url:/a?b&c", "url:javascript:<b>"]]`);
    assert.deepEqual(rendered, ['<a href="/a?b&amp;c">/a?b&amp;c</a>', 'javascript:&lt;b&gt;']);
  });

  it('keeps what is stored through an autosave and a duplicate, and links none that is unsafe or gone', async () => {
    const links = [
      `page:${wagtail.pageId('Finches')}`,
      'page:99999',
      'video:7',
      'url:javascript:alert(1)',
      `document:${documentId('Physics programme')}`,
    ];
    const id = withLinks('Odd links', links);
    const editor = await open('editor', id, { autosave: true });
    await eventually(
      () => shown(editor.page),
      [
        `Page: ${wagtail.pageId('Finches')} Unavailable`,
        'Page: 99999 Unavailable',
        'video:7 Unknown kind',
        'Web address: javascript:alert(1) Not a valid address',
        'Document: Physics programme',
      ],
    );
    assert.doesNotMatch(await editor.page.content(), /Finches/);
    await editor.watching();
    await editor.press('body-4-value', 'Duplicate');
    await eventually(() => linksIn(id), [...links, links[4]]);
    await editor.save('[name=action-publish]');
    assert.deepEqual((await blocksOn('/events/odd-links/')).slice(1, 4), ['', '', 'javascript:alert(1)']);

    const manager = await open('manager', id);
    await eventually(async () => (await shown(manager.page))[0], 'Page: Finches Biology');
  });

  it('refuses a posted value that was not on offer', async () => {
    const id = withLinks('Posted links', ['url:/a']);
    const editor = await open('editor', id);
    for (const [value, words] of [
      [`page:${wagtail.pageId('Finches')}`, /not available to you here/],
      [`document:${documentId('Biology programme')}`, /not available to you here/],
      ['page:abc', /not available to you here/],
      [`page:${'9'.repeat(30)}`, /not available to you here/],
      ['url:javascript:alert(1)', /Enter an address that starts with/],
      ['tel:call me', /Enter a phone number/],
      ['video:7', /not one of those/],
      ['url', /not one of those/],
    ]) {
      const reply = await editor.post({ 'body-0-value': value });
      assert.match(reply, words, value);
      assert.doesNotMatch(reply, /Finches|Biology programme/);
    }
    assert.deepEqual(linksIn(id), ['url:/a']);
  });

  it('takes other models and options, names mistakes, and reads many links in a query for each kind', () => {
    const outcome = wagtail.run(`
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.core.exceptions import ValidationError
from django.urls import get_resolver
from pipit.wagtail.blocks import LinkBlock
get_resolver().url_patterns
block = LinkBlock({"page": {"model": "events.EventPage"}, "city": {"model": City, "linked_fields": ["country"]}}, required=False)
lyon, about = City.objects.get(name="Lyon"), Page.objects.filter(title="About")[0]
def refusal(value, **beside):
    try:
        block.clean(block.value_from_datadict({"b-0-link": value, **beside}, {}, "b-0-link"))
    except ValidationError as error:
        return error.messages[0]
values = [f"page:{pk}" for pk in Page.objects.values_list("pk", flat=True)] + ["document:1", "url:/a", None]
with CaptureQueriesContext(connection) as queries:
    links = block.bulk_to_python(values)
result = {
    "refusals": [refusal(""), refusal(f"city:{lyon.pk}", country="FR"), refusal(f"city:{lyon.pk}", country="DE"), refusal(f"page:{about.pk}"), refusal("url:/a")],
    "queries": len(queries),
    "off offer": [bool(link) for link in links[-3:]],
    "from code": block.get_prep_value(block.normalize(about)) == f"page:{about.pk}",
    "as the API does": block.value_from_datadict({"a": block.value_for_form(links[-3])}, {}, "a").value,
    "migration": block.deconstruct(),
    "mistakes": [LinkBlock(kinds).check()[0].msg for kinds in [["pgae"], {"url": {"filter": {}}}, {"x": {"model": "events.Talk"}}]],
}`);
    const { refusals, mistakes, ...others } = outcome;
    assert.deepEqual(
      refusals.map((text) => text && /does not go|not available|not one/.exec(text)[0]),
      [null, null, 'does not go', 'not available', 'not one'],
    );
    assert.match(mistakes.join('\n'), /"pgae" is no kind.*\n.*takes only a label.*\n.*register_chooser\(Talk\)/);
    assert.deepEqual(others, {
      queries: 2,
      'off offer': [true, true, false],
      'from code': true,
      'as the API does': 'document:1',
      migration: ['pipit.wagtail.blocks.LinkBlock', [], { required: false }],
    });
  });
}
