import type { ClassType, NonEmptyArray } from 'type-graphql';
import { AccountResolver } from '../features/accounts/resolver.ts';
import { ApiTokenResolver } from '../features/accounts/token-resolver.ts';
import { AnalysisJobResolver } from '../features/analyses/job-resolver.ts';
import { AnalysisResolver } from '../features/analyses/resolver.ts';
import { StressColumnsResolver } from '../features/analyses/stress-columns-resolver.ts';
import {
  AttachmentResolver,
  FailureRecordAttachmentsResolver,
  MotorEventAttachmentsResolver,
} from '../features/attachments/resolver.ts';
import { AuditEntryTextResolver } from '../features/audit-text/resolver.ts';
import { AuditEntryResolver } from '../features/audit/resolver.ts';
import { ComparableFitResolver, ComparisonResolver } from '../features/comparisons/resolver.ts';
import { DatasetResolver, DesignDatasetsResolver } from '../features/datasets/resolver.ts';
import { DemoResolver } from '../features/demo/resolver.ts';
import { DesignResolver } from '../features/designs/resolver.ts';
import { FitEvidenceResolver } from '../features/evidence/resolver.ts';
import { FitExportsResolver } from '../features/exports/resolver.ts';
import { FitBasisResolver } from '../features/fits/basis-resolver.ts';
import { FitChangesResolver } from '../features/fits/changes-resolver.ts';
import {
  AuditEntryFitResolver,
  FitRecordResolver,
  FitResolver,
  JobFitResolver,
} from '../features/fits/fit-resolver.ts';
import { DatasetFitsResolver, DesignFitsResolver } from '../features/fits/history-resolver.ts';
import { MissionFitsResolver } from '../features/fits/mission-resolver.ts';
import { MissionChangeResolver } from '../features/missions/change-resolver.ts';
import { MissionResolver, PinnedMissionResolver } from '../features/missions/resolver.ts';
import { FitModelResolver } from '../features/fits/model-resolver.ts';
import { FitQuestionResolver } from '../features/fits/question-resolver.ts';
import { FitResultResolver } from '../features/fits/result-resolver.ts';
import {
  DatasetImportsResolver,
  FailureRecordImportResolver,
  ImportResolver,
  MotorEventImportResolver,
  TestRunLogsResolver,
} from '../features/imports/resolver.ts';
import { JobResolver } from '../features/jobs/resolver.ts';
import {
  ChannelSeriesResolver,
  DatasetLoggedMotorsResolver,
  MotorChannelsResolver,
} from '../features/logged-motors/resolver.ts';
import { DesignMotorsResolver, MotorResolver } from '../features/motors/motor-resolver.ts';
import { DatasetTestRunsResolver, TestRunResolver } from '../features/motors/test-run-resolver.ts';
import { PlanResolver } from '../features/plans/resolver.ts';
import { DatasetRecordsResolver } from '../features/records/dataset-resolver.ts';
import { MotorEventResolver } from '../features/records/event-resolver.ts';
import { FailureRecordResolver } from '../features/records/record-resolver.ts';
import { RequirementResolver } from '../features/requirements/resolver.ts';
import {
  DatasetRequirementsResolver,
  DesignRequirementsResolver,
  FitRequirementsResolver,
} from '../features/requirements/verdict-resolver.ts';
import { FitReviewsResolver, ReviewResolver } from '../features/reviews/resolver.ts';
import { ServerSettingsResolver } from '../features/server-settings/resolver.ts';
import {
  AmendmentResolver,
  ExcerptResolver,
  FitReproductionResolver,
  FitTraceResolver,
} from '../features/trace/resolver.ts';
import { AuditVerificationResolver } from '../features/verification/resolver.ts';
import { ActorResolver } from '../platform/graphql/actor-type.ts';
import { MessageResolver } from '../platform/graphql/messages.ts';

/** Every resolver class. The schema has what these declare, and the types that they name. */
export const RESOLVERS: NonEmptyArray<ClassType> = [
  AccountResolver,
  ApiTokenResolver,
  AnalysisResolver,
  AnalysisJobResolver,
  StressColumnsResolver,
  AttachmentResolver,
  FailureRecordAttachmentsResolver,
  MotorEventAttachmentsResolver,
  AuditEntryResolver,
  AuditEntryTextResolver,
  ComparisonResolver,
  ComparableFitResolver,
  DatasetResolver,
  DesignDatasetsResolver,
  DemoResolver,
  DesignResolver,
  FitEvidenceResolver,
  FitExportsResolver,
  FitBasisResolver,
  FitChangesResolver,
  FitResolver,
  FitRecordResolver,
  JobFitResolver,
  AuditEntryFitResolver,
  DatasetFitsResolver,
  DesignFitsResolver,
  FitQuestionResolver,
  FitResultResolver,
  MissionResolver,
  MissionChangeResolver,
  PinnedMissionResolver,
  MissionFitsResolver,
  FitModelResolver,
  ImportResolver,
  DatasetImportsResolver,
  TestRunLogsResolver,
  FailureRecordImportResolver,
  MotorEventImportResolver,
  JobResolver,
  DatasetLoggedMotorsResolver,
  MotorChannelsResolver,
  ChannelSeriesResolver,
  MotorResolver,
  DesignMotorsResolver,
  TestRunResolver,
  DatasetTestRunsResolver,
  PlanResolver,
  DatasetRecordsResolver,
  MotorEventResolver,
  FailureRecordResolver,
  RequirementResolver,
  DesignRequirementsResolver,
  DatasetRequirementsResolver,
  FitRequirementsResolver,
  ReviewResolver,
  FitReviewsResolver,
  ServerSettingsResolver,
  ExcerptResolver,
  FitReproductionResolver,
  FitTraceResolver,
  AmendmentResolver,
  AuditVerificationResolver,
  ActorResolver,
  MessageResolver,
];
