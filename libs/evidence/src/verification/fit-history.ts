import type { Manifest } from '../bundle/layout.ts';
import type { CheckedLine } from '../chain/check-chain.ts';
import { checkpointText } from '../chain/checkpoint.ts';
import { Replay } from '../replay/basis.ts';
import { placeOf } from '../trail/places.ts';
import type { HeldFile, TrailEvent, TrailFit, TrailReview } from '../trail/rows.ts';

type Fields = Readonly<Record<string, unknown>>;

/** What a bundle's trail says of its fit. */
export class FitHistory {
  fit: (TrailFit & { checkpoint: string; entry: number }) | undefined;
  review: (TrailReview & { at: string; entry: number }) | undefined;
  readonly replay: Replay;
  private readonly attachedFiles = new Map<unknown, unknown>();
  private readonly withdrawnAttachments = new Set<unknown>();
  /** The entries after the fit's own whose details cannot be seen. */
  withheldSince = 0;
  /** The events as they were first stored, whether they were entered or imported. */
  private readonly firstEvents: TrailEvent[] = [];
  private readonly versions = new Set<unknown>();
  private readonly designNames = new Map<unknown, unknown>();
  private dataset: Fields = {};

  constructor(private readonly manifest: Manifest) {
    this.replay = new Replay(manifest.dataset, manifest.dataset_version);
  }

  readonly take = (line: CheckedLine): void => {
    this.replay.take(line);
    if (this.fit && !line.change) this.withheldSince++;
    if (!line.change || 'digest' in line.change.records) return;
    for (const { type, id, revision, after } of line.change.records) {
      const fields = (after ?? {}) as Fields;
      if (type === 'motor_event' && revision === 1 && placeOf(id)?.datasetId === this.manifest.dataset)
        this.firstEvents.push({ ...after, ...placeOf(id), revision } as TrailEvent);
      if (type === 'design') this.designNames.set(id, fields.name);
      if (type === 'dataset' && id === this.manifest.dataset) this.versions.add((this.dataset = fields).version);
      if (fields.datasetId !== this.manifest.dataset) continue;
      if (type === 'attachment' && (fields.fitId ?? this.manifest.fit) === this.manifest.fit)
        this.attachedFiles.set(id, fields.fileId);
      if (type === 'attachment_revision') {
        if (fields.isWithdrawn) this.withdrawnAttachments.add(fields.attachmentId);
        else this.withdrawnAttachments.delete(fields.attachmentId);
      }
      if (type === 'review' && fields.fitId === this.manifest.fit)
        this.review = { ...(after as TrailReview), at: line.at, entry: line.sequence };
      if (type === 'fit' && id === this.manifest.fit && fields.datasetVersion === this.manifest.dataset_version)
        this.fit ??= { ...(after as TrailFit), id, checkpoint: checkpointText(line), entry: line.sequence };
    }
  };

  /** The hashes of the files that stand attached to the dataset's records and the fit's reviews. */
  get attached(): Set<unknown> {
    const standing = [...this.attachedFiles].filter(([id]) => !this.withdrawnAttachments.has(id));
    return new Set(standing.map(([, fileId]) => fileId));
  }

  /** The events that were imported from a file. */
  eventsOf({ addedIn }: HeldFile): TrailEvent[] {
    return this.firstEvents.filter((event) => event.addedIn === addedIn);
  }

  /** Each change to a dataset raises its version by one, so none can be withheld unseen. */
  get hiddenVersions(): number[] {
    return Array.from({ length: this.fit!.datasetVersion }, (_, index) => index + 1).filter(
      (one) => !this.versions.has(one),
    );
  }

  get isStale(): boolean {
    return Number(this.dataset.version) > this.fit!.datasetVersion;
  }

  get subject(): string {
    return `${this.designNames.get(this.dataset.designId) ?? '?'} / ${this.dataset.name ?? '?'}`;
  }
}
