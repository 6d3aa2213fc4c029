// The source of some generated functions, and the one place where source becomes code. Whatever came
// from the user, keys and literals included, is passed in as a constant and is never in the source.
import { isStackOverflow } from '../../values/stack.js';

/** Makes the generated function for one list of constants. */
export type Factory<T> = (constants: unknown[]) => T;

// Each refused attempt sends a report to a page's content security policy, so only one is made.
let isForbidden = false;
let sourceCount = 0;

export const mayGenerate = (): boolean => !isForbidden;

/** A spec can be too large or too deep to write out, which says nothing about the next one. */
const isTooLarge = (error: unknown): boolean =>
  error instanceof SyntaxError || error instanceof RangeError || isStackOverflow(error);

/** The result of writing a program, or undefined if its spec is too large for that. */
export function unlessTooLarge<T>(write: () => T): T | undefined {
  try {
    return write();
  } catch (error) {
    if (isTooLarge(error)) return undefined;
    throw error;
  }
}

/** Gives undefined if the engine refuses the source. */
export function createFactory<T>(source: string): Factory<T> | undefined {
  if (isForbidden) return undefined;
  try {
    // Engines share what they learn between equal sources, which would slow both down.
    return new Function('constants', `// ${sourceCount++}\n${source}`) as Factory<T>;
  } catch (error) {
    isForbidden = !isTooLarge(error);
    return undefined;
  }
}

export class Program {
  readonly constants: unknown[] = [];
  /** The constants that are used as property keys. */
  readonly keys = new Set<PropertyKey>();
  private readonly names = new Map<unknown, string>();
  private readonly functions: string[] = [];

  /** The name under which the source can use a value. */
  constant(value: unknown): string {
    // A Map takes -0 for 0.
    if (Object.is(value, -0)) return '-0';
    let name = this.names.get(value);
    if (!name) {
      this.names.set(value, (name = 'c' + this.constants.length));
      // JavaScriptCore deoptimises again and again on a small integer that is stored as a float.
      this.constants.push(typeof value === 'number' && value === (value | 0) ? value | 0 : value);
    }
    return name;
  }

  key(key: PropertyKey): string {
    this.keys.add(key);
    return this.constant(key);
  }

  /** Adds a function, and gives its name. */
  define(definition: string): string {
    const name = 'f' + this.functions.length;
    this.functions.push(`const ${name} = ${definition};`);
    return name;
  }

  /** The body of a function of `constants` that returns the expression. */
  source(result: string): string {
    const names = this.constants.map((_, index) => 'c' + index);
    return `'use strict';\nconst [${names}] = constants;\n${this.functions.join('\n')}\nreturn ${result};`;
  }

  /** The value of the expression, or undefined if the engine refuses the source. */
  evaluate<T>(result: string): T | undefined {
    return createFactory<T>(this.source(result))?.(this.constants);
  }
}
