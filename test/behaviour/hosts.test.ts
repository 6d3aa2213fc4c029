// Real loggers, test tools and reactive frameworks, on both sides: they read our objects, and we
// read the values that they wrap or fake.
import assert from 'node:assert';
import { Console } from 'node:console';
import { createRequire } from 'node:module';
import { PassThrough } from 'node:stream';
import { format, inspect } from 'node:util';
import FakeTimers from '@sinonjs/fake-timers';
import test from 'ava';
import * as chai from 'chai';
import { enableMapSet, produce } from 'immer';
import * as mobx from 'mobx';
import * as vue from 'vue';
import { throwsUsage, passesOnly } from '../support/helpers.js';
import { createType, type } from '../support/typeglass.js';

// Jest's snapshot printer. Bun misreads its ES module.
const { format: prettyFormat, plugins } = createRequire(import.meta.url)('pretty-format');

function ourObjects(t) {
  const own = createType().extend('spy', () => t.fail('a test was run'));
  const inspector = own('s3cret');
  // Reading it once puts the getter on the prototype, where a host might come across it.
  t.is(typeof own.spy, 'function');
  own([]).arrayof.spy;
  return [
    inspector,
    inspector.assert,
    inspector.arrayof,
    inspector.not.named('x'),
    own,
    own.not,
    own.assert,
    own.min,
    own.spy,
    own.assert.string,
    own.shape({ a: own.spy }),
  ];
}

test('an inspector prints its description', (t) => {
  for (const inspector of [type(1), type(1).assert.not]) {
    t.is(inspect(inspector), 'number (1)');
    t.is(JSON.stringify(inspector), '"number (1)"');
    t.is(`${inspector}`, 'number (1)');
    t.is(prettyFormat(inspector), '"number (1)"');
  }
});

test('our objects survive being awaited', async (t) => {
  for (const object of ourObjects(t)) t.true((await object) === object);
});

test('our objects survive being logged and snapshotted', (t) => {
  const stream = new PassThrough();
  const logger = new Console(stream);
  for (const object of ourObjects(t)) {
    logger.log(object, { object });
    logger.log(format('%s %j %o', object, object, object));
    logger.log(new Error('wrapped', { cause: object }).cause);
    logger.log(prettyFormat({ object }, { plugins: Object.values(plugins) }));
    inspect(object, { showHidden: true, customInspect: false });
    chai.util.inspect(object);
    chai.expect({ object }).to.deep.equal({ object });
    assert.throws(() => assert.deepStrictEqual(object, {}), assert.AssertionError);
    t.notDeepEqual({ object }, { object: {} });
    t.false(
      type(object).thenable || type(object).iterable || type(object).iterator || type(object).error,
    );
  }
  t.notRegex(String(stream.read()), /s3cret/);
});

test("words that loggers read give way to a user's test, and are unknown after an outcome", (t) => {
  const own = createType();
  for (const word of ['method', 'err', 'stack', 'level', 'kind']) {
    t.deepEqual(
      [own(1)[word], own(1).not[word], own[word], own.assert[word]],
      Array(4).fill(undefined),
    );
    throwsUsage(t, () => own(1).assert[word]);
    t.true(own.extend(word, 1)(1).assert[word]);
  }
});

test('our objects survive in reactive state', (t) => {
  const value = { a: 1 };
  const stores = [
    (state) => vue.reactive(state),
    (state) => vue.ref(state).value,
    (state) => vue.readonly(state),
    (state) => mobx.observable(state),
    (state) => produce({}, (draft) => void Object.assign(draft, state)),
  ];
  for (const store of stores) {
    const state = store({
      all: ourObjects(t),
      inspector: type(value),
      chain: type.not,
      guard: type.string,
    });
    vue.watch(
      () => state,
      () => {},
      { deep: true },
    )();
    mobx.toJS(state);
    vue.toDisplayString(state);
    t.is(state.all.length, 11);
    t.is(state.inspector.value, value);
    t.true(state.inspector.not.empty && state.guard('a'));
  }
});

test("a framework's wrapper gets the answers of the real thing", (t) => {
  enableMapSet();
  const make = () => ({
    list: [1],
    map: new Map([['a', 1]]),
    set: new Set([1]),
    record: { a: 1 },
    none: new Map(),
    at: new Date(),
  });
  const State = type
    .shape({
      list: [Number],
      map: type.mapof(String, Number),
      set: type.setof.number,
      record: type.plainObject,
      none: type.and(Map, type.empty),
      at: type.date,
    })
    .strict();
  const check = (state) => {
    passesOnly(t, State, [state], []);
    passesOnly(t, State.extend({ map: type.of.string }), [], [state]);
    passesOnly(t, State.extend({ set: type.setof.string }), [], [state]);
    t.true(type(state.map, state.set, state.list).lengthof(1));
  };
  for (const wrap of [vue.reactive, vue.readonly, mobx.observable]) check(wrap(make()));
  produce(make(), check);
});

test.serial('fake timers change no answer', (t) => {
  const real = new Date(5);
  const clock = FakeTimers.install({ now: 10, toFake: ['Date'] });
  try {
    for (const spec of [Date, type.date, type.objectDate, type.min(new Date(5))]) {
      passesOnly(t, spec, [real, new Date()], [10, Object.create(Date.prototype)]);
    }
  } finally {
    clock.uninstall();
  }
});

test("asking for a promise's kind does not handle it, and starts no lazy thenable", async (t) => {
  class Query {
    [Symbol.toStringTag] = 'Promise';
    then() {
      t.fail('the query ran');
    }
    catch() {}
  }
  class Watched extends Promise {
    static get [Symbol.species]() {
      return t.fail('then was called');
    }
  }
  t.true(type(new Query(), new Watched(() => {})).objectPromise);
  await null;
});

test("a query parser's object is as one with no prototype", (t) => {
  function Query() {}
  Query.prototype = Object.create(null);
  const [none, some] = [new Query(), Object.assign(new Query(), { page: '1' })];
  passesOnly(t, type.empty, [none], [some]);
  passesOnly(t, type.lengthof(1), [some], [none]);
  passesOnly(t, type.plainObject, [none, some], []);
});

test.serial('a Promise, Map or Set with no tag keeps its kind', (t) => {
  for (const value of [Promise.resolve(), new Map(), new Set()]) {
    const prototype = Object.getPrototypeOf(value);
    const tag = Object.getOwnPropertyDescriptor(prototype, Symbol.toStringTag);
    delete prototype[Symbol.toStringTag];
    const answers = [type(value).is, type(value).shape({ id: type.optional.number })];
    Object.defineProperty(prototype, Symbol.toStringTag, tag);
    t.deepEqual(answers, ['object' + tag.value, false]);
  }
});

test('a wrapper and a forgery get the same answer each time', (t) => {
  const [wrapper, forgery] = [vue.reactive(new Map()), Object.create(Date.prototype)];
  for (let round = 0; round < 3; round++) {
    t.deepEqual([type(wrapper).is, type(forgery).is], ['objectMap', 'object']);
  }
});
