// A loader of settings, as a new user would write it.
import { decoder, type, type Infer } from 'typeglass';

enum Level {
  Debug = 'debug',
  Warn = 'warn',
}
const File = type.shape({
  level: type.optional.enum(Level),
  retries: type.optional.or(type.integer, false),
  mirrors: type.optional([type.or(String, { url: String, weight: type.optional.positive })]),
  limits: type.optional.record(type.integer, type.min(0)),
});
const Environment = decoder(
  {
    PORT: type.range(1, 65535).meta({ default: 3000 }),
    DEBUG: type.boolean.meta({ default: false }),
    HOSTS: type.arrayof.text(1).meta({ default: [] }),
    SECRET: type.optional.text(16),
  },
  { from: 'text', separator: ',' },
);
type Settings = ReturnType<typeof Environment> & Omit<Infer<typeof File>, 'mirrors'>;

export function load(
  text: string,
  env: Record<string, string | undefined>,
  paths: (string | null)[],
) {
  const file = JSON.parse(text);
  type.assert(file, File, 'The file is not valid');
  const settings: Settings = { ...file, ...Environment(env) };
  if (settings.DEBUG) settings.level = Level.Debug;

  let attempts = type.number(file.retries) ? file.retries : 0;
  const delays: number[] = [];
  while (type.positive(attempts)) delays.push(2 ** attempts--);

  const mirrors = (file.mirrors ?? []).map((mirror) =>
    type.string(mirror) ? { url: mirror, weight: 1 } : { weight: 1, ...mirror },
  );
  let home = env['HOME'];
  if (!type.not.empty(home)) home = paths.find(type.exist) ?? '.';
  const folders = paths.filter(type.not.empty).map((path) => `${home.trim()}/${path}`);
  folders.push(home);
  const most = Math.max(...Object.values(file.limits ?? {}), file.limits?.[0] ?? 0);
  return { ...settings, hosts: settings.HOSTS.join(), delays, mirrors, folders, most };
}
