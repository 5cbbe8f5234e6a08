export { targetText } from '@motorlife/export/content';
