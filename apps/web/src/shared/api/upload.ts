import { parseAnswer, unreachable } from './request.ts';
import { wordingHeaders } from './wording.ts';

interface UploadOptions {
  readonly onBytes?: (sent: number) => void;
  readonly signal?: AbortSignal;
}

/** Streams a file to the server, and returns its id. It uses XMLHttpRequest, because `fetch` reports no progress. */
export async function upload(file: Blob, name: string, { onBytes, signal }: UploadOptions = {}): Promise<string> {
  signal?.throwIfAborted();
  const text = await new Promise<string>((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open('POST', `/files?name=${encodeURIComponent(name)}`);
    request.setRequestHeader('content-type', 'application/octet-stream');
    for (const [name, value] of Object.entries(wordingHeaders())) request.setRequestHeader(name, value);
    request.upload.onprogress = ({ loaded }) => onBytes?.(loaded);
    request.onload = () => resolve(request.responseText);
    request.onerror = () => reject(unreachable());
    request.onabort = () => reject(unreachable());
    signal?.addEventListener('abort', () => request.abort());
    request.send(file);
  });
  return parseAnswer<{ id: string }>(text).id;
}
