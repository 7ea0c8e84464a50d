/**
 * An editor with a form and a listing, a colleague, and a server that fails, in seeded random order. After every step:
 * nothing typed or stored is lost without having been shown, and "Saved." or "done" means that the server has it.
 */
import fc from 'fast-check';
import {
  all,
  backend,
  byText,
  click,
  clickPart,
  expect,
  frame,
  json,
  mount,
  part,
  parts,
  press,
  retype,
  textOf,
  until,
} from '../support/page.js';
import { inContext } from '../support/samples.js';

const SEED = 23;
const RUNS = 12;
const PATHS = ['title', 'body', 'seo.owner', 'seo.note'];
const FIELDS = [{ name: 'title' }, { name: 'body' }, { name: 'seo', fields: [{ name: 'owner' }, { name: 'note' }] }];
const TAGS = { name: 'tags', type: 'multi-choice', options: ['x', 'y', 'z'] };

const at = (record, path) => path.split('.').reduce((value, key) => value?.[key], record);
const setAt = (record, path, value) =>
  path.includes('.') ? (record.seo = { ...record.seo, [path.slice(4)]: value }) : (record[path] = value);

/** What happens to the next write. `commit` stores it, and gives the usual reply. */
const FAULTS = {
  none: (commit) => commit(),
  'lost reply': (commit) => commit() && Promise.reject(new TypeError('Failed to fetch')),
  '500 after the commit': (commit) => commit() && json({}, { status: 500 }),
  '504 after the commit': (commit) => commit() && json({}, { status: 504 }),
  '503 before it': () => json({}, { status: 503 }),
};

/** Every value is a word that is used once, so that it can be followed wherever it goes. */
class World {
  /** By path, what the editor has typed on this visit and not yet seen saved. */
  typed = new Map();
  /** By path, what a field showed before that typing, and whether the typing has been sent with no answer. */
  before = new Map();
  /** Typing from earlier visits, as `[path, word]`, that has been neither stored nor discarded. */
  drafted = [];
  /** The words that each element has had on show. */
  seen = { form: new Set(), listing: new Set() };
  faults = [];
  words = 0;
  token = 0;

  constructor(tally) {
    this.tally = tally;
    const record = { id: 1, site: 1, title: 'a', body: 'b', seo: { owner: 'c', note: 'd', key: 'e' }, tags: [] };
    this.api = backend({ events: [record] });
    this.stored = this.api.tables.events[0];
    this.api.intercept = ({ method, headers, body }) => {
      if (headers.authorization !== String(this.token)) return json({}, { status: 401 });
      if (method === 'PATCH') return this.onWrite(() => this.commit(body));
    };
  }

  commit(body) {
    const after = { ...this.stored, ...body };
    for (const path of [...PATHS, 'seo.key']) {
      const old = at(this.stored, path);
      if (old !== at(after, path) && !this.seen[this.writer].has(old))
        this.faults.push(`The ${this.writer} overwrote ${path}, "${old}", unseen`);
    }
    if (this.stored.tags.some((tag) => !after.tags.includes(tag))) this.faults.push('A tag was lost');
    return json(Object.assign(this.stored, body));
  }

  word = () => `w${++this.words}`;
  field = (path) => this.form.shadowRoot.querySelector(`[name="${path}"]`);
  drafts = () => Object.values(localStorage).flatMap((text) => JSON.parse(text).parts ?? JSON.parse(text));
  isDrafted = ([path, word]) => this.drafts().some(({ edits }) => at(edits, path) === word);

  async open() {
    const options = `src="/api/events/" source-options='{"headers": {"authorization": "${this.token}"}}'`;
    const actions = [{ id: 'edit', fields: [...FIELDS, TAGS] }];
    this.main = await mount(
      inContext(`<pipit-form ${options} item-id="1" drafts fields='${JSON.stringify(FIELDS)}'></pipit-form>
        <pipit-listing ${options} columns="${PATHS}" actions='${JSON.stringify(actions)}'></pipit-listing>`),
    );
    [this.form, this.listing] = this.main.querySelectorAll('pipit-form, pipit-listing');
    await until(() => this.field('title')?.value && part(this.listing, 'row'));
    await this.check();
  }

