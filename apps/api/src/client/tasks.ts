import { previewImport } from '../imports/preview-import.ts';
import { fitStory } from './story.ts';

/** The work behind the fields that the web client needs. */
export const clientTasks = { fitStory, previewImport };
