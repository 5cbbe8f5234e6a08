import { parseSettings } from '@motorlife/domain';
import type { Settings } from '@motorlife/domain';
import { refusal } from '@motorlife/messages';
import { findInputs, MOST_THREADS, ThreadPool } from '@motorlife/runner';
import type { Input, RunOptions } from '@motorlife/runner';
import type { RawSettings } from './config.ts';
import type { Terminal } from './terminal.ts';
import { VERSION } from './version.ts';

/** The flags that steer the command and change no result. They are no settings. */
export interface Controls {
  readonly input?: readonly string[];
  readonly config?: string;
  readonly json?: boolean;
  readonly export?: string;
  readonly batch?: boolean;
  readonly threads?: string;
  readonly require_target?: boolean;
}

export const EXIT = { done: 0, fault: 1, wrongInput: 2, notMet: 3 } as const;

/** What a command that reads files works with. */
export interface Run {
  readonly controls: Controls;
  readonly settings: Settings;
  readonly inputs: readonly Input[];
  readonly options: RunOptions & { readonly version: string };
  readonly terminal: Terminal;
}

function poolOf(count: string | undefined): ThreadPool | undefined {
  if (count !== undefined && !(/^\d+$/.test(count) && Number(count) >= 1 && Number(count) <= MOST_THREADS)) {
    throw refusal('invalid_setting', { setting: 'threads', value: count, allowed: `1 … ${MOST_THREADS}` });
  }
  const script = new URL('worker.js', import.meta.url);
  return count === '1' ? undefined : new ThreadPool(script, count === undefined ? undefined : Number(count));
}

/** Checks the settings, finds the inputs, runs a command on them, and tidies up. */
export async function withRun(
  controls: Controls,
  raw: RawSettings,
  terminal: Terminal,
  command: (run: Run) => Promise<number>,
): Promise<number> {
  const given = parseSettings(raw);
  if (controls.input === undefined) throw refusal('no_input', {});
  const threads = poolOf(controls.threads);
  const events = given.events === undefined ? undefined : await findInputs([given.events]);
  const source = events?.inputs[0]?.source;
  if (events && events.inputs.length > 1)
    throw refusal('invalid_setting', { setting: 'events', value: `"${given.events}"`, allowed: 'FILE' });
  const excluded = [given.events, controls.config, controls.export].filter((path) => path !== undefined);
  const found = await findInputs(controls.input, excluded);
  try {
    for (const warning of found.warnings) terminal.report('warning', warning);
    const options = {
      version: VERSION,
      threads,
      events: source,
      onProgress: terminal.progress,
      traces: controls.export !== undefined,
    };
    // Like the inputs, the events are recorded by name and hash, not by where they lay on this machine.
    const settings = source ? { ...given, events: source.name } : given;
    return await command({ controls, settings, inputs: found.inputs, options, terminal });
  } finally {
    found.dispose();
    events?.dispose();
    await threads?.close();
  }
}
