import { currentLanguage } from '../words/language.ts';
import { parseAnswer, unreachable } from './request.ts';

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
    request.setRequestHeader('accept-language', currentLanguage());
    request.upload.onprogress = ({ loaded }) => onBytes?.(loaded);
    request.onload = () => resolve(request.responseText);
    request.onerror = () => reject(unreachable());
    request.onabort = () => reject(unreachable());
    signal?.addEventListener('abort', () => request.abort());
    request.send(file);
  });
  return parseAnswer<{ id: string }>(text).id;
}
