import { parseSettings, type RawSettings, type Settings } from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import { findInputs, ThreadPool, type Input, type Progress, type RunOptions } from '@motorlife/runner';
import { VERSION } from '../arguments/version.ts';
import { threadCount } from '../arguments/whole-number.ts';
import type { Terminal } from '../output/terminal.ts';
import { withRoom } from './large-run.ts';
import { findNamedFile } from './named-files.ts';
import { isSecondProcess } from './second-process.ts';

/** The flags that steer a command. Unlike settings, they change no result. */
export interface Controls {
  readonly input?: readonly string[];
  readonly config?: string;
  readonly json?: boolean;
  readonly export?: string;
  readonly batch?: boolean;
  readonly threads?: string;
  readonly require_target?: boolean;
}

/** What a command that reads files works with. */
export interface Run {
  readonly controls: Controls;
  readonly settings: Settings;
  readonly inputs: readonly Input[];
  /** With the events and the mission. No export takes the place of one. */
  readonly filesRead: readonly Input[];
  readonly options: RunOptions & { readonly version: string };
  readonly terminal: Terminal;
}

/** Checks the settings, finds the inputs, runs a command on them, and tidies up. */
export async function withRun(
  controls: Controls,
  raw: RawSettings,
  terminal: Terminal,
  command: (run: Run) => Promise<number>,
): Promise<number> {
  const settings = parseSettings(raw);
  if (controls.input === undefined) throw refusal('no_input', {});
  const count = threadCount(controls.threads);
  const threads = count === 1 ? undefined : new ThreadPool(new URL('helper-thread.js', import.meta.url), count);
  const events = await findNamedFile('events', settings.events);
  const mission = await findNamedFile('mission', settings.mission);
  const namedPaths = [settings.events, settings.mission, controls.config].filter((path) => path !== undefined);
  const excluded = controls.export === undefined ? namedPaths : [...namedPaths, controls.export];
  const found = await findInputs(controls.input, excluded);
  const { inputs } = found;
  const named = [events?.input, mission?.input].filter((input) => input !== undefined);
  function runHere(onReading: () => void): Promise<number> {
    function onProgress(progress: Progress): void {
      if (progress.stage === 'reading') onReading();
      terminal.progress(progress);
    }
    const traces = controls.export !== undefined;
    const sources = { events: events?.input.source, mission: mission?.input.source };
    const options = { version: VERSION, threads, ...sources, onProgress, traces };
    // Like the inputs, these are recorded by name and hash, not by where they lay on this machine.
    if (options.events) settings.events = options.events.name;
    if (options.mission) settings.mission = options.mission.name;
    return command({ controls, settings, inputs, filesRead: [...inputs, ...named], options, terminal });
  }
  try {
    if (!isSecondProcess) for (const warning of found.warnings) terminal.report('warning', warning);
    return await withRoom({ inputs, events: events?.input, named, namedPaths, settings }, runHere);
  } finally {
    found.dispose();
    events?.dispose();
    mission?.dispose();
    await threads?.close();
  }
}
