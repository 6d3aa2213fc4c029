// Small generated programs, as source text, so that each build of the package can run the same one.
// A program reads `library`, `type` and a value `x`. Many of them misuse the API on purpose.
import fc from 'fast-check';
import { Registry } from '../../src/extend/registry.js';

const definitions = [...new Registry().definitions];
const nameOf = (wanted) =>
  fc.constantFrom(...definitions.filter(([, { sort }]) => sort === wanted).map(([name]) => name));

const words = (text) => fc.constantFrom(...text.split(' '));
const upTo = (maxLength, part, separator = '') =>
  fc.array(part, { maxLength }).map((parts) => parts.join(separator));

/** A template literal whose holes are arbitraries of text. */
const source = (strings, ...holes) =>
  fc.tuple(...holes).map((parts) => String.raw({ raw: strings }, ...parts));

const constant = words("0 1 3 -2.5 2n 'a' '' null undefined /a/ String Number Date");
const argument = fc.oneof(constant, words('type.integer [String] {a:Number} ((v)=>!v)'));
const args = fc.oneof(argument, upTo(2, argument, ', '));

const wrappers = fc.oneof(fc.constant(''), upTo(2, source`.${nameOf('wrapper')}`));
const ending = fc.oneof(source`.${nameOf('test')}`, source`.${nameOf('factory')}(${args})`);
const method = words('optional nullable trim coerce describe default message where and or strict');
const step = fc.oneof(
  ending,
  source`.not${ending}`,
  source`.${method}(${upTo(1, argument)})`,
  // Steps that are often valid, so that some chains get long.
  source`.${words('min max above below multipleOf')}(${words('0 1 3 -2.5 2n')})`,
  words(
    ".not.empty .positive .even .exist .optional() .startsWith('a') .includes('a') .transform(String)",
  ),
);
const outcome = fc.constantFrom('', '', '.assert', '.ensure', '.validate', '.collapse');

const start = words('string number integer bigint date array any optional.string arrayof(String)');
export const chain = source`type${fc.oneof(source`.${start}`, source`${wrappers}${ending}`)}${step}${upTo(2, step)}`;

const guard = fc.oneof(
  source`type${wrappers}${ending}`,
  source`type.${start}${upTo(1, step)}`,
  chain,
);
const spec = fc.oneof(guard, argument, source`{ a: ${guard} }`, source`[${guard}]`);

const inspectorMethod = fc.oneof(nameOf('factory'), words('on by some every named message'));
const detached = (holder, name) =>
  source`const { ${name}: method } = ${holder}; return method${words("( .call(null, .call('a', .call(x,")}${args});`;

export const coreProgram = fc.oneof(
  source`return type(x)${outcome}${wrappers}${ending};`,
  source`return type(x).${words('is class lineage description')};`,
  source`return ${guard}(x);`,
  source`return type${outcome}${wrappers}.${nameOf('test')}(x);`,
  source`return type.${words('assert ensure validate')}(x, ${spec});`,
  source`return library.match(x)(${spec}, () => 1, ${spec}, () => 2);`,
  source`return library.typecase()(x)${wrappers}${ending};`,
  detached(source`type(x)${outcome}${wrappers}`, inspectorMethod),
  detached(source`type${outcome}${wrappers}`, fc.oneof(nameOf('test'), nameOf('factory'))),
  detached(guard, fc.oneof(method, nameOf('factory'))),
);

export const toolProgram = fc.oneof(
  source`return library.${words('compile deepStrict decoder')}(${spec})(x);`,
  source`return library.decoder({ a: ${spec} }, { from: 'text' }).validate({ a: ${constant} });`,
  source`const { validate } = library.decoder(${spec}); return validate(x);`,
  source`return library.toJSONSchema(${spec});`,
  source`return library.parse(${guard}.description)(x);`,
  source`return library.contract({ args: [${spec}] }, function () { return this; }).call(${constant}, x);`,
);
