import { html, nothing } from 'lit';
import { setAt, type Row } from '../../../core/records.js';
import { unreachable } from '../../../core/source/source-error.js';
import { OnDemand } from '../../../ui/element/on-demand.js';
import { loadElement } from '../../../ui/element/other-elements.js';
import { renderWarning } from '../../../ui/element/warning.js';
import type { TreeRoot } from '../../../ui/list/tree/tree-root.js';
import { dialogStyles, renderDialog, showDialog } from '../../../ui/overlay/dialog.js';
import type { Outcome, Task } from '../task.js';
import { mayRun, type ActionResult, type ReadyAction } from './actions.js';
import type { Answer, BulkEdit } from './bulk-edit.js';
import { countChildren } from './children-below.js';
import { outcomeOf } from './results.js';
import type { Job, RowSaver, SaverHost } from './row-saver.js';

/** How many rows are worked on at once. */
const WIDTH = 3;
/** How many titles a confirmation lists. */
const PREVIEW = 5;

export interface RunnerHost extends SaverHost {
  readonly hierarchy: TreeRoot;
  /** Fetches the rows again. */
  refresh(): void;
}

interface JobQueue {
  readonly current?: Task;
  run(label: string, job: (task: Task) => Promise<Outcome | void>, writing: boolean): unknown;
}

interface Question {
  action: ReadyAction;
  rows: Row[];
  edit?: BulkEdit;
  /** Set where rows of a tree are to be deleted. The count is unset until it is known. */
  children?: { count?: number };
}

/** A bulk edit as `pipit-before-action` tells of it. */
function detailOf({ changes }: Answer): Row {
  const values: Row = {};
  for (const { path, value } of changes) setAt(values, path, value);
  const lists = changes.filter(({ mode }) => mode).map(({ path, mode }) => [path, mode]);
  return { changes: values, ...(lists.length && { lists: Object.fromEntries(lists) }) };
}

/** Takes an action from its button, through confirmation and progress, to a result for each row. */
export class ActionRunner {
  readonly #host: RunnerHost;
  readonly #jobs: JobQueue;
  #asking?: Question;
  /** By action id, until it is cancelled, a run has changed every row, or it is opened for quite other rows. */
  readonly #edits = new Map<string, BulkEdit>();
  readonly #editCode;
  /** Unlike Cancel, which lets writes in flight finish, this stops them: the site or the user has changed. */
  #scope = new AbortController();

