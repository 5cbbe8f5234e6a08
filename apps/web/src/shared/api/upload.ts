import { currentLanguage } from '../words/language.ts';
import { bodyOf, unreachable } from './request.ts';

interface Watch {
  readonly onBytes?: (sent: number) => void;
  readonly signal?: AbortSignal;
}

/** Streams a file from the disk to the server, and gives its id. `fetch` cannot tell how much has been sent. */
export async function upload(file: Blob, name: string, { onBytes, signal }: Watch = {}): Promise<string> {
  signal?.throwIfAborted();
  const text = await new Promise<string>((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open('POST', `/files?name=${encodeURIComponent(name)}`);
    request.setRequestHeader('content-type', 'application/octet-stream');
    request.setRequestHeader('accept-language', currentLanguage());
    request.upload.onprogress = ({ loaded }) => onBytes?.(loaded);
    request.onload = () => resolve(request.responseText);
    request.onerror = request.onabort = () => reject(unreachable());
    signal?.addEventListener('abort', () => request.abort());
    request.send(file);
  });
  return bodyOf<{ id: string }>(text).id;
}
