import type { BucketSettings } from './bucket-settings.ts';
import { BucketStore } from './bucket-store.ts';
import { FolderStore } from './folder-store.ts';

/** Where the files are, in a form that can be sent to a thread. */
export type StorePlace = { readonly folder: string } | BucketSettings;

export const storeAt = (place: StorePlace): FolderStore | BucketStore =>
  'folder' in place ? new FolderStore(place.folder) : new BucketStore(place);
