// Cases for guards with steps, and for the entries other than the main one.
import { invalid, suggested, valid } from './cases.js';

const OWN_STEPS = { settings: { typeglass: { own: ['trim', 'includes', 'rest'] } } };

/** No rule may report these. */
export const validChains = [
  ...valid(`
    export const Port = type.integer.range(1, 65535), Name = type.string.min(1).message('No').max(n);
    type.assert(x, { age: type.optional.integer.positive, tags: type.arrayof(Tag).max(5).not.empty });
    type.assert.string.not.empty(x); type.ensure.integer.positive(x); type.assert.optional.integer.odd(x);
    if (type.number.not.zero.multipleOf(0.5)(x) && type.string.startsWith(prefix).endsWith('a')(x)) go();
    go(decoder({ a: type.string.trim().lowercase().optional(), b: type.date.coerce().default(now) }));
    go(type.string.transform(split).transform(first).nullable().describe('First').default('a'));
    go(type.shape({ a: A }).pick('a').partial().loose(String).where(isOk, { keys: ['a'] }).expecting('it'));
    go(type.shape({ a: String }).members.a.min(1), type.date.min(start).max(new Date()), type.bigint.min(0n));
    go(type.optional(User).min(1), type.matches(spec).positive, type.or(A, B).max(3), type.lazy(f).empty);
    go(type.any.and(spec).min(1), type.any.where(isText).startsWith('a'), type.string.or(spec).positive);
    go(type.arrayof.integer.where(isSorted).min(1), type.not.null.optional(), type.objectMap.max(3));
    go(type.string.slug.min(1), type.string.parse, type.string.then, type.string.description.length);
    go(type.string.not.min(n).max(3), type.string.includes(text).min(1), type.array.includes(x).max(1));
    const guard = type.text(1); guard.default = 1; guard.shape = 2; if (guard.assert) go();
    t.throws(() => type.string.positive); expect(() => type.number.positive()).toThrow();
    go(type(x).on(String, go, () => 0), match(x)(String, go, other), type(x).on(...arms, String));
    go(type(x).ensure.string.trim(), type(x).ensure.object.empty, type(x).is.startsWith('object'));
    type(x).ensure.array.includes(1); compile(Settings)(x); go(compile(Settings).validate(x));
    import { withMessages, en } from 'typeglass/messages'; withMessages(Signup, en)(x); if (en) go();
    import { email, formats } from 'typeglass/formats'; if (formats && email.max(9).optional()(x)) go();
    import { string } from 'typeglass/is'; if (string) string(x);`),
  ...valid(
    'go(type.shape({ a: type.string.trim, b: type.number.includes, c: type.any.rest }));',
    OWN_STEPS,
  ),
  ...valid("type.extend('trim', /a/); go(type.shape({ a: type.string.trim }));"),
];

export const unfinishedChains = [
  ...invalid(
    'uncalled',
    `
    if (type.string.min) go();
    if (type.string.min(1).trim) go();
    if (type.optional(spec).not.startsWith) go();
    type.assert.integer.positive;
    type.assert.string.not.empty;
    if (type(x).multipleOf) go();
    type(x).assert.includes;
    import { email } from 'typeglass/formats'; if (email.max) go();
    import { type } from 'typeglass/core'; if (type(x).min) go();
    const t = require('typeglass/core').default; if (t(x).min) go();
    import t from 'npm:typeglass@1/core'; if (t(x).min) go();`,
  ),
  ...invalid('unfinished', 'if (type.string.not) go();\n type.assert.string.not;'),
  ...invalid(
    'guard',
    `
    if (type.integer.positive) go();
    type.string.min(1).max(n);
    const Name = type.string; Name.optional();
    import { deepPartial } from 'typeglass'; if (deepPartial(User)) go();
    import { withMessages } from 'typeglass/messages'; if (withMessages(User, en)) go();
    import { email } from 'typeglass/formats'; if (email) go();
    import * as all from 'typeglass/formats'; if (all.url.max(9)) go();`,
  ),
  ...invalid(
    'dropped',
    `
    type.integer.positive(x);
    type.validate.integer.positive(x);
    compile(type.string.min(1))(x);
    const { uuid } = require('typeglass/formats'); uuid(x);`,
  ),
  ...suggested(
    'ended',
    `
    type(x).assert.integer.positive; ==> type.assert.integer.positive(x);
    type(a.b).assert.string.not.empty; ==> type.assert.string.not.empty(a.b);
    type(x).ensure.integer.positive; ==> type.ensure.integer.positive(x);
    type((a, b)).assert.optional.integer.odd; ==> type.assert.optional.integer.odd((a, b));
    type(x).assert.integer.min(1).max(n); ==> type.assert(x, type.integer.min(1).max(n));
    if (type(x).integer.positive) go(); ==> if (type.integer.positive(x)) go();
    go(type(x).min(1).integer); ==> go(type.min(1).integer(x));
    type(x).string.assert;
    type(x).assert.string.positive;
    type(x).assert.arrayof.integer.positive;
    type(x, y).assert.integer.positive;
    type(x).named('x').assert.integer.positive;
    (type(x).assert.integer).positive;
    go(type.string(x).empty);`,
  ),
];

