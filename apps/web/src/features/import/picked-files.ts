export interface PickedFile {
  readonly file: Blob;
  /** With its folders, which may be all that tells two motors apart. */
  readonly name: string;
}

/** Such as .DS_Store, and the lock file that Excel keeps beside an open workbook. */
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
  for (;;) {
    const entries = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (entries.length === 0) return files;
    for (const inner of entries) files.push(...(await filesUnder(inner)));
  }
}

export async function droppedFiles({ items }: DataTransfer): Promise<PickedFile[]> {
  // The list is gone once the event has been handled, so all of it is taken before the first wait.
  const found = [...items].map(async (item) => {
    const entry = item.webkitGetAsEntry();
    const file = item.getAsFile();
    return entry ? filesUnder(entry) : file ? [{ file, name: file.name }] : [];
  });
  return (await Promise.all(found)).flat();
}

/** Every paste has it unless it is given another, so a second one overlaps the first and the import asks which counts. */
export const PASTED_NAME = 'pasted.tsv';

export function pastedFile(text: string, name: string): PickedFile {
  // Without its line break, a log's last row would count as cut off.
  return { file: new Blob([text.endsWith('\n') ? text : `${text}\n`]), name: name.trim() || PASTED_NAME };
}
