import type { Source } from '@motorlife/ingest';
import { message } from '@motorlife/messages';
import { hashInPath, jsonText, NAMES } from '../bundle/layout.ts';
import { ZipReader } from '../bundle/zip-reader.ts';
import { hasDigest } from '../chain/chain.ts';
import { sha256 } from '../chain/sha256.ts';
import { Findings } from './findings.ts';

/** Checks the members of a bundle against what its trail says, and reports each one that fails. */
export class MemberCheck {
  constructor(
    private readonly zip: ZipReader,
    private readonly findings: Findings,
  ) {}

  reportDamaged(name: string): void {
    const isThere = this.zip.sizeOf(name) !== undefined;
    this.findings.add(message(isThere ? 'bundle_file_changed' : 'bundle_file_missing', { name }));
  }

  /** Whether a member has one of these hashes. */
  async hasHash(name: string, ...hashes: string[]): Promise<boolean> {
    const hash = await this.zip.hashOf(name);
    if (hash !== undefined && hashes.includes(hash)) return true;
    this.reportDamaged(name);
    return false;
  }

  /** A JSON member's value, if the SHA-256 of its canonical form is `digest`. */
  async json(name: string, digest: string): Promise<object | undefined> {
    const value = (await this.zip.json(name)) as object | undefined;
    if (value === undefined || !hasDigest(value, digest)) {
      this.reportDamaged(name);
      return undefined;
    }
    // The bytes are compared too, since JSON may hold a key twice, and a person who reads it would see the first.
    const hasSameBytes = await this.hasHash(name, sha256(jsonText(value)));
    return hasSameBytes ? value : undefined;
  }

  /** The source files and attachments that are whole, by their hashes. Any whose hash is not `known` is a stray. */
  async wholeFiles(known: ReadonlySet<string>): Promise<Map<string, Source>> {
    const { zip, findings } = this;
    for (const name of zip.repeated) findings.add(message('bundle_file_stray', { name }));
    const fixedNames = Object.values<string>(NAMES);
    const whole = new Map<string, Source>();
    for (const name of zip.names) {
      if (fixedNames.includes(name)) continue;
      const hash = hashInPath(name);
      if (!hash || !known.has(hash)) findings.add(message('bundle_file_stray', { name }));
      else if (await this.hasHash(name, hash)) whole.set(hash, zip.source(name));
    }
    return whole;
  }
}
