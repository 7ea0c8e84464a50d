/** The files of a drop, with each folder's own in its place. Call it during the event, after which the drop is empty. */
export async function droppedFiles({ files, items }: DataTransfer): Promise<File[]> {
  const given = [...files];
  const entries = [...items].filter(({ kind }) => kind === 'file').map((item) => item.webkitGetAsEntry());
  if (!entries.some((entry) => entry?.isDirectory)) return given;
  // A folder that cannot be opened stays among the files, and is refused by name when it is to be sent.
  const code = await import('./folder-files.js').catch(() => undefined);
  const opened = given.map(async (file, at) => (await code?.filesInFolder(entries[at])) ?? file);
  return (await Promise.all(opened)).flat();
}
