// Reads a service's settings from the environment, and lists every fault at once:
//   DATABASE_URL=postgres://db/shop ALLOWED_HOSTS=a.example,b.example node examples/read-settings.js
import { hostname as machineName } from 'node:os';
import { decoder, type } from 'typeglass';
import { hostname } from 'typeglass/formats';

const Settings = decoder(
  {
    DATABASE_URL: type.string
      .trim()
      .matches(/^postgres(ql)?:\/\/\S+$/)
      .message('Set DATABASE_URL to a postgres:// URL'),
    // It is not trimmed, since spaces may be part of it.
    DATABASE_PASSWORD: type.string.min(8).optional(),
    ALLOWED_HOSTS: type.arrayof(hostname.trim().lowercase()).min(1),
    PORT: type.integer.range(1, 65535).default(3000),
    WORKERS: type.or('auto', type.integer.min(1)).default('auto'),
    LOG_LEVEL: type.enum(['debug', 'info', 'error']).default('info'),
    DEBUG: type.boolean.default(false),
    SAMPLE_RATE: type.number.range(0, 1).default(1),
    READ_ONLY_UNTIL: type.date.optional(),
    INSTANCE: type.string.trim().min(1).default(machineName),
  },
  { from: 'text', separator: ',' },
);

const result = Settings.validate(process.env);

if (result.ok) {
  // An issue never shows text, so those are safe to print. These two settings are not.
  const hideSecrets = (key, value) => (key.startsWith('DATABASE_') ? '(hidden)' : value);
  console.log(JSON.stringify(result.value, hideSecrets, 2));
} else {
  console.error('The service cannot start:');
  for (const { message } of result.issues) console.error(`  - ${message}`);
  process.exitCode = 1;
}
