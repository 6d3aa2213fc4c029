import test from 'ava';
import { bundle } from '../../bench/bundle-size.js';

test('a bundle of compile holds no decoder, and one of decoder holds no compiler', (t) => {
  const [compile, decoder] = ['{ compile }', '{ decoder }'].map((names) => bundle(names).text);
  for (const sign of ['its text is empty', 'no file was chosen', 'write an ISO date'])
    t.deepEqual([compile.includes(sign), decoder.includes(sign)], [false, true], sign);
  for (const sign of ['new Function', 'job.failure'])
    t.deepEqual([compile.includes(sign), decoder.includes(sign)], [true, false], sign);
});
