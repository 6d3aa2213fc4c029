import { invalid, OWN, valid } from './cases.js';
import { unfinishedChains, validChains } from './chains.js';

export const finishChain = {
  valid: [
    ...validChains,
    ...valid(`
      if (type(x).min(3) && type(x).not.arrayof.string && type.string(x)) go();
      type(x).assert.string; type(x).not.assert.min(3); type(x).ensure.string;
      type(x).assert.collapse.string; type(x).named('x').message('No').assert.every(String);
      type.assert.string(x); type.assert(x, String); type.ensure.not(x, String);
      type(x).on(String, go); type(x).by('kind', handlers); match(x)(String, go);
      type.extend('port', Number); type.use(plugin).modify('trimmed', trim);
      if (type(x).value || type(x).is === 'string' || type(x).collapse.string) go();
      if (type(x).validate.string.ok && type.validate(x, String).ok) go();
      if (type(x).ensure.object.min && type(x).value.string) go();
      type(x).mine; type(x).assert.mine; if (type(x).mine || type.mine || type(x).mine.min) go();
      type(x).objectId; if (type(x).kind) go();
      const inspector = type(x).not, { min } = type; go(inspector, type.string, min);
      const guard = custom || type.string, other = (on && type.string) || type.number;
      const guard = on ? type.string : type.number, other = custom ?? type.string;
      const check = (x) => type(x).assert, make = () => type.min;
      xs.filter(type.string); xs.map((x) => type.string); xs.filter(async (x) => type.string);
      if (type && type.use && typeof type.string === 'function' && guard === type.string) go();
      const result = type.validate(x, String); if (result && result.ok) go(); void result;
      const result = type.validate(x, String); if (!result || !result.ok) go();
      if (type(x).toString && type(x).is.length > 3) go();
      expect(() => { type.min('3'); }).toThrow(); t.throws(() => { type(x).min(); });
      import assert from 'node:assert'; import { type } from 'typeglass'; assert(type.string);
      if (on) { var guard = type.string; } if (guard) go();
      const a = b, b = a; if (a.min) go();
      if (type(x)[min] || compile || type.string.description || type.shape({}).toString) go();
      const answer = type(x).string; go(answer.empty);
      const inspector = type(x).min; const later = () => inspector;
      check(x, type.string); Boolean(x, type.string); console.log(type(x).min);
      import assert from 'node:assert'; import { type } from 'typeglass'; assert.equal(type(x).min, y);
      import check from 'other'; import { type } from 'typeglass'; check(type(x).min);
      go(xs.filterBy((x) => type.string), filter((x) => type.string), xs.filter(f, () => type.string));
      switch (kind) { case type.string: go(); }
      switch (type.string) { case other: go(); default: }
      go((y, type.string), type(x) == 'string', type(x) + 1); kept = type.string;
      const load = loader(url); if (load('typeglass').type(x).min) go();
      for (const type of xs) if (type(x).min) go();
      import { type } from 'typeglass-other'; if (type(x).min) go();
      if (type(x)[name]) go();
      type.extend('text', String); if (type(x).text) go();
      if (type(x).text) go(); export const plugin = (t) => t.extend('text', String);
      function f(type) { if (type(x).min) go(); }
      { const type = other; type(x).assert.not; }
      try { go(); } catch (type) { if (type.string) go(); }
      if (node.type.string || node.type(x).min) go();
      import { type } from 'arktype'; import 'typeglass'; if (type(x).min) go();
      import { type } from './typeglass'; if (type(x).min) go();
      import { match as type } from 'typeglass'; if (type(x).min) go();
      import { typecase } from 'typeglass'; typecase()(x).string;
      let { type } = require('typeglass'); type = other; if (type(x).min) go();
      function f(require) { const { type } = require('typeglass'); if (type(x).min) go(); }
      const { other: { type } } = require('typeglass'); if (type(x).min) go();
      const { ...type } = require('typeglass'); if (type(x).min) go();
      const { type } = import('typeglass'); if (type(x).min) go();`),
    ...valid('if (type(x).text) go(); type(x).assert.above; type(x).assert.by;', OWN),
  ],
  invalid: [
    ...unfinishedChains,
    ...invalid(
      'uncalled',
      `
      if (type(x).min) go();
      while (type(x).not.min) go();
      do go(); while (type(x).oneof);
      for (; type(x).has; ) go();
      go(type(x).min ? 1 : 2);
      go(!type(x).min);
      go(type(x).min && y);
      go(type(x).min || y);
      if (y && type(x).min) go();
      if (y || (z, type(x).min)) go();
      if (y ? type(x).min : z) go();
      if (type(x).min ?? y) go();
      if ((ok = type(x).min)) go();
      if (await type(x).min) go();
      go(Boolean(type(x).min));
      go(type(x).min === true);
      go(3 === type(x).lengthof);
      go(type(x).min == true);
      go((y, type(x).min) ? 1 : 2);
      xs.find((x) => type.min);
      xs.findLastIndex((x) => type.min);
      if (type(x)[\`min\`]) go();
      go(type(x).lengthof > 3);
      switch (true) { case type(x).min: go(); }
      xs.filter((x) => type(x).min);
      xs.some(function (x) { if (x) return type.min; });
      console.assert(type(x).min);
      import { ok } from 'node:assert/strict'; import type from 'typeglass'; ok(type(x).min);
      const assert = require('assert'), { type } = require('typeglass'); assert.ok(type(x).min);
      function isBig(x) { return type(x).min; }
      const isBig = type(x).min; if (isBig) go();
      if (type(x)['min']) go();
      if (type?.(x)?.min) go();
      if (type(x).named('x').on) go();
      if (type(x).text) go();
      type(x).assert.min;
      type(x).assert.by;
      type.assert.string;
      match(x);
      import { type as t } from 'typeglass'; if (t(x).min) go();
      import t from 'typeglass'; if (t(x).min) go();
      import { default as t } from 'typeglass'; if (t(x).min) go();
      import { 'type' as t } from 'typeglass'; if (t(x).min) go();
      import * as all from 'typeglass'; if (all.type(x).min) go();
      import * as all from 'typeglass'; const { default: t } = all; if (t(x).min) go();
      import { type } from 'npm:typeglass'; if (type(x).min) go();
      import { type } from 'npm:typeglass@1.2'; if (type(x).min) go();
      import { type } from 'npm:typeglass@1'; if (type(x).min) go();
      const { type: t } = require('typeglass'); if (t(x).min) go();
      var t = require('typeglass').type; function f() { if (t(x).min) go(); }
      let all = require('typeglass'); if (all.type(x).min) go();
      if (require('typeglass').type(x).min) go();
      const { type } = await import('typeglass'); if (type(x).min) go();
      const load = createRequire(url); if (load('typeglass').type(x).min) go();
      const t = createType().use(plugin).extend('a', 1); if (t(x).min) go();
      _.extend('min', y); if (type(x).min) go();`,
    ),
    ...invalid('uncalled', 'if (type(x).below) go();', OWN),
    ...invalid(
      'unfinished',
      `
      if (type(x)) go();
      if (type(x).optional) go();
      if (type(x) === 'string') go();
      switch (type(x)) { case 'string': go(); default: }
      type(x);
      type(x).assert;
      type(x).assert.not;
      void type(x).assert.arrayof;
      type(x).assert.message('No');
      debug && type(x).assert.not;
      (type(x).assert.not, go());
      xs.forEach((x) => type(x).assert.not);
      t.throws(() => { type(x).assert; });
      type.assert;`,
    ),
    ...invalid(
      'guard',
      `
      if (type.string) go();
      if (type.min(3)) go();
      if (type.arrayof(x)) go();
      if (type.shape({}).strict().message('No')) go();
      if (deepStrict(spec)) go();
      import { withJSONSchema } from 'typeglass'; if (withJSONSchema(spec)) go();
      if (compile(spec)) go();
      go(type.string || type.number);
      xs.filter((x) => type.string);
      const { string } = type; if (string) go();
      const User = type.shape({}); if (!User) go(OtherUser(x));
      type.string;
      type.shape({ a: String });`,
    ),
    ...invalid(
      'absent',
      `
      type(x).assert.length;
      type(x).assert.not.name;
      if (type(x).length) go();
      if (type(x).length > 3) go();
      if (type(x).name === 'String') go();
      const check = (x) => type(x).assert.length;`,
    ),
    ...invalid(
      'dropped',
      `
      type(x).string;
      type(x).not.min(3);
      type(x).some(String, Number);
      type(x).collapse.string;
      type(x).validate.string;
      type.string(x);
      type.validate(x, String);
      !type(x).string;
      type.collapse.string(x);
      (type(x).string, go());
      y ? type(x).string : go();
      for (type(x).string; ; ) go();
      xs.forEach((x) => type.string(x));
      const User = type.shape({}); User(x);`,
    ),
    ...invalid(
      'result',
      `
      if (type(x).validate.string) go();
      import assert from 'node:assert'; import { type } from 'typeglass'; assert(type.validate(x, String));
      const result = type.validate(x, String); if (result && other.result.ok) go();
      if (!type.validate(x, String)) go();
      const result = type.validate.string(x); if (result) go(result.value);`,
    ),
    ...invalid('fact', 'type(x).is;\n type(x).value;\n if (type(x).lineage) go();'),
    ...invalid('afterKind', 'if (type(x).is.string) go();\n type(x).is.not;'),
  ],
  typed: {
    valid: valid(`
      (type(x) as any).assert.string; type(x!).assert!.min(3);
      type.shape({ name: String }) satisfies Guard<Person>;
      type Guard = typeof type.string; let other: typeof type.min;
      function f(type: Other) { if (type(x).min) go(); }`),
    invalid: invalid(
      'uncalled',
      `
      if (type(x).min as unknown) go();
      if (type(x).min satisfies object) go();
      type(x).assert.min satisfies object;
      if ((type<string>)(x).min) go();
      if ((type as any)(x)!.min!) go();
      if ((type<string>(x) satisfies object).min) go();
      if (<boolean>(<unknown>type(x)?.min)) go();
      import all = require('typeglass'); if (all.type(x).min) go();
      const { type } = require('typeglass') as Module; if (type(x).min) go();
      const t: Type = createType(); type t = 1; if (t(x).min) go();`,
    ),
  },
};
