// A URLSearchParams or a FormData, as the object that a spec describes.
import { entryIn } from '../../values/collections.js';
import { kindOf } from '../../values/kinds.js';
import { isFunction, type Indexable } from '../../values/objects.js';
import { put } from './copies.js';
import type { Job } from './job.js';

export type Form = Iterable<[string, unknown]>;

export const isForm = (value: unknown): value is Form =>
  /^object(URLSearchParams|FormData)$/.test(kindOf(value)) &&
  isFunction((value as Indexable)[Symbol.iterator]);

export function readForm(form: Form, job: Job): Indexable {
  const lists = new Map<string, unknown[]>();
  for (const [key, value] of form) entryIn(lists, key, Array<unknown>).push(value);
  const fields: Indexable = {};
  for (const [key, list] of lists) {
    if (list.length > 1) (job.repeats ??= new Set()).add(list);
    put(fields, key, list.length > 1 ? list : list[0]);
  }
  return fields;
}
