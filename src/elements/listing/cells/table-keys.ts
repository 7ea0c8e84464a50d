import type { CellGrid } from './cell-grid.js';
import type { Cell } from './cell.js';
import type { Step } from './editor-keys.js';

interface Commands {
  open(cell: Cell): void;
  focus(cell: Cell): void;
  undo(): void;
  /** Is shown each key in an editable cell first, and may stop it. */
  intercept(event: KeyboardEvent): void;
}

const BUTTON = '[part=edit-cell]';

/** What a column's own `render` has put in a cell keeps its clicks. */
const CONTROLS = 'a,button,input,select,textarea,label,summary';

const ARROWS: Record<string, [Step, 'row' | 'column']> = {
  ArrowUp: [-1, 'column'],
  ArrowDown: [1, 'column'],
  ArrowLeft: [-1, 'row'],
  ArrowRight: [1, 'row'],
};

/** What a key does in a closed cell. Nothing if it is not one of the table's. */
function commandFor(event: KeyboardEvent, cell: Cell, grid: CellGrid, commands: Commands): (() => void) | undefined {
  const { key, ctrlKey, metaKey, altKey, shiftKey } = event;
  const target = event.target as Element;
  if (key === 'F2') return () => commands.open(cell);
  if (!target.matches(BUTTON) || altKey || shiftKey) return;
  if (ctrlKey || metaKey) return key.toLowerCase() === 'z' ? commands.undo : undefined;
  // The Enter that saved a cell may still be held down.
  if (key === 'Enter') return () => event.repeat || commands.open(cell);
  if (!Object.hasOwn(ARROWS, key)) return;
  const [step, way] = ARROWS[key]!;
  const isMirrored = way === 'row' && getComputedStyle(target).direction === 'rtl';
  return () => commands.focus(grid.next(cell, isMirrored ? (-step as Step) : step, way) ?? cell);
}

/** Clicks and keys in the closed cells of a table. The listeners are on its root, since it may have thousands. */
export function listenToCells(root: EventTarget, grid: CellGrid, commands: Commands): void {
  const on = <Type extends 'click' | 'dblclick' | 'keydown' | 'focusin' | 'focusout'>(
    type: Type,
    handle: (event: HTMLElementEventMap[Type], cell: Cell, target: Element) => unknown,
    capture = false,
  ): void => {
    const listener = (event: Event): void => {
      const target = event.target as Element;
      const cell = grid.cellAround(target);
      if (cell) handle(event as HTMLElementEventMap[Type], cell, target);
    };
    root.addEventListener(type, listener, capture);
  };

  on('click', (_, cell, target) => {
    if (target.matches(BUTTON)) return commands.open(cell);
    // A click readies the cell for Enter and F2, unless it ends a selection of text.
    if (target.closest(CONTROLS) || getSelection()?.toString()) return;
    grid.buttonOf(cell)?.focus({ preventScroll: true });
  });
  on('dblclick', (_, cell, target) => target.closest(CONTROLS) || commands.open(cell));
  // A screen reader that comes to a button by Tab does not read the cell around it.
  on('focusin', (_, __, target) => {
    if (target.matches(BUTTON)) target.setAttribute('aria-description', target.parentElement!.innerText.trim());
  });
  on('focusout', (_, __, target) => target.matches(BUTTON) && target.removeAttribute('aria-description'));
  on('keydown', commands.intercept, true);
  on('keydown', (event, cell) => {
    const command = commandFor(event, cell, grid, commands);
    if (!command) return;
    event.preventDefault();
    event.stopPropagation();
    command();
  });
}
