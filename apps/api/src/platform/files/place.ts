import type { BucketSettings } from '../process/environment.ts';
import { BucketStore } from './bucket-store.ts';
import { FolderStore } from './folder-store.ts';

/** Where the files are, in a form that can be sent to a thread. */
export type StorePlace =
  { readonly kind: 'folder'; readonly folder: string } | ({ readonly kind: 'bucket' } & BucketSettings);

export const storeAt = (place: StorePlace): FolderStore | BucketStore =>
  place.kind === 'folder' ? new FolderStore(place.folder) : new BucketStore(place);
