import { invalid, OWN, valid } from './cases.js';
import { invalidChains, validChains } from './chains.js';

export const validSpec = {
  valid: [
    ...validChains,
    ...valid(`
      type.shape({ a: type.object, b: type.arrayof(User), c: [type.optional.string] });
      if (type.object({ a: String }) || type.array(X)) go(type.array([String]));
      const isList = type.array(x), isObject = type.object({ a: 1 });
      const isList = type.array(x); type.shape({ isList });
      type.assert(type.array(x), true); type(type.object(x)).assert.true;
      match(true)(type.array(x), go, type.string(x), go); type(x).on(String, () => type.array(x));
      type.shape({ isText: type.string(x), a: type.where(Object, (a) => type.array(a.list)) });
      type.like({ a: type.array(X) }); type.oneof(type.array(X)); type.mine(type.array(X));
      type(x).on(...arms, type.array(String)); other.shape({ a: type.array(X) });
      type(x).on(String, type.array(X)); type.where(Object, isOn, type.array(X)); type.assert(...xs, type.array(X));
      contract({ enabled: type.array(X), ...terms }, go); contract(terms, go); contract();
      type.lazy(); type.lazy(define); type.lazy(() => { return; }); type.matches([,]);
      type.shape({ get a() { return 1; }, b: other({ a: type.array(X) }) }).message(type.array(X));
      type(x).on(type.array(x), go);
      const ONE = ['a'], MIXED = ['a', b], HOLEY = ['a', ,]; type.oneof(ONE); type.oneof(MIXED); type.oneof(HOLEY);
      const a = [1, 2]; type(a, b).oneof(a); type.oneof(new WeakSet());
      type.implements({ a: (x) => -x, b: (x, y) => x > y, c: (x) => x >> 1, d: (x) => x.hash() });
      type.oneof('a', 'b'); type.oneof(...['a', 'b']); type.oneof(list); type.enum(['a']);
      const NONE = []; type.oneof(NONE); type(x.constructor).oneof(String, Number); type.oneof(User, Admin);
      const a = [1, 2], b = [3, 4]; type.oneof(a, b); type(a).oneof(a);
      type.implements({ run() {}, stop: () => {}, add: (a, b) => a + b, log: (x) => print(x) });
      type.implements({ equals(other) { return other === this; }, isOn: () => true, id: (x) => x });
      type.implements({ a: type.matches(/a/), b: String }); type.implements(type({ a: /a/ }));
      type.shape({ a: /a/, b: (x) => x > 0 });
      type.and(Number, type.min(3)); type.or(String, type.min(3)); type.tuple(String, type.min(3));
      type.and(String, type.lengthof(type.min(3))); type.and(type.not.string, type.min(3));
      type.and([Number], type.arrayof.min(3)); type.and(type.or(String, Number), type.min(3));
      function f(String) { return type.and(String, type.min(3)); }
      const A = type.and(A, B), B = { a: B }; type.shape(B); type.implements(B);
      import { type } from 'arktype'; import 'typeglass'; type.oneof(['a']);`),
    ...valid('type.and(String, type.above(3)); type.and(type.text(1), type.min(3));', OWN),
  ],
  invalid: [
    ...invalidChains,
    ...invalid(
      'called',
      `
      type.shape({ a: type.object({ b: String }) });
      type.shape({ a: { b: [type.array(item)] } });
      type.shape({ a: type.optional.array(X) });
      type.shape({ a: type.string() });
      type.shape({ a: type.string('Enter a name') });
      type.shape({ a: on ? type.array(X) : String });
      const base = { a: type.array(X) }; type.shape({ ...base }); type.shape(base);
      const User = type.shape({}); User.strict().extend({ a: type.array(X) });
      type(x).assert.not.shape({ a: type.array(X) });
      type(x).matches(type({ a: type.array(X) }));
      type(x).implements({ a: type.array(X) });
      type.and(Object, type.object({}));
      type.or(...others, type.array(X));
      type.tuple(String, type.array(X));
      type.record(String, type.array(X));
      type.mapof(String, type.objectSet(X));
      type.where(type.array(X), isSorted);
      type.shape({ a: other ?? type.array(X) });
      type.shape({ ...{ a: type.array(X) } });
      type.lazy(() => { if (on) return type.array(Tree); });
      type.lazy(() => { if (on) go(); else { return type.array(Tree); } });
      type.assert(x, type.array(X), ...more);
      export const Row = type.object({ version: 1, tags: [String] });
      type.lengthof(type.integer());
      type.lazy(() => type.array(Tree));
      type.lazy(function () { return { a: type.array(Tree) }; });
      type.optional(type.array(X));
      type.not.arrayof(type.object({ a: X }));
      type.assert(x, type.object({ a: X }));
      type.validate.arrayof(x, type.array(X));
      type(x).on(String, go, type.array(String), go);
      type(x).every(type.array(X));
      match(x)({ a: type.array(X) }, go);
      type.extend('list', type.array(X));
      type.extendfn('list', (item) => type.array(item));
      compile(type.array(X));
      toJSONSchema(type.array(X));
      deepStrict({ a: type.array(X) });
      decoder({ a: type.array(X) });
      contract({ args: [['xs', type.array(X)]] }, go);
      contract({ returns: type.array(X) }, go);
      export const User = type.object({ name: type.string });
      const Tags = type.array(String); type.assert(x, Tags);`,
    ),
    ...invalid(
      'list',
      `
      type.oneof(['a', 'b']);
      type(x).assert.not.oneof(['a']);
      type.oneof('a', ['b']);
      type.optional.oneof(new Set(roles));
      const ROLES = Object.keys(Role); type.oneof(ROLES);
      type.oneof(Object.values(Role));
      const ROLES = ['a', 'b']; type(x).oneof(ROLES);
      const ROLES = new Set(['a', 'b']); type.oneof(ROLES);`,
    ),
    ...invalid('identity', "type.oneof({ a: 1 });\n type.oneof(/a/, 'b');\n type.oneof((x) => x);"),
    ...invalid(
      'unchecked',
      `
      type.implements({ a: (x) => x > 0 });
      type.implements({ a: (x) => x && Number.isInteger(x) });
      type.implements({ a: (x) => type(x).string });
      type.implements({ a: function (x) { return !x; } });
      type(x).not.implements({ a: { b: /b/ } });
      type.implements({ a: RegExp(source) });
      type.implements({ a: (x) => x === 1 });
      type.implements({ a: (x) => x != null });
      type.implements({ a: (x) => set.has(x) });
      type.implements({ a(x) {}, b: (x) => { if (x) return x > 0; return false; } });
      type.implements({ a: new RegExp(source) });
      const SLUG = /a/, Named = { a: SLUG }; type.implements(Named);`,
    ),
    ...invalid(
      'bound',
      `
      type.and(String, type.min(3));
      type.and(type.max(3), type.string);
      type(x).assert.and(type.optional.string, type.optional.range(1, 3));
      type.and(/a/, type.not.above(3));
      type.and(type.text(1).message('No'), type.below(3).message('No'));
      type.and(type.and(String, type.not.empty), type.min(3));
      const Big = type.and(type.min(3), type.max(9)); type.and(String, Big);
      type.and(String, type.and(type.not.empty, type.min(3)));
      type.where(String, type.min(3));
      type.and([String], type.min(1));
      type.and(type.arrayof(User), type.min(1));
      type.and(Array, type.min(1));`,
    ),
  ],
  typed: {
    valid: valid("type.oneof(...(['a', 'b'] as const));"),
    invalid: [
      ...invalid('list', "const ROLES = ['a', 'b'] as const; type.oneof(ROLES as any);"),
      ...invalid('called', 'type.shape({ a: type.array!(X) as any } satisfies object);'),
      ...invalid('unchecked', 'type.implements({ a: ((x: number) => x > 0) as any });'),
      ...invalid('bound', 'type.and(String as any, type.min(3)!);'),
    ],
  },
};