  /** Notes what is on show, and holds the form and its draft to what has been typed. */
  async check() {
    await frame();
    await until(() => !all(this.listing, '[aria-busy=true]').length);
    const wordsIn = (elements) => elements.flatMap((one) => textOf(one).match(/\w+/g) ?? []);
    for (const word of [
      ...PATHS.map((path) => this.field(path).value),
      ...wordsIn(all(this.form, '[part=conflict] bdi')),
    ])
      this.seen.form.add(word);
    for (const word of wordsIn(all(this.listing, 'td, .outcome'))) this.seen.listing.add(word);
    expect(this.faults).to.deep.equal([]);
    for (const [path, word] of this.typed) expect(this.field(path).value, `typing in ${path}`).to.equal(word);
    expect(
      this.drafted.filter((one) => !this.isDrafted(one)),
      'lost drafts',
    ).to.deep.equal([]);
    if (this.drafted.length) await until(() => part(this.form, 'restore'));
  }

  async type(path, word = this.word()) {
    if (!this.typed.has(path)) this.before.set(path, { word: this.field(path).value });
    await retype(this.field(path), word);
    this.typed.set(path, word);
  }

  /** Types back what a field showed. That is a change only if the typing in between may have been stored. */
  async undo() {
    const path = [...this.typed.keys()].find((one) => this.before.has(one));
    if (!path) return;
    const { word, inDoubt } = this.before.get(path);
    await this.type(path, word);
    if (inDoubt) this.tally('undo after a lost reply');
    else this.typed.delete(path);
  }

  /** Typing that the form has just found on the server is no longer the editor's to lose. */
  dropStored() {
    for (const [path, word] of this.typed) if (at(this.stored, path) === word) this.typed.delete(path);
    this.before.clear();
  }

  async save({ fault, meanwhile }) {
    const sent = new Map(this.typed);
    let typedLater;
    this.writer = 'form';
    this.onWrite = async (commit) => {
      if (meanwhile) await this.type((typedLater = meanwhile));
      if (fault !== 'none')
        for (const [path, word] of sent)
          if (this.before.has(path)) this.before.get(path).inDoubt ||= word !== this.before.get(path).word;
      return FAULTS[fault](commit);
    };
    const wasAsking = !!part(this.form, 'conflict');
    const item = await this.form.save();
    await frame();
    const says = all(this.form, '.status').map(textOf).includes('Saved.');
    if (says)
      for (const path of PATHS) expect(this.field(path).value, `"Saved." in ${path}`).to.equal(at(this.stored, path));
    if (item) {
      for (const [path, word] of sent) expect(at(this.stored, path), `saved ${path}`).to.equal(word);
      for (const path of sent.keys()) if (path !== typedLater) this.typed.delete(path);
      this.before.clear();
      this.tally('saved');
    } else if (part(this.form, 'conflict') && !wasAsking) {
      this.dropStored();
      this.tally('conflict');
    } else expect(part(this.form, 'error') ?? part(this.form, 'conflict'), 'a reason').to.exist;
  }

  async choose({ theirs }) {
    const question = part(this.form, 'conflict');
    if (!question) return;
    const path = PATHS.find((one) => one.endsWith(question.ariaLabel.toLowerCase()));
    question.querySelectorAll('button')[+theirs].focus();
    await press('Enter');
    if (theirs) this.typed.delete(path);
    this.before.delete(path);
  }

  colleague({ path }) {
    setAt(this.stored, path, this.word());
    this.stored.tags = [...this.stored.tags, this.word()];
  }

  async bulkEdit({ path, fault, tag }) {
    const { listing } = this;
    if (!part(listing, 'action')) return;
    const word = this.word();
    [this.writer, this.onWrite] = ['listing', FAULTS[fault]];
    await clickPart(listing, 'action');
    const form = await until(() => all(listing, 'pipit-form').find((one) => part(one, 'field')));
    // A run that failed has left its typing.
    for (const input of all(form, '[type=text]').filter(({ value }) => value)) await retype(input, '');
    const box = all(form, `[name=tags][value=${tag}]`)[0];
    if (!box.checked) await click(box);
    await retype(all(form, `[name="${path}"]`)[0], word);
    const ended = new Promise((resolve) => listing.addEventListener('pipit-after-action', resolve, { once: true }));
    await press('Enter');
    const [{ status, error }] = (await ended).detail.results;
    await until(() => textOf(all(listing, '.outcome')[0]));
    expect(/1 done/.test(textOf(all(listing, '.outcome')[0]))).to.equal(status === 'done');
    expect(at(this.stored, path) === word && this.stored.tags.includes(tag), 'stored').to.equal(status === 'done');
    this.tally(`bulk ${error?.kind === 'conflict' ? 'conflict' : status}`);
  }

