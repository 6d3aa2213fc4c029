import { isIPv6 } from 'node:net';
import test from 'ava';
import fc from 'fast-check';
import { FORMAT_SAMPLES } from '../support/format-samples.js';
import { FORMATS, formats, typeOfFormats } from '../support/formats.js';
import { messagesOf, mismatches, throwsUsage, passesOnly } from '../support/helpers.js';
import { compile, createType, parse, toJSONSchema, type } from '../support/typeglass.js';
import { agree } from '../support/validators.js';

const { email, url, uri, ipv6, isoDate, isoDateTime, localDateTime, base64, hex } = FORMATS;
const own = createType().use(formats);

test('every format has its samples', (t) => {
  t.deepEqual(Object.keys(FORMATS).sort(), Object.keys(FORMAT_SAMPLES).sort());
});

for (const [name, samples] of Object.entries(FORMAT_SAMPLES)) {
  const { good } = samples;
  const last = good.at(-1);
  const bad = [
    ...samples.bad,
    ...good.flatMap((text) => [`${text}\n`, `\n${text}`, ` ${text}`, `${text} `, `${text}\0`]),
    ...(name === 'base64' ? [] : ['']),
    ...[undefined, null, 12, [last], Object(last), { toString: () => last }, Symbol(last)],
  ];

  test(`${name} gives the same answers in every form`, (t) => {
    const guard = FORMATS[name];
    const forms = [guard, own[name], compile(guard), parse(name, { type: own })];
    for (const spec of [...forms, (value) => own(value)[name], (value) => !own(value).not[name]]) {
      passesOnly(t, spec, good, bad);
    }
    t.true(own([...good, null]).arrayof.nullable[name]);
    t.true(own(last).on(own[name], () => true));
  });

  test(`${name} is called by its name, and never shows the string`, (t) => {
    for (const guard of [FORMATS[name], own[name]]) {
      t.is(guard.description, name);
      t.deepEqual(messagesOf({ a: '?secret', b: 1 }, { a: guard, b: guard, c: guard }), [
        `Expected a to be ${name}, received string`,
        `Expected b to be ${name}, received number (1)`,
        `Expected c to be ${name}, but it is missing`,
      ]);
    }
    mismatches(t, () => own(last).assert.not[name], `Expected not ${name}, received string`);
  });
}

test("a format takes steps, and a user's own tests among them", (t) => {
  const Address = email.max(8).lowercase();
  passesOnly(t, Address, ['a@b.io'], ['A@b.io', 'ada@mail.test', 'ada']);
  t.deepEqual(messagesOf('ada', Address), ['Expected email, received string']);
  t.like(toJSONSchema(Address), { type: 'string', format: 'email', maxLength: 8 });
  passesOnly(
    t,
    url.startsWith('https:').optional(),
    ['https://a.test', undefined],
    ['http://a.test'],
  );
  typeOfFormats.extend('inFormatsTest', /\.test$/);
  passesOnly(t, email.inFormatsTest, ['a@b.test'], ['a@b.io', 'b.test']);
});

test('a format takes a message and notes', (t) => {
  const Form = { to: email.message('Enter an address') };
  for (const form of [{}, { to: 1 }, { to: 'ada' }]) {
    t.deepEqual(messagesOf(form, Form), ['Enter an address']);
  }
  t.like(toJSONSchema(email.meta({ title: 'To' })), { title: 'To', format: 'email' });
});

test('JSON Schema gets a format or a pattern', (t) => {
  const written = {
    ...Object.fromEntries(
      ['email', 'uri', 'uuid', 'hostname', 'ipv4', 'ipv6'].map((name) => [name, { format: name }]),
    ),
    url: { pattern: '^[Hh][Tt][Tt][Pp][Ss]?:\\/\\/[^\\s\\\\/?#][^\\s\\\\]*$' },
    isoDate: { format: 'date' },
    isoTime: { format: 'time' },
    isoDateTime: { format: 'date-time' },
    isoDuration: { format: 'duration' },
    base64: { format: 'byte', pattern: '^[A-Za-z0-9+/]*={0,2}$' },
    hex: { pattern: '^[0-9A-Fa-f]+$' },
  };
  for (const [name, keywords] of Object.entries(written)) {
    const wanted = { type: 'string', ...keywords };
    const { properties } = toJSONSchema({ a: FORMATS[name], b: own[name] });
    t.deepEqual(properties, { a: wanted, b: wanted });
  }
  for (const inexact of [email, url]) throwsUsage(t, () => toJSONSchema(type.not(inexact)));
  t.is(toJSONSchema(url.meta({ format: 'iri' })).format, 'iri');
});

