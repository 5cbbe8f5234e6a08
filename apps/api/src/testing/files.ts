import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Writes a file for a command to read, and returns its path. It is removed with the server's folder. */
export function saveFile(server, name, content) {
  const path = join(server.folder, name);
  writeFileSync(path, content);
  return path;
}

/** Where a server that has no bucket keeps an uploaded file. */
export const storedPath = (server, fileId) => join(server.folder, 'files', fileId.slice(0, 2), fileId);