  async reload() {
    dispatchEvent(new Event('pagehide'));
    this.main.remove();
    this.drafted = [...this.drafted, ...this.typed].filter(([path, word]) => at(this.stored, path) !== word);
    this.typed.clear();
    this.before.clear();
    await this.open();
  }

  async restore() {
    if (!part(this.form, 'restore')) return;
    part(this.form, 'restore').focus();
    await press('Enter');
    await frame();
    const isShown = ([path, word]) => this.field(path).value === word;
    const known = [...this.drafted, ...this.typed];
    this.typed = new Map(known.filter(isShown));
    this.drafted = known.filter((one) => !isShown(one));
    this.before.clear();
    for (const [path, word] of this.typed)
      if (at(this.stored, path) === word && !this.isDrafted([path, word])) this.typed.delete(path);
    this.tally('restored');
  }

  async discard() {
    const { length } = parts(this.form, 'discard');
    if (!length) return;
    part(this.form, 'discard').focus();
    await press('Enter');
    await until(() => parts(this.form, 'discard').length === length - 1);
    this.drafted = this.drafted.filter(this.isDrafted);
  }

  endSession() {
    this.token++;
  }

  signIn() {
    for (const element of [this.form, this.listing])
      element.sourceOptions = { headers: { authorization: String(this.token) } };
  }

  /** Whatever has happened, signing in and answering each question ends in "Saved.". */
  async finish() {
    this.signIn();
    await this.check();
    for (let round = 0; round < 2; round++) {
      while (part(this.form, 'conflict')) await this.choose({ theirs: false }).then(() => this.check());
      await this.save({ fault: 'none' });
      await this.check();
    }
    await until(byText(this.form, '.status', 'Saved.'));
  }
}

const path = fc.constantFrom(...PATHS);
const fault = fc.constantFrom('none', 'none', ...Object.keys(FAULTS));
const step = (weight, name, values = {}) => ({ weight, arbitrary: fc.record({ name: fc.constant(name), ...values }) });

const steps = fc.array(
  fc.oneof(
    step(7, 'type', { path }),
    step(3, 'undo'),
    step(7, 'save', { fault, meanwhile: fc.option(path, { freq: 2 }) }),
    step(3, 'choose', { theirs: fc.boolean() }),
    step(4, 'colleague', { path }),
    step(2, 'bulkEdit', { path, fault, tag: fc.constantFrom(...TAGS.options) }),
    step(2, 'reload'),
    step(2, 'restore'),
    step(1, 'discard'),
    step(1, 'endSession'),
    step(3, 'signIn'),
  ),
  { minLength: 25, maxLength: 25 },
);

describe('Editors, a colleague and a failing server, in any order', () => {
  const met = new Set();
  afterEach(() => localStorage.clear());

  for (const [run, story] of fc.sample(steps, { seed: SEED, numRuns: RUNS, unbiased: true }).entries()) {
    it(`lose nothing unseen, and are told the truth (run ${run})`, async () => {
      const world = new World((outcome) => met.add(outcome));
      await world.open();
      const done = [];
      try {
        for (const { name, ...values } of [...story, { name: 'finish' }]) {
          done.push(`${name} ${Object.values(values).join(' ')}`.trim());
          await world[name](name === 'type' ? values.path : values);
          await world.check();
        }
      } catch (error) {
        throw new Error(`${error.message}\nafter: ${done.join('; ')}`, { cause: error });
      }
    }).timeout(60_000);
  }

  it('have met every outcome', () => {
    const outcomes = [
      'saved',
      'conflict',
      'restored',
      'undo after a lost reply',
      'bulk done',
      'bulk conflict',
      'bulk failed',
    ];
    expect([...met]).to.have.members(outcomes);
  });
});
