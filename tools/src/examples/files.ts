import { simulateCampaign } from './campaign.ts';
import { simulateValidation } from './validation.ts';

const inFolder = (folder: string, files: ReadonlyMap<string, string>) =>
  [...files].map(([name, text]) => ({ path: `${folder}/${name}`, text }));

/** Every simulated file that the package ships. */
export const simulatedFiles = () => [
  ...inFolder('data', simulateCampaign()),
  ...inFolder('examples/validation', simulateValidation()),
];
