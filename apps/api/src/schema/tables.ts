import { AUDIT_ENTRIES_TABLE } from '../platform/audit/entries-table.ts';
import { STORE_MARKS_TABLE } from '../platform/files/marks-table.ts';
import {
  API_TOKENS_TABLE,
  SESSIONS_TABLE,
  SETUP_CODES_TABLE,
  SIGN_IN_ATTEMPTS_TABLE,
  USERS_TABLE,
} from './accounts.ts';
import { ATTACHMENT_REVISIONS_TABLE, ATTACHMENTS_TABLE } from './attachments.ts';
import { DATASET_VERSIONS_TABLE, DATASETS_TABLE, IDEMPOTENCY_KEYS_TABLE } from './datasets.ts';
import { DESIGNS_TABLE } from './designs.ts';
import { DETECTIONS_TABLE } from './detections.ts';
import { FILES_TABLE } from './files.ts';
import { FIT_CHECKS_TABLE } from './fit-checks.ts';
import { FIT_STEPS_TABLE } from './fit-steps.ts';
import { FITS_TABLE } from './fits.ts';
import { IMPORTS_TABLE } from './imports.ts';
import { JOBS_TABLE } from './jobs.ts';
import { MISSION_REVISIONS_TABLE, MISSIONS_TABLE } from './missions.ts';
import { MOTORS_TABLE, TEST_RUN_LOGS_TABLE, TEST_RUNS_TABLE } from './motors.ts';
import { FAILURE_RECORDS_TABLE, MOTOR_EVENTS_TABLE } from './records.ts';
import { REVIEWS_TABLE } from './reviews.ts';
import { SERVER_SETTINGS_TABLE } from './server-settings.ts';

/** Every table. A test fails if the database has one that is not here. Verification reports them in this order. */
export const TABLES = [
  USERS_TABLE,
  SESSIONS_TABLE,
  API_TOKENS_TABLE,
  SETUP_CODES_TABLE,
  SIGN_IN_ATTEMPTS_TABLE,
  SERVER_SETTINGS_TABLE,
  FILES_TABLE,
  MISSIONS_TABLE,
  MISSION_REVISIONS_TABLE,
  DESIGNS_TABLE,
  DATASETS_TABLE,
  DATASET_VERSIONS_TABLE,
  IDEMPOTENCY_KEYS_TABLE,
  MOTORS_TABLE,
  TEST_RUNS_TABLE,
  TEST_RUN_LOGS_TABLE,
  IMPORTS_TABLE,
  FAILURE_RECORDS_TABLE,
  MOTOR_EVENTS_TABLE,
  JOBS_TABLE,
  FITS_TABLE,
  REVIEWS_TABLE,
  ATTACHMENTS_TABLE,
  ATTACHMENT_REVISIONS_TABLE,
  DETECTIONS_TABLE,
  FIT_CHECKS_TABLE,
  FIT_STEPS_TABLE,
  AUDIT_ENTRIES_TABLE,
  STORE_MARKS_TABLE,
];
