// The only type test that needs the DOM library.
import { type, type Checked } from 'typeglass';
import { some, typeOf } from './expect.js';

const input = some<unknown>();

typeOf(type.ensure.objectURL(input)).is<URL>();
typeOf(type(input).ensure.objectHTMLDivElement).is<HTMLElement>();
typeOf(type(input).ensure.arrayof.objectSVGPathElement).is<SVGElement[]>();
typeOf(type.assert.objectHTMLDivElement(input)).is<void>();
{
  const x = some<URL | string>();
  if (!type.objectURL(x)) typeOf(x).is<string>();
  // A URL is of kind objectURL.
  if (!type.object(x)) typeOf(x).is<URL | string>();
}
{
  // A File is of kind objectFile.
  const x = some<File>();
  if (!type.objectBlob(x)) typeOf(x).is<File>();
}
{
  const x = some<HTMLElement | null>();
  if (type.objectHTMLDivElement(x)) typeOf(x).is<HTMLElement & Checked<HTMLElement | null>>();
  else typeOf(x).is<HTMLElement | null>();
}
{
  const options = some<URL | Headers | { url?: string }>();
  if (type.plainObject(options)) typeOf(options.url).is<string | undefined>();
  if (type.object(options)) typeOf(options).is<{ url?: string }>();
}
// @ts-expect-error -- not an element's tag
type.objectHTMLDiv;
