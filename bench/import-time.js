// Prints the nanoseconds that importing one package takes in a fresh process.
import { pathToFileURL } from 'node:url';

const name = process.argv[2];
const checkout = process.env.TYPEGLASS_CHECKOUT;
const ours = checkout ? pathToFileURL(`${checkout}/dist/node.mjs`).href : '../dist/node.mjs';

const start = performance.now();
await import(name === 'typeglass' ? ours : name);
console.log((performance.now() - start) * 1e6);
