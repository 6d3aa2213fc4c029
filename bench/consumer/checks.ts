// What an application might ask of the compiler: 10 shapes, and 100 checks of one statement each.
import { contract, match, parse, type, type Guard } from 'typeglass';

interface Tree {
  label: string;
  kids: Tree[];
}
type Figure = { kind: 'circle'; radius: number } | { kind: 'square'; side: number };

declare function use<T>(value: T): void;

const Address = type.shape({
  street: String,
  city: String,
  zip: /^\d{5}$/,
  country: type.optional.string,
});
const User = type.shape({
  id: type.integer,
  name: type.and(String, type.not.empty),
  email: type.maybe.string,
  address: Address,
  tags: [String],
});
const Product = type.shape({
  sku: String,
  price: type.min(0),
  stock: type.integer,
  sizes: type.arrayof.oneof('S', 'M', 'L'),
});
const Order = type.shape({
  id: String,
  buyer: User.pick('id', 'name'),
  lines: [{ product: Product, count: type.positive }],
  placed: Date,
});
const Config = type
  .shape({
    port: type.range(1, 65535),
    host: String,
    tls: type.optional({ key: String, cert: String }),
  })
  .strict();
const Patch = User.omit('id').partial();
const Admin = User.extend({ role: type.oneof('owner', 'editor'), scopes: type.setof.string });
const Place = type.shape({ at: type.tuple(Number, Number), names: type.record(String, String) });
const Reply = type.shape({
  ok: Boolean,
  body: type.or(String, Uint8Array, null),
  error: type.optional.error,
});
const Tree: Guard<Tree> = type.shape({ label: String, kids: [type.lazy(() => Tree)] });

export function checks(
  input: unknown,
  id: string | number,
  count: number,
  name: string | undefined,
  list: (string | number)[],
  when: Date | readonly Date[] | null,
  figure: Figure,
): void {
  if (type.string(id)) use(id.length);
  if (type.number(id)) use(id.toFixed());
  if (type.integer(id)) use(id + 1);
  if (type.positive(count)) use(count);
  if (type.exist(name)) use(name.trim());
  if (type.not.empty(name)) use(name.trim());
  if (type.blank(name)) use(name);
  if (type.array(when)) use(when.length);
  if (type.date(when)) use(when.getTime());
  if (type.objectDate(when)) use(when.getTime());
  if (type.function(input)) use(input());
  if (type.object(input)) use(input.anything);
  if (type.plainObject(input)) use(Object.keys(input));
  if (type.error(input)) use(input.message);
  if (type.boolean(input)) use(!input);
  if (type.thenable(input)) use(input.then);
  if (type.iterable(input)) use([...input]);
  if (type.objectMap(input)) use(input.size);
  if (type.arrayof.string(input)) use(input.join());
  if (type.arrayof.integer(list)) use(list[0]);
  if (type.optional.number(input)) use(input ?? 0);
  if (type.maybe.string(input)) use(input?.length);
  if (type.setof.number(input)) use(input.has(1));
  if (type.objectof.boolean(input)) use(input.flag);
  if (type.not.string(id)) use(id.toFixed());
  if (type.min(3)(count)) use(count);
  if (type.oneof('get', 'put')(name)) use(name);
  if (type.instanceof(RangeError)(input)) use(input.message);
  if (type.has('radius')(figure)) use(figure.radius);
  if (type.arrayof(User)(input)) use(input[0]?.name);
  if (Address(input)) use(input.city);
  if (User(input)) use(input.address.zip);
  if (Product(input)) use(input.sizes);
  if (Order(input)) use(input.lines[0]?.product.sku);
  if (Config(input)) use(input.tls?.key);
  if (Patch(input)) use(input.name);
  if (Admin(input)) use(input.role);
  if (Place(input)) use(input.at[0]);
  if (Reply(input)) use(input.body);
  if (Tree(input)) use(input.kids);
  use(type(input).string);
  use(type(input).number);
  use(type(input).not.exist);
  use(type(input).arrayof.integer);
  use(type(input).maybe.arrayof.string);
  use(type(input).matches(User));
  use(type(input).instanceof('Stream'));
  use(type(input).some('string', 'number'));
  use(type(input).is);
  use(type(input).lineage);
  use(type(id).numeric);
  use(type(id).not.zero);
  use(type(count).range(1, 10));
  use(type(count).even);
  use(type(name).not.empty);
  use(type(name).lengthof(type.max(64)));
  use(type(list).arrayof.number);
  use(type(list).of.truthy);
  use(type(when).objectDate);
  use(type(id, count).finite);
  type(name).assert.not.empty;
  type(input).assert.object;
  type(input).assert.arrayof.matches(Product);
  type(count).named('count').assert.min(0);
  type(id).assert.safeInteger;
  use(type(input).ensure.integer + 1);
  use(type(input).ensure.optional.string);
  use(type(input).ensure.matches(Config).port);
  use(type(name).ensure.string.length);
  use(type(id).ensure.number.toFixed());
  use(type(input).collapse.string ?? '');
  use(type(id, name).collapse.string ?? '');
  use(type(input).validate.matches(Order).ok);
  use(type(input).validate.arrayof.date.ok);
  use(type(input).ensure.where(String, (s) => s.includes('@')));
  use(type.ensure.string(input).length);
  use(type.ensure.exist(name).length);
  use(type.ensure.arrayof.number(list));
  use(type.ensure(input, User).name);
  use(type.ensure(input, [Place]).length);
  use(type.ensure(input, { page: type.integer }).page);
  use(type.validate(input, Admin).ok);
  use(type.validate(input, Patch).ok);
  use(type.collapse(input, Reply)?.ok);
  use(type.collapse.number(id) ?? 0);
  use(list.filter(type.string));
  use(list.find(type.integer));
  use(list.every(type.finite));
  use(
    type(id).on(
      type.string,
      (s) => s.length,
      type.number,
      (n) => n,
    ),
  );
  use(
    type(input).on(
      User,
      (u) => u.name,
      Product,
      (p) => p.sku,
      type.any,
      () => '',
    ),
  );
  use(
    type(figure).assert.on(
      { kind: 'circle' },
      (c) => c.radius,
      { kind: 'square' },
      (s) => s.side,
    ),
  );
  use(
    match(when)(
      Date,
      (d) => d.getTime(),
      type.array,
      (ds) => ds.length,
    ),
  );
  use(parse('string | number[]')(input));
  use(
    contract(
      { args: [['id', Number], type.optional.string], returns: String },
      (n, unit) => `${n}${unit ?? ''}`,
    ),
  );
  type.assert.string(id);
  type.assert.not.empty(name);
  type.assert.arrayof.string(list);
  type.assert.date(when);
  type.assert(figure, { kind: 'circle' });
  type.assert(input, Order);
}
