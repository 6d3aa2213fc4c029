// The build that is measured: this one, or that of the checkout that `--against` names.
import { pathToFileURL } from 'node:url';

const checkout = process.env.TYPEGLASS_CHECKOUT;

export const { compile, decoder, type } = await import(
  checkout ? pathToFileURL(`${checkout}/dist/node.mjs`).href : '../dist/node.mjs'
);
