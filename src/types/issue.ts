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

  // The rest are optional because they are not enumerable: a copy made with a spread or by JSON
  // lacks them. Programs also write issues of their own with only the five fields above.

  /**
   * The name of the innermost test that failed, such as `'min'`. Every issue that typeglass reports
   * has it. It is not enumerable, so it is left out of logs and JSON.
   */
  test?: string;
  /** The arguments of that test, such as `[18]`. Like `test`, it is not enumerable. */
  args?: readonly unknown[];
  /**
   * Under `contract`, the argument that failed: its name, or else its position, counted from 1.
   * Like `test`, it is not enumerable.
   */
  argument?: string | number;
}

/** Replaces the message of a thrown error. */
export type Message<V> = string | ((value: V, issue: Issue) => string);
