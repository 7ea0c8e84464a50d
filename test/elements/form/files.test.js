import { formOf, notesOn } from '../../support/forms.js';
import {
  all,
  becomes,
  bringFiles,
  clickPart,
  expect,
  expectAccessible,
  json,
  part,
  retype,
  says,
  textOf,
  until,
} from '../../support/page.js';

const PHOTO = { name: 'photo', type: 'file' };
const STORED = { title: 'A', photo: '/media/caf%C3%A9.pdf?signature=1' };
const SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"><path d="M0 0h1v1z"/></svg>';
const picture = () => new File([SVG], 'map.svg', { type: 'image/svg+xml' });

const drop = (input, file) => bringFiles(input.parentElement, 'drop', file);

describe("A form's file", () => {
  it('is shown by its name and link, and is not sent with other changes', async () => {
    const { main, form, field, sent } = await formOf(STORED, [{ name: 'title' }, PHOTO]);
    const [link] = all(form, '[part=file] a');
    expect([textOf(link), link.pathname]).to.deep.equal(['café.pdf', '/media/caf%C3%A9.pdf']);
    await expectAccessible(main);
    await retype(field('title'), 'B');
    await form.save();
    expect(sent()).to.deep.equal([{ title: 'B' }]);
  });

  it('never links to a script', async () => {
    const { form } = await formOf({ photo: 'javascript:alert(1)//a.png' }, [PHOTO]);
    expect([all(form, 'a,img'), !!part(form, 'remove-file')]).to.deep.equal([[], true]);
  });

  it('can be removed, and that can be undone', async () => {
    const { form, sent } = await formOf(STORED, [PHOTO]);
    await clickPart(form, 'remove-file');
    await clickPart(form, 'keep-file');
    expect(form.dirty).to.equal(false);
    await clickPart(form, 'remove-file');
    await form.save();
    expect([sent(), part(form, 'file')]).to.deep.equal([[{ photo: null }], undefined]);
  });

  it('can be replaced by a drop, with a preview', async () => {
    const { api, form, field, stored, sent } = await formOf(STORED, [PHOTO]);
    api.intercept = ({ body }) => body && json(Object.assign(stored, { photo: '/media/map.svg' }));
    drop(field('photo'), picture());
    await until(() => all(form, '[part=file] img')[0]?.naturalWidth);
    await form.save();
    await says(form, /Saved\./);
    expect([await sent()[0].get('photo').text(), textOf(all(form, '[part=file] a')[0]), form.dirty]).to.deep.equal([
      SVG,
      'map.svg',
      false,
    ]);
  });

  it('is refused before sending for its type or size', async () => {
    const { form, field, sent } = await formOf(STORED, [{ ...PHOTO, accept: '.pdf, image/*', maxBytes: 2000 }]);
    for (const [file, message] of [
      [new File(['x'], 'a.exe'), 'a.exe is not of an accepted type: .pdf, image/*'],
      [new File(['x'.repeat(2001)], 'A.PDF'), 'A.PDF is larger than 2 kB.'],
    ]) {
      drop(field('photo'), file);
      await until(() => notesOn(field('photo')).includes(message));
      await form.save();
      expect([sent(), notesOn(field('photo')).split(message).length]).to.deep.equal([[], 2]);
    }
  });

  it('stays chosen when its upload is cancelled', async () => {
    const { api, form, field, sent } = await formOf(STORED, [PHOTO]);
    api.intercept = ({ body, signal }) =>
      body && new Promise((_, reject) => (signal.onabort = () => reject(signal.reason)));
    drop(field('photo'), picture());
    await clickPart(form, 'save');
    await until(() => sent().length);
    await clickPart(form, 'cancel');
    await says(form, /The upload was cancelled/);
    await becomes(
      () => [field('photo').files[0].name, part(form, 'progress'), form.dirty],
      ['map.svg', undefined, true],
    );
  });

  it('is refused beforehand in a row that the server could not take it in', async () => {
    const fields = [{ name: 'talks', type: 'repeat', fields: [{ name: 'title' }, PHOTO] }];
    const { form, field, sent } = await formOf({ talks: [{ title: 'A' }] }, fields);
    drop(field('talks.0.photo'), picture());
    await form.save();
    await says(form, /Not saved/);
    expect([sent(), field('talks.0.photo').files.length]).to.deep.equal([[], 1]);
    expect(notesOn(field('talks.0.photo'))).to.match(/cannot/);
  });
});
