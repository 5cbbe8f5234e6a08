/** Where a record or an event is: the version of its dataset that added it, and its position among that version's rows. */
export interface Place {
  readonly datasetId: string;
  readonly addedIn: number;
  readonly position: number;
}

/** The id of a record or an event, which all its revisions share. */
export const idOf = ({ datasetId, addedIn, position }: Place): string => `${datasetId}.${addedIn}.${position}`;

export function placeOf(id: string): Place | null {
  const [, datasetId, addedIn, position] = /^(\w+)\.(\d{1,9})\.(\d{1,9})$/.exec(id) ?? [];
  return datasetId === undefined ? null : { datasetId, addedIn: Number(addedIn), position: Number(position) };
}
