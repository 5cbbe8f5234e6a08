import { previewImport } from '../features/imports/preview-import.ts';
import { fitStory } from '../features/fits/story.ts';

/** The work behind the fields that the web client needs. */
export const clientTasks = { fitStory, previewImport };
