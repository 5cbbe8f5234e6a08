export interface PickedFile {
  readonly file: Blob;
  /** The name includes the folders, which may be all that tells two motors apart. */
  readonly name: string;
}

/** Whether a file is hidden or temporary, such as .DS_Store or Excel's lock file of an open workbook. */
export const isStray = ({ name }: PickedFile): boolean => /(^|\/)(\.|~\$|thumbs\.db$|desktop\.ini$)/i.test(name);

export const chosenFiles = (files: FileList | null): PickedFile[] =>
  [...(files ?? [])].map((file) => ({ file, name: file.webkitRelativePath || file.name }));

async function filesUnder(entry: FileSystemEntry): Promise<PickedFile[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    return [{ file, name: entry.fullPath.slice(1) }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: PickedFile[] = [];
  // A folder comes a hundred entries at a time.
  while (true) {
    const entries = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (entries.length === 0) return files;
    for (const inner of entries) files.push(...(await filesUnder(inner)));
  }
}

export async function droppedFiles({ items }: DataTransfer): Promise<PickedFile[]> {
  // The browser empties the list once the event has been handled, so every item is taken before the first `await`.
  const filesOfItems = [...items].map(async (item) => {
    const entry = item.webkitGetAsEntry();
    const file = item.getAsFile();
    if (entry) return filesUnder(entry);
    return file ? [{ file, name: file.name }] : [];
  });
  return (await Promise.all(filesOfItems)).flat();
}

/** Pastes share this name by default, so a second one overlaps the first and the import asks which counts. */
export const PASTED_NAME = 'pasted.tsv';

export function pastedFile(text: string, name: string): PickedFile {
  // Without its line break, a log's last row would count as cut off.
  return { file: new Blob([text.endsWith('\n') ? text : `${text}\n`]), name: name.trim() || PASTED_NAME };
}
