// What `compile` uses of a decoder. It is handed over at run time, so that a bundle with only one of
// the two tools does not hold the other.
import { conversionsOf, isLackedByJson } from './conversions.js';
import { addPlace, hasRoom } from './failures.js';
import { FAILED, Job } from './job.js';
import { objectFiller } from './objects.js';
import type { Accelerate } from './plan.js';
import { finisher, rebuilder } from './rebuilder.js';
import { goesStraightToReader, readEntry, readField, readFixedSlot } from './slots.js';
import type { DecoderSource } from './source.js';
import { toBoolean, toNumber, toWholeNumber } from './text.js';
import { applyTransform } from './transforms.js';

export const INTERNALS = {
  FAILED,
  Job,
  addPlace,
  applyTransform,
  conversionsOf,
  finisher,
  goesStraightToReader,
  hasRoom,
  isLackedByJson,
  objectFiller,
  readEntry,
  readField,
  readFixedSlot,
  rebuilder,
  toBoolean,
  toNumber,
  toWholeNumber,
};

export type Internals = typeof INTERNALS;

export interface CompilableSource extends DecoderSource {
  internals: Internals;
  /** A new, equal decoder that offers the selector of each place to `accelerate`. */
  withAccelerator(accelerate: Accelerate): object;
}
