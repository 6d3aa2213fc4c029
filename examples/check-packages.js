// Checks package.json files: those named on the command line, or else all under node_modules.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { type } from 'typeglass';

type.extend('semver', /^\d+\.\d+\.\d+(-[\w.-]+)?(\+[\w.-]+)?$/);

const Person = type.shape({ name: String, email: type.optional.string });
const Repository = type.shape({ url: String, directory: type.optional.string });

const Package = type.shape({
  name: type.text(1),
  version: type.semver,
  description: type.optional.string,
  license: type.optional.string,
  keywords: type.optional.arrayof.string,
  author: type.optional.or(String, Person),
  repository: type.optional.or(String, Repository),
  bin: type.optional.or(String, type.objectof.string),
  engines: type.optional.objectof.string,
  dependencies: type.optional.objectof.string,
});

// A package may hold further package.json files that only set options for a folder.
const FolderSettings = type.and(type.plainObject, type.not.has('version'), {
  type: type.optional.oneof('module', 'commonjs'),
});

// prettier-ignore
const formsOf = ({ author, repository, bin }) => ({
  author: type(author).assert.on(
    type.undefined, () => 'none',
    /<.+@.+>/, () => 'text with an email',
    String, () => 'text',
    Person, ({ email }) => (email ? 'object with an email' : 'object'),
  ),
  repository: type(repository).assert.on(
    type.undefined, () => 'none',
    /:\/\//, () => 'URL',
    String, () => 'shorthand',
    Repository, ({ directory }) => (directory ? 'folder of a monorepo' : 'object'),
  ),
  bin: type(bin).assert.on(
    type.empty, () => 'none',
    String, () => 'one command',
    type.objectof.string, () => 'named commands',
  ),
});

function installedFiles() {
  if (!existsSync('node_modules')) return [];
  return readdirSync('node_modules', { recursive: true })
    .filter((path) => basename(path) === 'package.json')
    .map((path) => join('node_modules', path))
    .sort();
}

const FILE_FAULTS = { ENOENT: () => 'does not exist', EISDIR: () => 'is a folder, not a file' };

/** The file's JSON, or undefined after saying why there is none. */
function read(file) {
  try {
    const bytes = readFileSync(file);
    // TextDecoder drops the byte-order mark.
    const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)];
    return JSON.parse(new TextDecoder(encoding).decode(bytes));
  } catch (error) {
    const reason = type(error).by('code', FILE_FAULTS, ({ code }) =>
      error instanceof SyntaxError ? 'is not valid JSON' : `cannot be read (${code})`,
    );
    console.log(`${file}: ${reason}`);
  }
}

const named = process.argv.slice(2);
const files = named.length ? named : installedFiles();
const totals = { valid: 0, 'with issues': 0, unreadable: 0, 'folder settings': 0 };
const forms = { author: {}, repository: {}, bin: {} };
const count = (counts, key) => (counts[key] = (counts[key] ?? 0) + 1);
const show = (counts) =>
  Object.entries(counts)
    .map(([key, n]) => `${n} ${key}`)
    .join(', ');

for (const file of files) {
  const json = read(file);
  if (json === undefined) {
    count(totals, 'unreadable');
  } else if (!named.length && FolderSettings(json)) {
    count(totals, 'folder settings');
  } else {
    const result = type.validate(json, Package);
    count(totals, result.ok ? 'valid' : 'with issues');
    if (!result.ok) for (const issue of result.issues) console.log(`${file}: ${issue.message}`);
    else for (const [field, form] of Object.entries(formsOf(json))) count(forms[field], form);
  }
}

console.log(`\nChecked ${files.length} ${files.length === 1 ? 'file' : 'files'}: ${show(totals)}`);
if (totals.valid) for (const field in forms) console.log(`  ${field}: ${show(forms[field])}`);
