import type { Language } from '@motorlife/messages';
import type { Subject } from '../curves/subject.ts';
import type { Spec } from '../drawing/frame.ts';

export interface Figure {
  readonly spec: Spec;
  readonly caption?: string;
}

/** What is particular to the charts of one kind of analysis. */
export interface KindCharts<Analysis> {
  subject(analysis: Analysis, language: Language): Subject;
  /** The subject of the probability plot, where that has other curves, with a note for its caption. */
  onPaper?(analysis: Analysis, language: Language): { subject: Subject; note: string | null };
  /** The figure that answers the kind's own question, where that is not the probability plot. */
  leadFigure?(analysis: Analysis, language: Language): Figure | null;
}
