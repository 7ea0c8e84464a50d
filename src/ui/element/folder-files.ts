/** A larger folder was more likely dropped by mistake. */
const MAX_FILES = 500;

const SYSTEM_FILE = /^(\.|Thumbs\.db$|desktop\.ini$)/i;

async function entriesIn(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const entries: FileSystemEntry[] = [];
  // They come a hundred at a time.
  for (;;) {
    const some = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (!some.length) return entries.sort((a, b) => a.name.localeCompare(b.name, undefined, { numeric: true }));
    entries.push(...some.filter(({ name }) => !SYSTEM_FILE.test(name)));
  }
}

async function collect(entry: FileSystemEntry, files: File[]): Promise<void> {
  if (files.length > MAX_FILES) return;
  if (entry.isDirectory)
    for (const inner of await entriesIn(entry as FileSystemDirectoryEntry)) await collect(inner, files);
  else files.push(await new Promise((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject)));
}

/** All the files in a folder and below it, by name. Nothing if it has none or too many, or cannot be read whole. */
export async function filesInFolder(entry?: FileSystemEntry | null): Promise<File[] | undefined> {
  const files: File[] = [];
  if (entry?.isDirectory) await collect(entry, files).catch(() => (files.length = 0));
  return files.length && files.length <= MAX_FILES ? files : undefined;
}
