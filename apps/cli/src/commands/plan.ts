import { planTest } from '@motorlife/analysis';
import { parsePlanSettings, PLAN_SETTINGS, SETTINGS, type RawSettings } from '@motorlife/domain';
import { planText } from '@motorlife/export';
import { EXIT } from '../output/exit-code.ts';
import { jsonPieces } from '../output/json.ts';
import type { Terminal } from '../output/terminal.ts';
import { missionOf } from './named-files.ts';
import type { Controls } from './run.ts';

export async function planCommand(controls: Controls, raw: RawSettings, terminal: Terminal): Promise<number> {
  // The config file of a design's analyses serves its next plan too.
  const isOnlyForAnalyses = (key: string) => Object.hasOwn(SETTINGS, key) && !Object.hasOwn(PLAN_SETTINGS, key);
  const entries = Object.entries(raw).filter(([key]) => !isOnlyForAnalyses(key));
  const settings = parsePlanSettings(Object.fromEntries(entries));
  const plan = planTest(settings, await missionOf(settings));
  await terminal.print(controls.json ? jsonPieces(plan) : planText(plan, settings.language));
  return EXIT.done;
}
