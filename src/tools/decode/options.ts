// A decoder's options, and the settings that its readers work from.
import { throwUsageError } from '../../rules/errors.js';
import { readOptions } from '../../rules/options.js';
import { literal } from '../../values/describe.js';

export interface Options {
  from: 'json' | 'text' | 'form';
  trim: boolean;
  separator: string | undefined;
}

export function toOptions(given: unknown): Options {
  const kinds = { from: 'string', trim: 'boolean', separator: 'string' } as const;
  const { from = 'json', trim, separator } = readOptions('decoder', given, kinds);
  if (from !== 'json' && from !== 'text' && from !== 'form')
    throwUsageError(`from is "json", "text" or "form", not ${literal(from)}`);
  if (separator === '') throwUsageError('A separator cannot be empty');
  if (separator && from === 'json')
    throwUsageError("A separator splits only text; add from: 'text'");
  return { from, trim: !!trim, separator: separator as string | undefined };
}

export interface Settings {
  /** True under both `from: 'text'` and `from: 'form'`. */
  fromText: boolean;
  fromForm: boolean;
  trim: boolean;
  separator: string | undefined;
  /** What a string may be converted to. `scalars` adds numbers and booleans. */
  converts: 'nothing' | 'datesAndBigints' | 'scalars';
}

export const settingsOf = ({ from, trim, separator }: Options): Settings => ({
  fromText: from !== 'json',
  fromForm: from === 'form',
  trim,
  separator,
  converts: from === 'json' ? 'datesAndBigints' : 'scalars',
});

/** A default is written by the programmer, so it is completed but never converted or trimmed. */
export const FOR_DEFAULTS: Settings = {
  fromText: false,
  fromForm: false,
  trim: false,
  separator: undefined,
  converts: 'nothing',
};
