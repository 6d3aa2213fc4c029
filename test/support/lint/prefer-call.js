import { fixed, valid } from './cases.js';

export const preferCall = {
  valid: valid(`
    if (type.string(x)) type.assert.string(x);
    const isText = type(x).string; go(type(x).ensure.string); type(x).string;
    if (type(x, y).string || type(...xs).string || type().string) type(x, y).assert.string;
    type(x).named('x').assert.string; type(x).assert.message('No').string;
    if (type(x).mine || type(x).mine.string || type(x).objectId) type(x).assert.mine;
    if (type(x).min(3) || type(x).min || type(x).value) type(x).assert.min(3);
    if (type(x).collapse.string) go();
    const inspector = type(x), isText = type(x).string; if (inspector.string || isText) go();
    function f(type) { if (type(x).string) go(); }`),
  invalid: [
    ...fixed(
      'condition',
      `
      if (type(x).string) go(); ==> if (type.string(x)) go();
      go(!type(a.b).not.arrayof.number); ==> go(!type.not.arrayof.number(a.b));
      while (y && type((a, b)).null) go(); ==> while (y && type.null((a, b))) go();
      go(type(/* why */ x,) .exist ? 1 : 2); ==> go(type.exist(/* why */ x,) ? 1 : 2);
      xs.filter((x) => type(x).string); ==> xs.filter((x) => type.string(x));
      import * as t from 'typeglass'; t.type(x).date && go(); ==> import * as t from 'typeglass'; t.type.date(x) && go();
      console.assert(type(x).string); ==> console.assert(type.string(x));
      if (type(x) /* why */.string) go();
      if (type(x)?.string) go();
      if (type?.(x).string) go();
      if (type(x)['string']) go();`,
    ),
    ...fixed(
      'assertion',
      `
      type(x).assert.string; ==> type.assert.string(x);
      type(x).not.assert.empty; ==> type.not.assert.empty(x);
      void type(await x).ensure.string; ==> void type.ensure.string(await x);
      const { type: t } = require('typeglass'); t(x).assert.date; ==> const { type: t } = require('typeglass'); t.assert.date(x);
      if (y) go(); else(type(x)).assert.string;`,
    ),
  ],
  typed: {
    valid: [],
    invalid: [
      ...fixed(
        'condition',
        `
        if (type(x as Y).string!) go(); ==> if (type.string(x as Y)!) go();
        if (type<unknown>(x).string) go();
        if ((type(x) as any).string) go();`,
      ),
      ...fixed(
        'assertion',
        `
        import * as t from 'typeglass'; t.type(x).assert.date; ==> import * as t from 'typeglass'; t.type.assert.date(x);
        const t = createType(); t(x).ensure.string; ==> const t = createType(); t.ensure.string(x);
        const t = createType(); t(x).assert.string;
        const t = type; t(x).assert.string;`,
      ),
    ],
  },
};