  constructor(host: RunnerHost, jobs: JobQueue) {
    this.#host = host;
    this.#jobs = jobs;
    host.adopt(dialogStyles);
    this.#editCode = new OnDemand(
      host,
      async () => (await Promise.all([import('./bulk-edit.js'), loadElement('pipit-form')]))[0],
    );
    host.addController({ hostUpdated: () => this.#show() });
  }

  /** Why an action's form could not be opened. */
  get error(): unknown {
    return this.#editCode.error;
  }

  /** A question starts on Cancel, and a form above its fields. */
  #show(): void {
    const dialog = showDialog(this.#host, !!this.#asking);
    (this.#asking?.edit ? dialog : dialog?.querySelector<HTMLElement>('[part=cancel]'))?.focus();
  }

  /** Withdraws a question that is no longer about the rows on show. With `everything`, stops the work too. */
  reset(everything: boolean): void {
    this.#asking = undefined;
    if (!everything) return;
    this.#edits.clear();
    this.#scope.abort();
    this.#scope = new AbortController();
  }

  start(action: ReadyAction, rows: Row[]): void {
    if (this.#jobs.current) return;
    this.#asking = { action, rows };
    if (action.fields) this.#openForm(this.#asking);
    else if (action.confirm) this.#ask(this.#asking);
    else this.#confirm();
  }

  async #ask(question: Question): Promise<void> {
    const host = this.#host;
    const { action, rows } = question;
    host.requestUpdate();
    if (action.id !== 'delete' || !host.tree) return;
    question.children = {};
    question.children.count = await countChildren(
      host.hierarchy,
      rows.filter((row) => mayRun(host, action, row)),
    );
    host.requestUpdate();
  }

  async #openForm(question: Question): Promise<void> {
    const host = this.#host;
    const { action, rows } = question;
    const code = await this.#editCode.load();
    if (question !== this.#asking) return;
    if (!code) return this.#dismiss();
    if (!this.#edits.get(action.id)?.isAbout(rows))
      this.#edits.set(action.id, new code.BulkEdit(host, (answer) => this.#confirm(answer)));
    question.edit = this.#edits.get(action.id)!;
    question.edit.open(
      action,
      rows.filter((row) => mayRun(host, action, row)),
    );
    host.requestUpdate();
  }

  readonly #dismiss = (): void => {
    this.#asking = undefined;
    showDialog(this.#host, false);
    this.#host.requestUpdate();
  };

  /** Unlike Escape, which is easily pressed by mistake, Cancel throws a form's typing away. */
  readonly #cancel = (): void => {
    if (this.#asking) this.#edits.delete(this.#asking.action.id);
    this.#dismiss();
  };

  #confirm(answer?: Answer): void {
    const question = this.#asking;
    this.#dismiss();
    if (!question) return;
    const { action, rows } = question;
    if (!this.#host.emit('pipit-before-action', { action: action.id, items: rows, ...(answer && detailOf(answer)) }))
      return;
    this.#jobs.run(action.label, (task) => this.#run(question, answer, task), true);
  }

  /** Nothing for an action that has no values to work out. */
  async #saverFor(job: Job): Promise<RowSaver | undefined> {
    const { action, answer } = job;
    if (!answer && (action.run || !action.set)) return;
    const code = await import('./row-saver.js').catch((cause) => Promise.reject(unreachable(cause)));
    return job.signal.aborted ? undefined : new code.RowSaver(this.#host, job);
  }

  async #run({ action, rows, edit }: Question, answer: Answer | undefined, task: Task): Promise<Outcome | void> {
    const host = this.#host;
    const tools = { source: host.data.lasting!, signal: this.#scope.signal };
    const saver = await this.#saverFor({ ...tools, action, answer, count: rows.length });
    const results: ActionResult[] = rows.map((item) => ({ item, status: 'skipped' }));
    const queue = results.values();
    const interrupted: ActionResult[] = [];
    let done = 0;
    const work = async (): Promise<void> => {
      for (const result of queue) {
        if (task.signal.aborted || tools.signal.aborted) return;
        try {
          if (!mayRun(host, action, result.item)) throw new Error(host.text('notPermitted'));
          if (answer) edit!.checkRights(result.item, answer);
          if (!action.run) await saver?.save(result.item);
          else
            await action.run(result.item, {
              ...tools,
              values: (await saver?.valuesFor(result.item)) ?? { ...action.set },
            });
          result.status = 'done';
        } catch (error) {
          Object.assign(result, { status: 'failed', error });
          if (tools.signal.aborted) interrupted.push(result);
        }
        await task.report(++done, rows.length);
      }
    };
    await task.report(0, rows.length);
    await Promise.all(Array.from({ length: WIDTH }, work));
    if (results.every(({ status }) => status === 'done')) this.#edits.delete(action.id);
    if (!tools.signal.aborted) {
      host.selection.set(
        results.filter(({ status }) => status === 'done').map(({ item }) => item),
        false,
      );
      host.refresh();
    }
    host.emit('pipit-after-action', { action: action.id, results });
    return outcomeOf(host, { label: action.label, results, interrupted, named: !tools.signal.aborted, edit });
  }

  #renderChildren(count?: number): unknown {
    const text = count === undefined ? this.#host.text('mayHaveChildren') : this.#host.text('hasChildren', { count });
    return count === 0 ? nothing : renderWarning({}, text);
  }

  renderDialog(): unknown {
    const host = this.#host;
    if (!this.#asking || (this.#asking.action.fields && !this.#asking.edit)) return nothing;
    const { action, edit, children } = this.#asking;
    const rows = this.#asking.rows.filter((row) => mayRun(host, action, row));
    const titles = rows.slice(0, PREVIEW).map((row) => host.data.titleOf(row));
    const single = this.#asking.rows.length === 1 && rows.length === 1;
    const heading = host.text(single ? 'confirmOne' : 'confirmMany', {
      action: action.label,
      title: titles[0],
      count: rows.length,
    });
    const content = html`
      ${single ? nothing : html`<p class="muted">${titles.join(', ')}${rows.length > PREVIEW ? ', …' : ''}</p>`}
      ${children && this.#renderChildren(children.count)}
      ${typeof action.confirm === 'string' ? html`<p>${action.confirm}</p>` : nothing}${edit?.render()}
      <div class="row end">
        <button type="button" part="cancel" @click=${this.#cancel}>${host.text('cancel')}</button>
        <button type="button" part="confirm" class=${action.danger ? 'primary danger' : 'primary'}
          @click=${() => (edit ? edit.submit() : this.#confirm())}>${action.label}</button>
      </div>
    `;
    const description = typeof action.confirm === 'string' ? action.confirm : undefined;
    return renderDialog(host, { heading, description, onClose: this.#dismiss, small: true }, content);
  }
}
