import { CRITERIA_SETTINGS, FITTING_SETTINGS, READING_SETTINGS } from '@motorlife/domain';
import { InputType } from 'type-graphql';
import { SettingFields } from './setting-fields.ts';

@InputType('AnalysisSettingsInput', {
  description:
    "The command line's criteria and fitting settings. What is left out comes from the design, else has its default. " +
    "Times are in the dataset's unit. With no target at all, the design's requirements are taken. " +
    "`mission` is a stored mission's name or id: with stresses, and no target or `use`, by default the requirements'.",
})
@SettingFields({ ...FITTING_SETTINGS, ...CRITERIA_SETTINGS })
export class AnalysisSettingsInput {
  [field: string]: unknown;
}

@InputType('ReadingSettingsInput', {
  description: "The command line's settings for what a file does not say. All are detected by default.",
})
@SettingFields(READING_SETTINGS)
export class ReadingSettingsInput {
  [field: string]: unknown;
}
