import { graphql, type ResultOf } from '../../shared/api/graphql.ts';

export const Entry = graphql(`
  fragment Entry on AuditEntry {
    sequence
    at
    action
    reason
    checkpoint
    actor {
      id
      name
      tokenName
    }
    design {
      id
      name
    }
    dataset {
      id
      name
      timeUnit
    }
    fit {
      id
    }
    recordCount
    recordsDigest
    records(first: 20) {
      type
      before
      after
    }
  }
`);

export type Entry = ResultOf<typeof Entry>;

export type Fields = Readonly<Record<string, unknown>>;
