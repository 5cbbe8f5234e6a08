import type { ClassType, NonEmptyArray } from 'type-graphql';
import { AccountOperationResolver } from '../features/accounts/operations.ts';
import { ApiTokenResolver } from '../features/accounts/types.ts';
import { AnalysisOperationResolver } from '../features/analyses/operations.ts';
import { AttachmentOperationResolver } from '../features/attachments/operations.ts';
import { AttachmentResolver } from '../features/attachments/types.ts';
import { AuditOperationResolver, AuditVerificationResolver } from '../features/audit/operations.ts';
import { AuditEntryResolver } from '../features/audit/types.ts';
import { ComparisonOperationResolver, ComparisonResolver } from '../features/comparisons/operations.ts';
import { DatasetOperationResolver } from '../features/datasets/operations.ts';
import { DatasetResolver } from '../features/datasets/types.ts';
import { DemoOperationResolver } from '../features/demo/operations.ts';
import { DesignOperationResolver } from '../features/designs/operations.ts';
import { DesignResolver } from '../features/designs/types.ts';
import { FitBasis } from '../features/fits/basis-fields.ts';
import { DatasetHeadline, DesignHeadline, FitHeadline } from '../features/fits/headline-fields.ts';
import { FitHistoryResolver } from '../features/fits/history-fields.ts';
import { FitOperationResolver } from '../features/fits/operations.ts';
import { FitResultResolver } from '../features/fits/stored-fields.ts';
import { EvidenceResolver, FitRecordResolver } from '../features/fits/trace-types.ts';
import { FitResolver } from '../features/fits/types.ts';
import { ImportOperationResolver } from '../features/imports/operations.ts';
import { ImportResolver } from '../features/imports/types.ts';
import { JobOperationResolver } from '../features/jobs/operations.ts';
import { JobResolver } from '../features/jobs/types.ts';
import { ChannelSeriesResolver } from '../features/logged-motors/channel-series.ts';
import { DatasetFields, FitFields } from '../features/logged-motors/operations.ts';
import { MotorOperationResolver } from '../features/motors/operations.ts';
import { MotorResolver, TestRunResolver } from '../features/motors/types.ts';
import { PlanOperationResolver } from '../features/plans/operations.ts';
import { RecordOperationResolver } from '../features/records/operations.ts';
import { RevisionOperationResolver } from '../features/records/revision-operations.ts';
import { FailureRecordResolver, MotorEventResolver } from '../features/records/types.ts';
import {
  DatasetRequirements,
  DesignRequirements,
  FitRequirements,
  RequirementOperationResolver,
} from '../features/requirements/operations.ts';
import { RequirementResolver } from '../features/requirements/types.ts';
import { FitApproval, ReviewOperationResolver } from '../features/reviews/operations.ts';
import { ReviewResolver } from '../features/reviews/types.ts';
import { SettingsOperationResolver } from '../features/server-settings/operations.ts';
import { FitAuditFields } from '../features/trace/fit-fields.ts';
import { TraceOperationResolver } from '../features/trace/operations.ts';
import { AmendmentResolver, FitTraceResolver } from '../features/trace/types.ts';
import { ActorResolver } from '../platform/graphql/actor-type.ts';
import { MessageResolver } from '../platform/graphql/messages.ts';

/** Every resolver class. The schema has what these declare, and the types that they name. */
export const RESOLVERS: NonEmptyArray<ClassType> = [
  AccountOperationResolver,
  ApiTokenResolver,
  AnalysisOperationResolver,
  AttachmentOperationResolver,
  AttachmentResolver,
  AuditVerificationResolver,
  AuditOperationResolver,
  AuditEntryResolver,
  ComparisonResolver,
  ComparisonOperationResolver,
  DatasetOperationResolver,
  DatasetResolver,
  DemoOperationResolver,
  DesignOperationResolver,
  DesignResolver,
  FitBasis,
  DatasetHeadline,
  DesignHeadline,
  FitHeadline,
  FitHistoryResolver,
  FitOperationResolver,
  FitResultResolver,
  EvidenceResolver,
  FitRecordResolver,
  FitResolver,
  ImportOperationResolver,
  ImportResolver,
  JobOperationResolver,
  JobResolver,
  ChannelSeriesResolver,
  FitFields,
  DatasetFields,
  MotorOperationResolver,
  MotorResolver,
  TestRunResolver,
  PlanOperationResolver,
  RecordOperationResolver,
  RevisionOperationResolver,
  FailureRecordResolver,
  MotorEventResolver,
  RequirementOperationResolver,
  DesignRequirements,
  DatasetRequirements,
  FitRequirements,
  RequirementResolver,
  FitApproval,
  ReviewOperationResolver,
  ReviewResolver,
  SettingsOperationResolver,
  FitAuditFields,
  TraceOperationResolver,
  AmendmentResolver,
  FitTraceResolver,
  ActorResolver,
  MessageResolver,
];
