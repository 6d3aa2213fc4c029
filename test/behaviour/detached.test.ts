import test from 'ava';
import { createType, type, typecase, UsageError } from '../support/typeglass.js';

/* eslint-disable @typescript-eslint/no-explicit-any -- these calls are mistakes on purpose */
const own: any = createType().extendfn('longerThan', (n: number) => (x: any) => x.length > n);
const untyped: any = type;

const handler = (): string => 'handled';

const CALLS: Record<string, unknown[]> = {
  oneof: ['root'],
  range: [1, 5],
  startsWith: ['r'],
  shape: [{ id: Number }],
  tuple: [String],
  longerThan: [2],
  on: [String, handler, handler],
  by: ['kind', { a: handler }, handler],
  some: ['string'],
  every: ['string'],
  named: ['user'],
  message: ['Wrong'],
};

const refusal = (name: string) => ({
  instanceOf: UsageError,
  message: `${name} was called without its inspector; write type(value).${name}(…)`,
});

test('a method refuses every `this` but an inspector of its own chain', (t) => {
  const strangers = [undefined, null, 1, 'root', {}, { _value: 'root' }, globalThis, handler];
  for (const [name, args] of Object.entries(CALLS)) {
    const chains = [own('root'), own('root').assert];
    if (name !== 'on' && name !== 'by') chains.push(own('root').assert.not);
    for (const inspector of chains) {
      const method = inspector[name];
      for (const stranger of [...strangers, own('root').optional, untyped('root')])
        t.throws(() => method.apply(stranger, args), refusal(name));
    }
  }
});

test('a destructured method throws, and does not check undefined', (t) => {
  const { oneof } = untyped('root').assert.not;
  t.throws(() => oneof('root'), refusal('oneof'));
  t.throws(() => ({ oneof }).oneof('root'), refusal('oneof'));
  t.throws(() => ['root'].map(oneof), refusal('oneof'));

  const { range } = (typecase() as any)(3);
  t.throws(() => range(1, 5), refusal('range'));
});

test('a method that is bound to its inspector still works', (t) => {
  const inspector = untyped('root').not;
  const oneof = inspector.oneof.bind(inspector);
  t.false(oneof('root'));
  t.true(oneof('guest'));
  t.true(inspector.named('user').message('Wrong').oneof('guest'));
});
