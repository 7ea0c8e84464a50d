/** Where a key leads among the rows or tiles of a modal. -1 is the search box above them. */
export function indexAfterKey(key: string, picks: readonly HTMLElement[], at: number): number | undefined {
  const last = picks.length - 1;
  const tileOf = (pick: HTMLElement): DOMRect | undefined => pick.closest('.tile')?.getBoundingClientRect();
  const firstTile = picks[0] && tileOf(picks[0]);
  if (at < 0) return key === 'ArrowDown' ? Math.min(0, last) : undefined;
  if (!firstTile) return { ArrowDown: Math.min(at + 1, last), ArrowUp: at - 1, Home: 0, End: last }[key];

  const across = picks.filter((pick) => tileOf(pick)!.top === firstTile.top).length;
  const isOnLastLine = Math.floor(at / across) === Math.floor(last / across);
  const along = (step: number): number => Math.min(Math.max(at + step, 0), last);
  const forward = picks[0]!.matches(':dir(rtl)') ? -1 : 1;
  return {
    ArrowDown: isOnLastLine ? at : along(across),
    ArrowUp: Math.max(at - across, -1),
    ArrowRight: along(forward),
    ArrowLeft: along(-forward),
    Home: 0,
    End: last,
  }[key];
}
