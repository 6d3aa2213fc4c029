// A request handler, as a new user would write it.
import { deepStrict, type, TypeMismatchError, type Infer } from 'typeglass';
import { email, uuid } from 'typeglass/formats';

const Role = { Admin: 'admin', Member: 'member' } as const;
const User = type.shape({
  id: uuid,
  name: type.text(1, 64).message('Enter your name'),
  email: email.message('Enter your address'),
  role: type.enum(Role),
  tags: type.optional([type.text(1)]),
});
type User = Infer<typeof User>;
const Create = deepStrict(User.omit('id'));
const Patch = User.omit('id', 'role').partial();

const users = new Map<string, User>();
const QUOTA: Record<User['role'], number> = { admin: 100, member: 10 };

interface Incoming {
  method: 'POST' | 'PATCH' | 'GET';
  query: Record<string, string | string[] | undefined>;
  json(): Promise<unknown>;
}

export async function handle(request: Incoming): Promise<[status: number, body: unknown]> {
  try {
    if (request.method === 'POST') {
      const result = type.validate(await request.json(), Create);
      if (!result.ok) return [400, result.issues.map(({ path, message }) => [path[0], message])];
      const user: User = { ...result.value, id: String(users.size) };
      users.set(user.id, user);
      return [201, { ...user, quota: QUOTA[user.role] }];
    }
    const { query } = request;
    type.assert(query, { id: uuid, limit: type.optional.numeric, tag: type.maybe([String]) });
    const user = users.get(query.id.toLowerCase());
    if (!type.exist(user)) return [404, null];
    if (request.method === 'PATCH') Object.assign(user, type.ensure(await request.json(), Patch));
    let limit = parseInt(query.limit ?? '10');
    if (type.above(QUOTA[user.role])(limit)) limit = QUOTA[user.role];
    return [200, user.tags?.filter((tag) => query.tag?.includes(tag) ?? true).slice(0, limit)];
  } catch (error) {
    if (error instanceof TypeMismatchError) return [400, error.issues];
    return [500, type.error(error) ? error.message : 'Unknown'];
  }
}
