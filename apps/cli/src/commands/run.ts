import { parseSettings, type RawSettings, type Settings } from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import { findInputs, ThreadPool, type Input, type RunOptions } from '@motorlife/runner';
import { VERSION } from '../arguments/version.ts';
import { threadCount } from '../arguments/whole-number.ts';
import type { Terminal } from '../output/terminal.ts';
import { needsSecondProcess, runInSecondProcess } from './large-run.ts';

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
  const events = settings.events === undefined ? undefined : await findInputs([settings.events]);
  if (events && events.inputs.length > 1)
    throw refusal('invalid_setting', { setting: 'events', value: `"${settings.events}"`, allowed: 'FILE' });
  const excluded = [settings.events, controls.config, controls.export].filter((path) => path !== undefined);
  const found = await findInputs(controls.input, excluded);
  try {
    const otherFiles = [settings.events, controls.config].filter((path) => path !== undefined);
    if (await needsSecondProcess(found.inputs, settings, otherFiles)) return await runInSecondProcess(found.inputs);
    for (const warning of found.warnings) terminal.report('warning', warning);
    const options = {
      version: VERSION,
      threads,
      events: events?.inputs[0]?.source,
      onProgress: terminal.progress,
      traces: controls.export !== undefined,
    };
    // Like the inputs, the events are recorded by name and hash, not by where they lay on this machine.
    if (options.events) settings.events = options.events.name;
    return await command({ controls, settings, inputs: found.inputs, options, terminal });
  } finally {
    found.dispose();
    events?.dispose();
    await threads?.close();
  }
}
