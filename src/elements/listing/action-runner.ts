import { html, nothing, type TemplateResult } from 'lit';
import type { Row } from '../../core/records.js';
import type { DataHost } from '../../ui/element/source-controller.js';
import { dialogStyles, renderDialog, showDialog } from '../../ui/overlay/dialog.js';
import { mayRun, type ActionResult, type ReadyAction } from './actions.js';
import type { Selection } from './selection.js';
import type { Task } from './task.js';

/** How many rows are worked on at once. */
const WIDTH = 3;
/** How many titles a confirmation lists. */
const PREVIEW = 5;

export interface RunnerHost extends DataHost {
  readonly selection: Selection;
  /** Fetches the rows again. */
  refresh(): void;
}

interface JobQueue {
  readonly current?: Task;
  run(label: string, job: (task: Task) => Promise<unknown>, writing: boolean): unknown;
}

/** Takes an action from its button, through confirmation and progress, to a result for each row. */
export class ActionRunner {
  readonly #host: RunnerHost;
  readonly #jobs: JobQueue;
  #asking?: { action: ReadyAction; rows: Row[] };
  /** Unlike Cancel, which lets writes in flight finish, this stops them: the site or the user has changed. */
  #scope = new AbortController();

  constructor(host: RunnerHost, jobs: JobQueue) {
    this.#host = host;
    this.#jobs = jobs;
    host.adopt(dialogStyles);
    host.addController({
      hostUpdated: () => showDialog(host, !!this.#asking)?.querySelector<HTMLElement>('[part=cancel]')?.focus(),
    });
  }

  /** Withdraws a question that is no longer about the rows on show. With `everything`, stops the work too. */
  reset(everything: boolean): void {
    this.#asking = undefined;
    if (!everything) return;
    this.#scope.abort();
    this.#scope = new AbortController();
  }

  start(action: ReadyAction, rows: Row[]): void {
    if (this.#jobs.current) return;
    this.#asking = { action, rows };
    if (action.confirm) this.#host.requestUpdate();
    else this.#confirm();
  }

  readonly #dismiss = (): void => {
    this.#asking = undefined;
    showDialog(this.#host, false);
    this.#host.requestUpdate();
  };

  readonly #confirm = (): void => {
    const host = this.#host;
    const asking = this.#asking;
    this.#dismiss();
    if (!asking || !host.emit('pipit-before-action', { action: asking.action.id, items: asking.rows })) return;
    this.#jobs.run(asking.action.label, (task) => this.#run(asking.action, asking.rows, task), true);
  };

  async #run(action: ReadyAction, rows: Row[], task: Task): Promise<unknown> {
    const host = this.#host;
    const tools = { source: host.data.source!, signal: this.#scope.signal };
    const results: ActionResult[] = rows.map((item) => ({ item, status: 'skipped' }));
    const queue = results.values();
    let done = 0;
    const work = async (): Promise<void> => {
      for (const result of queue) {
        if (task.signal.aborted) return;
        try {
          if (!mayRun(host, action, result.item)) throw new Error(host.text('notPermitted'));
          await action.run(result.item, tools);
          result.status = 'done';
        } catch (error) {
          Object.assign(result, { status: 'failed', error });
        }
        await task.report(++done, rows.length);
      }
    };
    await task.report(0, rows.length);
    await Promise.all(Array.from({ length: WIDTH }, work));
    if (!tools.signal.aborted) {
      host.selection.set(
        results.filter(({ status }) => status === 'done').map(({ item }) => item),
        false,
      );
      host.refresh();
    }
    host.emit('pipit-after-action', { action: action.id, results });
    return this.#renderResults(action, results, !tools.signal.aborted);
  }

  /** Once the site has changed, the rows are counted but not `named`. */
  #renderResults(action: ReadyAction, results: ActionResult[], named: boolean): TemplateResult {
    const host = this.#host;
    const having = (wanted: string): ActionResult[] => results.filter(({ status }) => status === wanted);
    const [done, failed] = [having('done'), having('failed')];
    const counts = (
      [
        ['succeeded', done],
        ['failed', failed],
        ['notStarted', having('skipped')],
      ] as const
    )
      .filter(([, some]) => some.length)
      .map(([key, some]) => host.text(key, { count: some.length }));
    const line = ({ item, error }: ActionResult): TemplateResult =>
      html`<li><bdi>${host.data.titleOf(item)}</bdi>: ${error ? host.explain(error) : host.text('rowDone')}</li>`;
    const failures = html`<ul part="error" class="danger" tabindex="0">${failed.map(line)}</ul>`;
    const details = html`<details><summary>${host.text('details')}</summary><ul tabindex="0">${done.map(line)}</ul></details>`;
    return html`${action.label}: ${counts.join(' ')}
      ${named && failed.length ? failures : nothing}${named && done.length > 1 ? details : nothing}`;
  }

  renderDialog(): unknown {
    const host = this.#host;
    if (!this.#asking) return nothing;
    const { action } = this.#asking;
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
      ${action.confirm === true ? nothing : html`<p>${action.confirm}</p>`}
      <div class="row end">
        <button type="button" part="cancel" @click=${this.#dismiss}>${host.text('cancel')}</button>
        <button type="button" part="confirm" class=${action.danger ? 'primary danger' : 'primary'}
          @click=${this.#confirm}>${action.label}</button>
      </div>
    `;
    return renderDialog(host, { heading, onClose: this.#dismiss, small: true }, content);
  }
}
