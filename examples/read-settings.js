// Reads a service's settings from the environment, and lists every fault at once:
//   DATABASE_URL=postgres://db/shop ALLOWED_HOSTS=a.example,b.example node examples/read-settings.js
import { decoder, type } from 'typeglass';

const port = type.and(type.integer, type.range(1, 65535));
const workers = type.or('auto', type.and(type.integer, type.min(1)));

const Settings = decoder(
  {
    DATABASE_URL: type
      .matches(/^postgres(ql)?:\/\/\S+$/)
      .message('Set DATABASE_URL to a postgres:// URL'),
    ALLOWED_HOSTS: [String],
    PORT: port.meta({ default: 3000 }),
    WORKERS: workers.meta({ default: 'auto' }),
    LOG_LEVEL: type.enum(['debug', 'info', 'error']).meta({ default: 'info' }),
    DEBUG: type.boolean.meta({ default: false }),
    SAMPLE_RATE: type.range(0, 1).meta({ default: 1 }),
    READ_ONLY_UNTIL: type.optional.date,
  },
  { from: 'text', trim: true, separator: ',' },
);

const result = Settings.validate(process.env);

if (result.ok) {
  // The URL may hold a password. An issue never shows text, so those are safe to print.
  console.log(JSON.stringify({ ...result.value, DATABASE_URL: '(hidden)' }, null, 2));
} else {
  console.error('The service cannot start:');
  for (const { message } of result.issues) console.error(`  - ${message}`);
  process.exitCode = 1;
}
