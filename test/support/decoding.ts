import { decoder } from './typeglass.js';

export const fromText = (spec, options?) => decoder(spec, { from: 'text', ...options });
export const query = (text) => new URLSearchParams(text);

export const issuesIn = (decode, input) => decode.validate(input).issues ?? [];
export const messagesIn = (decode, input) => issuesIn(decode, input).map(({ message }) => message);
export const placesIn = (decode, input) =>
  issuesIn(decode, input).map(({ code, path }) => [code, ...path]);

export const fromForm = (spec, options?) => decoder(spec, { from: 'form', ...options });

export function formData(...pairs) {
  const form = new FormData();
  for (const [key, value] of pairs) form.append(key, value);
  return form;
}

/** The function, with the first argument of each call kept in `calls`. */
export function spy(fn = (value) => value) {
  const calls = [];
  return Object.assign((value) => (calls.push(value), fn(value)), { calls });
}
