// How the value of a field reads. Most give one text, and those that hold several things give a fact for each.
import {
  cautionsOf,
  parseSettings,
  SETTINGS,
  voiceOf,
  type ColumnUse,
  type Criteria,
  type Declarations,
} from '@motorlife/domain';
import type { PinnedMission } from '@motorlife/evidence';
import { criteriaText, missionText, requirementText, settingInWords, withUnit } from '@motorlife/export/content';
import { CONTROLS, formatCount, formatList, say, type Message } from '@motorlife/messages';
import { inputLabels, trailFieldLabels } from '@motorlife/messages/labels';
import type { Requirement } from '../../schema/designs.ts';
import type { ImportRequest } from '../imports/request.ts';
import type { Fields } from './names.ts';
import type { Telling } from './telling.ts';

export interface Fact {
  /** Pairs it with the same fact before the change. */
  readonly key: string;
  /** By default, that of its field. */
  readonly label?: string;
  readonly text: string;
}

/** It is never given null. */
export type Format = (value: never, telling: Telling, fields: Fields) => string | readonly Fact[];

type Choices = 'roles' | 'fileKinds' | 'retirements' | 'statuses' | 'events' | 'decisions';

export const text = (value: string) => value;
export const count = (value: number) => formatCount(value);
export const list = (items: readonly string[]) => formatList(items);
export const moment = (time: string) => `${time.slice(0, 16).replace('T', ' ')} UTC`;
export const yesOrNo = (value: boolean, { language }: Telling) => trailFieldLabels[language][value ? 'yes' : 'no'];

/** With every digit, since a correction may be in the last. */
export const amount = (unit: string) => (value: number) =>
  withUnit(value.toLocaleString('en', { maximumSignificantDigits: 15 }), unit);
export const age = (value: number, { timeUnit }: Telling) => amount(timeUnit)(value);

/** A bad sensor's age is where its stretch begins. */
export function eventAge(hours: number, { language }: Telling, { event }: Fields): Fact[] {
  const { from, time } = trailFieldLabels[language].fields;
  return [{ key: '', label: event === 'ignore' ? from : time, text: amount('h')(hours) }];
}

export const choice =
  (choices: Choices) =>
  (value: string, { language }: Telling): string =>
    (trailFieldLabels[language][choices] as Readonly<Record<string, string>>)[value] ?? value;

export const nameAmong = (kind: 'designs' | 'datasets') => (id: string, telling: Telling) => telling.nameOf(kind, id);
export const criteria = (value: Criteria, { language }: Telling) => criteriaText(value, language);
export const message = (value: Message, { language }: Telling) => say(value, voiceOf('screen', language));

export const messages = (values: readonly Message[], telling: Telling): Fact[] =>
  values.map((value, index) => ({ key: String(index), text: message(value, telling) }));

export const attributes = (values: Readonly<Record<string, string>>): Fact[] =>
  Object.entries(values).map(([name, text]) => ({ key: name, label: name, text }));

export const mission = (value: PinnedMission, { language }: Telling) => missionText(value, language);

export const requirements = (values: readonly Requirement[], { language }: Telling): Fact[] =>
  values.map((value) => ({
    key: value.id,
    text: [requirementText(value, language), value.reference].filter(Boolean).join(', '),
  }));

export function columns(values: readonly ColumnUse[], { language }: Telling): string {
  const { roles, inUnit } = inputLabels[language];
  return formatList(values.map(({ role, header, unit }) => `${roles[role]}: ${unit ? inUnit(header, unit) : header}`));
}

/** Those that differ from their defaults. A request holds the criteria as they were typed, so they are completed. */
export function settings(values: object, { timeUnit, language }: Telling): Fact[] {
  return Object.entries(values).flatMap(([key, given]) => {
    const setting = (SETTINGS as Declarations)[key];
    const usual = ['null', '[]', JSON.stringify(setting?.default)];
    if (!setting || usual.includes(JSON.stringify(given))) return [];
    const value = key === 'failure_criteria' ? parseSettings({ [key]: given }).failure_criteria : given;
    return { key, label: setting.label[language], text: settingInWords(key, value, timeUnit, language) };
  });
}

/** What a job was asked to do. */
export function request(value: Fields | ImportRequest, telling: Telling): Fact[] {
  if (!Array.isArray(value.files)) return settings(value, telling);
  const { files, reading, overlap, mayDrop } = value as ImportRequest;
  const { language } = telling;
  return [
    { key: 'files', text: list(files.map(({ name }) => name)) },
    ...settings(reading, telling),
    ...(overlap ? [{ key: 'overlap', label: CONTROLS.overlap[language], text: CONTROLS[overlap][language] }] : []),
    ...(mayDrop ? [{ key: 'mayDrop', label: CONTROLS.drop_corrections[language], text: yesOrNo(true, telling) }] : []),
  ];
}

/** The warnings that a reviewer acknowledged, as they stand beside the fit. */
export const acknowledged = (codes: readonly string[], telling: Telling): Fact[] =>
  messages(telling.fit ? cautionsOf(telling.fit.result).filter(({ code }) => codes.includes(code)) : [], telling);

/** Criteria play no part in a fit that read no log. */
export function fitSettings(values: object, telling: Telling): Fact[] {
  const hasLogs = telling.fit?.result.provenance.inputs.some(({ kind }) => kind === 'log');
  // The fit's own field gives the mission with its revision.
  const facts = settings(values, telling).filter(({ key }) => key !== 'mission');
  return facts.filter(({ key }) => hasLogs || key !== 'failure_criteria');
}