test('the schema of a local time passes exactly what its guard does', (t) => {
  for (const name of ['localDateTime', 'localTime']) {
    const { good, bad } = FORMAT_SAMPLES[name];
    for (const spec of [FORMATS[name], type.not(FORMATS[name])]) agree(t, spec, [...good, ...bad]);
  }
});

test("the plugin leaves a user's names alone, and adds none to another registry", (t) => {
  const mine = createType()
    .extend('email', Number)
    .extendfn('hex', (digits) => type.lengthof(digits))
    .modify('url', (inner) => inner)
    .use(formats)
    .use(formats);
  t.deepEqual([mine(1).email, mine('a@b.io').email], [true, false]);
  t.true(mine('xyz').hex(3) && mine('::').url.ipv6);
  throwsUsage(t, () => type('a@b.io').email);
});

test('the plugin hides no error but that of a name that is taken', (t) => {
  const extend = () => {
    throw new RangeError('Full');
  };
  t.throws(() => formats({ extend }), { instanceOf: RangeError });
});

test('url takes no error of the parser for an answer, but that of a bad address', (t) => {
  const real = URL;
  globalThis.URL = function () {
    throw new RangeError('Full');
  };
  try {
    t.throws(() => type.not(url)('http://a.test'), { instanceOf: RangeError });
  } finally {
    globalThis.URL = real;
  }
});

const holds = (t, arbitrary, property) => {
  fc.assert(fc.property(arbitrary, property), { seed: 1, numRuns: 500 });
  t.pass();
};

test('what the platform writes passes', (t) => {
  const date = fc.date({
    min: new Date('0000-01-01'),
    max: new Date('9999-12-31'),
    noInvalidDate: true,
  });
  holds(t, date, (value) => isoDateTime(value.toISOString()));
  holds(t, fc.webUrl({ withQueryParameters: true, withFragments: true }), (v) => url(v) && uri(v));
  holds(t, fc.uint8Array({ minLength: 1 }), (bytes) => {
    const digits = Array.from(bytes, (byte) => byte.toString(16)).join('');
    return base64(btoa(String.fromCharCode(...bytes))) && hex(digits);
  });
});

test('isoDate and localDateTime agree with Date on every day of a cycle of leap years', (t) => {
  const pad = (number) => String(number).padStart(2, '0');
  for (let year = 2000; year < 2400; year++) {
    for (let month = 1; month <= 12; month++) {
      const days = new Date(Date.UTC(year, month, 0)).getUTCDate();
      const dates = [days, days + 1].map((day) => `${year}-${pad(month)}-${day}`);
      const answers = dates.flatMap((date) => [isoDate(date), localDateTime(`${date}T09:30`)]);
      t.deepEqual(answers, [true, true, false, false]);
    }
  }
});

test('ipv6 agrees with node:net', (t) => {
  const piece = fc.constantFrom('0', 'a', 'Ab12', '7', 'f0', '3', '', '', '12345', '1.2.3.4');
  holds(t, fc.array(piece, { minLength: 3, maxLength: 9 }), (pieces) => {
    const address = pieces.join(':');
    return ipv6(address) === isIPv6(address);
  });
});

// Quadratic work on any of these would outlast the runner's patience by hours.
const long = (unit) => unit.repeat(4_000_000 / unit.length);

test('a long text that is right passes', (t) => {
  const texts = {
    url: [`http://a/${long('%41/../')}`, `http://${long('u@')}a`, `http://a?${long('😀')}`],
    uri: [`${long('a')}:`, `a://${long('%41')}/${long('b/')}`, `a://[v${long('1')}.${long(':')}]`],
    isoTime: [`09:30:00.${long('1')}Z`],
    isoDateTime: [`2024-02-29T09:30:00.${long('1')}+01:00`],
    isoDuration: [`P${long('1')}DT${long('2')}S`],
    base64: [`${long('dHlw')}dA==`],
    hex: [long('f')],
  };
  for (const [name, good] of Object.entries(texts)) passesOnly(t, FORMATS[name], good, []);
});

test('a long text that goes wrong at its end fails', (t) => {
  const starts = ['', 'a@', 'http://', 'a://[', 'P', '09:30:00.'];
  for (const unit of ['a', '1', 'a.', '1:', '%41', '1Y', '@']) {
    const tail = `${long(unit)} `;
    for (const start of starts) {
      const text = start + tail;
      for (const [name, guard] of Object.entries(FORMATS))
        t.false(guard(text), name + start + unit);
    }
  }
});

test('a long host is not given to punycode', (t) => {
  const varied = Array.from({ length: 20_000 }, (_, at) => String.fromCharCode(0x4e00 + at)).join(
    '',
  );
  const hosts = [long(varied), long(encodeURI(varied)), `xn--${long('a')}`, long('\u0301\u0316')];
  for (const host of hosts) t.false(url(`http://${host}.test`));
});
