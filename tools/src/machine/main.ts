// Prints what decides which tests are skipped. Nx makes it part of a test's hash, so that no cached run hides one.
import { findChromium, findProgram, POSTGRES_PROGRAMS, SEAWEEDFS } from '@motorlife/testbed';

console.log(
  process.version,
  process.getuid?.(),
  findChromium(),
  POSTGRES_PROGRAMS,
  SEAWEEDFS,
  findProgram(['python3']),
);
