import type { Row } from '../../core/records.js';
import type { ShownColumn } from '../../ui/list/column.js';
import { ActionRunner, type RunnerHost } from './actions/action-runner.js';
import { exportRows, type ExportHost } from './export/export.js';
import { EXPORT_LABELS, type ExportFormat } from './export/formats.js';
import { readAll, type Pages } from './read-all.js';
import { Task, type Outcome } from './task.js';

/** The most rows that "select all matching" takes on. */
const MAX_SELECTED = 10_000;

interface JobsHost extends RunnerHost, ExportHost {
  focusTable(): void;
}

/** Runs a listing's long jobs one at a time, and holds what came of the last. */
export class Jobs {
  readonly actions: ActionRunner;
  current?: Task;
  error?: unknown;
  outcome?: Outcome;
  readonly #host: JobsHost;
  /** A job that writes has its rows already, so it goes on when the filter changes or the listing leaves the page. */
  #writing = false;

  constructor(host: JobsHost) {
    this.#host = host;
    this.actions = new ActionRunner(host, this);
    host.addController({ hostDisconnected: () => this.dropStale(false) });
  }

  /** The rows on show are no longer the ones that the job was about. */
  dropStale(otherScope: boolean): void {
    this.actions.reset(otherScope);
    if (otherScope || !this.#writing) this.current?.cancel();
    // How far a write got is still worth telling.
    if (this.current && this.#writing) return;
    this.current = this.error = this.outcome = undefined;
  }

  export(format: ExportFormat, columns: ShownColumn[]): void {
    this.run(this.#host.text(EXPORT_LABELS[format]), async (task) => {
      const said = await exportRows(this.#host, format, columns, task);
      return { said, shown: said };
    });
  }

  /** Reads every matching row now, so that an action works on a fixed set and deleting cannot make it skip any. */
  selectMatching(): void {
    const host = this.#host;
    const collect = async (pages: Pages): Promise<Row[]> => {
      const all: Row[] = [];
      for await (const rows of pages) all.push(...rows);
      return all;
    };
    this.run(host.text('selectAllMatching'), async (task) =>
      host.selection.setMatching(await readAll(host.list, task, MAX_SELECTED, collect)),
    );
  }

  /** Without this, an editor would go on waiting for a file that will not come. */
  #sayDropped(label: string): void {
    if (this.current) return;
    this.error = `${label}: ${this.#host.text('listChanged')}`;
    this.#host.requestUpdate();
  }

  async run(label: string, job: (task: Task) => Promise<Outcome | void>, writing = false): Promise<void> {
    const host = this.#host;
    if (this.current || !host.list.request) return;
    const task = (this.current = new Task(host, label));
    this.error = this.outcome = undefined;
    this.#writing = writing;
    host.requestUpdate();
    const [outcome, error] = await job(task).then(
      (result) => [result],
      (cause) => [undefined, task.signal.aborted ? undefined : cause],
    );
    if (this.current !== task) return this.#sayDropped(label);
    Object.assign(this, { current: undefined, outcome, error: error && `${label}: ${host.explain(error)}` });
    if (error) host.emit('pipit-error', { error });
    host.requestUpdate();
    await host.updateComplete;
    // The button that started the job, or its Cancel button, may have gone and taken the focus along.
    if (document.activeElement === document.body) host.focusTable();
  }
}
