import { decoder } from './typeglass.js';

export const fromText = (spec, options?) => decoder(spec, { from: 'text', ...options });
export const query = (text) => new URLSearchParams(text);

export const issuesIn = (decode, input) => decode.validate(input).issues ?? [];
export const messagesIn = (decode, input) => issuesIn(decode, input).map(({ message }) => message);
export const placesIn = (decode, input) =>
  issuesIn(decode, input).map(({ code, path }) => [code, ...path]);
