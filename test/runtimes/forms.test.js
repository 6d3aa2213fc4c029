// A sign-up form in react-hook-form's own resolver, and our guards beside yup's.
import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import test from 'ava';
import * as yup from 'yup';
import { email } from '../../dist/formats.mjs';
import { type, UsageError } from '../../dist/node.mjs';

const Signup = type.where(
  {
    name: type.text(1, 64).message('Enter your name'),
    email: email.message('Enter an email address'),
    role: type.enum({ Reader: 'reader', Editor: 'editor' }).message('Pick a role'),
    pin: type.text(4, 8).message('Use 4 to 8 characters'),
    again: type.string.message('Repeat the PIN'),
  },
  (form) => form.pin === form.again,
  { message: 'The PINs differ', path: ['again'] },
);

const GOOD = { name: 'Ada', email: 'ada@example.com', role: 'editor', pin: '1234', again: '1234' };

const resolve = (form) =>
  standardSchemaResolver(Signup)(form, undefined, { fields: {}, shouldUseNativeValidation: false });

async function errorsOf(form) {
  const { errors } = await resolve(form);
  return Object.fromEntries(Object.entries(errors).map(([field, { message }]) => [field, message]));
}

test("every fault lands on its own field, in the author's words", async (t) => {
  t.deepEqual(await resolve(GOOD), { values: GOOD, errors: {} });
  const all = {
    name: 'Enter your name',
    email: 'Enter an email address',
    role: 'Pick a role',
    pin: 'Use 4 to 8 characters',
    again: 'Repeat the PIN',
  };
  t.deepEqual(await errorsOf({}), all);
  t.deepEqual(await errorsOf({ name: '', email: 'ada', role: 'Editor', pin: '1', again: 1 }), all);
  t.deepEqual(await errorsOf({ ...GOOD, again: '4321' }), { again: 'The PINs differ' });
});

test('a yup schema is called asynchronous, and yup can call our guards', (t) => {
  t.throws(() => type.assert({ a: 'x' }, { a: yup.string() }), {
    instanceOf: UsageError,
    message: /yup schema is asynchronous/,
  });
  for (const check of [type.string, type.assert.string])
    t.true(yup.mixed().test('text', 'No', check).isValidSync('a'));
  const Cast = yup.number().test(type.assert.integer);
  t.is(Cast.validateSync('5'), 5);
  t.deepEqual(yup.object({ list: yup.array(Cast) }).validateSync({ list: ['5'] }), { list: [5] });
  t.deepEqual(yup.object({ n: Cast }).validateSync({ n: '5' }), { n: 5 });
});