export const invalidChains = [
  ...invalid(
    'called',
    `
    go(type.number.positive());
    go(type.number.positive().max(5));
    go(type.string().min(1));
    type.shape({ a: type.string.min(1).not.blank('Enter a name') });
    type.string.or(type.array(X));
    type.shape({}).loose(type.array(X));
    import { deepPartial, type } from 'typeglass'; deepPartial({ a: type.array(X) });
    import { type } from 'typeglass'; import { withMessages } from 'typeglass/messages'; withMessages(type.array(X), en);
    import { type } from 'typeglass'; import { email } from 'typeglass/formats'; type.shape({ a: email() });
    import { decoder } from 'typeglass'; import { email } from 'typeglass/formats'; decoder({ a: email('Bad') });
    type.shape({ a: type.number.positive('Too small') });`,
  ),
  ...invalid(
    'refused',
    `
    go(type.string.positive);
    go(type.string.min(n).where(isOk).message(text).integer.odd);
    go(type.number.startsWith(prefix));
    go(type.shape({ a: A }).strict().positive);
    go(type.arrayof(User).blank);
    go(type.optional(String).even);
    go(type.any.min(1));
    go(type.arrayof.integer.min(1));
    go(type.not.null.positive);
    go(type.string.min());
    go(type.string.optional(1));
    go(type.string.coerce());
    const Name = type.text(1), Bad = Name.negative; go(Bad, Bad.odd);
    import { email } from 'typeglass/formats'; go(email.positive);`,
  ),
  ...invalid(
    'noStep',
    'go(type.any.string);\n type.string.min(1).assert(x);\n go(type.array.arrayof(X));',
  ),
  ...invalid(
    'uncalled',
    `
    type.shape({ a: type.string.optional });
    decoder({ a: type.string.trim });
    type.assert(x, type.string.min);
    type.arrayof(type.min);`,
  ),
  ...invalid(
    'unfinished',
    'type.shape({ a: type.string.not });\n type.shape({ a: type.optional });',
  ),
  ...invalid('noShape', 'const User = type.shape({ a: A }); type.shape({ ...User.shape, b: B });'),
  ...invalid(
    'otherwise',
    `
    type(x).on(String, go, Number);
    type(x).assert.on(String, go, type.number.positive);
    match(x)(String, go, { a: String });`,
  ),
  ...invalid(
    'specs',
    `
    type.oneof(Number, String);
    type(x).not.oneof('a', type.string);
    type.any.oneof(null, Date);`,
  ),
  ...invalid(
    'bound',
    `
    type.string.and(type.min(3));
    type.and(type.startsWith(prefix), type.min(3).max(9));
    type.and(type.string.trim(), type.min(3));
    type.and(type.setof(Tag), type.max(3));
    import { type } from 'typeglass'; import { email } from 'typeglass/formats'; type.and(email, type.max(9));`,
  ),
];
