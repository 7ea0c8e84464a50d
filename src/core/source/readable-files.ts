import { SourceError } from './source-error.js';

/** A folder, or a file that has been moved or changed since it was chosen. Nothing was sent. */
export class UnreadableFile extends SourceError {
  readonly path: string;
  readonly fileName: string;

  constructor(path: string, fileName: string, cause: unknown) {
    const text = `${fileName} cannot be read. It may be a folder, or have been moved or changed.`;
    super('format', `Nothing was saved. ${path}: ${text}`, { fieldErrors: { [path]: [text] }, cause });
    this.path = path;
    this.fileName = fileName;
  }
}

/** A browser reports a file that it cannot read as a dropped connection, so each is tried before anything is sent. */
export async function checkReadable(value: unknown, path: string[] = []): Promise<void> {
  if (value instanceof Blob) {
    // A folder may have no size, and a slice of nothing is read without a look at the disk.
    await (value.size ? value.slice(0, 1) : value).arrayBuffer().catch((cause) => {
      throw new UnreadableFile(path.join('.'), (value as File).name ?? 'The file', cause);
    });
  } else if (value && typeof value === 'object') {
    for (const [key, inner] of Object.entries(value)) await checkReadable(inner, [...path, key]);
  }
}
