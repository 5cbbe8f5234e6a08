import { message, type Message } from '@motorlife/messages';
import type { Manifest } from '../bundle/layout.ts';
import type { Head } from '../chain/chain.ts';
import { listedRecordsOf } from '../chain/changes.ts';
import type { CheckedLine } from '../chain/check-chain.ts';
import { checkpointText } from '../chain/checkpoint.ts';
import { Replay } from '../replay/replay.ts';
import { placeOf } from '../trail/places.ts';
import type { PinnedMission, TrailEvent, TrailFit, TrailImport, TrailReview } from '../trail/rows.ts';

type Fields = Readonly<Record<string, unknown>>;

/** What a bundle's trail says of its fit. */
export class FitHistory {
  /** `entry` is the number of the entry that made it. */
  fit: (TrailFit & { checkpoint: string; entry: number }) | undefined;
  /** The latest review. */
  review: (TrailReview & { at: string; entry: number }) | undefined;
  /** How many entries after the fit's own have no details. */
  withheldSince = 0;
  readonly replay: Replay;
  /** The hashes of the files of the missions that requirements have named. */
  readonly requiredMissions = new Set<string>();
  /** Each mission's latest revision, by its id. */
  private readonly missionRevisions = new Map<string, number>();
  /** The hash of each attachment's file, by the attachment's id. */
  private readonly attachedFiles = new Map<unknown, string>();
  private readonly withdrawnAttachments = new Set<unknown>();
  /** The events as they were first stored, whether they were entered or imported. */
  private readonly firstEvents: TrailEvent[] = [];
  private readonly seenVersions = new Set<unknown>();
  private readonly designNames = new Map<unknown, unknown>();
  /** As its latest entry has it. */
  private dataset: Fields = {};

  constructor(private readonly manifest: Manifest) {
    this.replay = new Replay(manifest.dataset, manifest.dataset_version);
  }

  readonly take = (line: CheckedLine): void => {
    this.replay.take(line);
    if (this.fit && !line.change) this.withheldSince++;
    for (const { type, id, revision, after } of listedRecordsOf(line.change)) {
      const fields = (after ?? {}) as Fields;
      if (type === 'motor_event' && revision === 1 && placeOf(id)?.datasetId === this.manifest.dataset)
        this.firstEvents.push({ ...after, ...placeOf(id), revision } as TrailEvent);
      if (type === 'design') this.takeDesign(id, fields);
      if (type === 'mission') this.missionRevisions.set(id, Number(fields.latestRevision));
      if (type === 'dataset' && id === this.manifest.dataset) {
        this.dataset = fields;
        this.seenVersions.add(fields.version);
      }
      if (fields.datasetId === this.manifest.dataset) this.takeOfDataset(line, type, id, fields);
    }
  };

  private takeDesign(id: string, { name, requirements = [] }: Fields): void {
    this.designNames.set(id, name);
    for (const { mission } of requirements as { mission?: PinnedMission }[])
      if (mission) this.requiredMissions.add(mission.fileId);
  }

  private takeOfDataset(line: CheckedLine, type: string, id: string, fields: Fields): void {
    const { fit: fitId, dataset_version: version } = this.manifest;
    const entry = line.sequence;
    if (type === 'attachment' && (fields.fitId ?? fitId) === fitId) this.attachedFiles.set(id, String(fields.fileId));
    if (type === 'attachment_revision') {
      if (fields.isWithdrawn) this.withdrawnAttachments.add(fields.attachmentId);
      else this.withdrawnAttachments.delete(fields.attachmentId);
    }
    if (type === 'review' && fields.fitId === fitId)
      this.review = { ...(fields as unknown as TrailReview), at: line.at, entry };
    if (type === 'fit' && id === fitId && fields.datasetVersion === version)
      this.fit ??= { ...(fields as unknown as TrailFit), id, checkpoint: checkpointText(line), entry };
  }

  /** The hashes of the files that are attached to the dataset's records and the fit's reviews, and not withdrawn. */
  get attached(): Set<string> {
    const standing = [...this.attachedFiles].filter(([id]) => !this.withdrawnAttachments.has(id));
    return new Set(standing.map(([, fileId]) => fileId));
  }

  /** The events that were imported from a file. */
  eventsOf({ addedIn }: TrailImport): TrailEvent[] {
    return this.firstEvents.filter((event) => event.addedIn === addedIn);
  }

  /** Each change to a dataset raises its version by one, so a change that was withheld shows as a missing version. */
  get hiddenVersions(): number[] {
    const versions = Array.from({ length: this.fit!.datasetVersion }, (_, index) => index + 1);
    return versions.filter((version) => !this.seenVersions.has(version));
  }

  /** `DESIGN / DATASET`. */
  get subject(): string {
    return `${this.designNames.get(this.dataset.designId) ?? '?'} / ${this.dataset.name ?? '?'}`;
  }

  /** Says whether the fit is approved and current, and how much of that the trail and the checkpoints vouch for. */
  statusNotes(checkpoints: readonly Head[]): Message[] {
    const { review, withheldSince } = this;
    const fit = this.fit!;
    const lastPinned = Math.max(0, ...checkpoints.map(({ sequence }) => sequence));
    const isPastCheckpoints = (entry: number) => lastPinned > 0 && lastPinned < entry;
    const notes: Message[] = [];
    if (review?.reports) notes.push(message('verified_approval', { by: review.reviewer.name, at: review.at }));
    else notes.push(message('fit_not_approved', { is_withdrawn: review !== undefined }));
    if (Number(this.dataset.version) > fit.datasetVersion) notes.push(message('fit_stale_since', {}));
    const { mission } = fit;
    if (mission && (this.missionRevisions.get(mission.id) ?? 0) > mission.revision)
      notes.push(message('fit_mission_revised', { mission: mission.name, revision: mission.revision }));
    if (isPastCheckpoints(fit.entry)) notes.push(message('fit_not_pinned', { sequence: fit.entry }));
    if (review?.reports && isPastCheckpoints(review.entry))
      notes.push(message('approval_not_pinned', { sequence: review.entry }));
    if (withheldSince > 0) notes.push(message('later_entries_withheld', { count: withheldSince }));
    return notes;
  }
}
