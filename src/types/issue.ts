/** One reason why a value failed, as plain data. */
export interface Issue {
  /** What went wrong. */
  code: 'mismatch' | 'missing' | 'unexpected' | 'too_deep';
  /** The keys and indexes that lead to the place. A Map's key can be anything. */
  path: unknown[];
  /** What should have been there. */
  expected: string;
  /** What was there, described without the contents of any string. */
  received: string;
  /** The whole issue as a sentence. */
  message: string;
}

/** Replaces the message of a thrown error. */
export type Message<V> = string | ((value: V, issue: Issue) => string);
