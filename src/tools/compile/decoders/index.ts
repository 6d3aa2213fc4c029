// A compiled decoder is the ordinary one, with generated readers at the places that gain by them.
// Such a reader calls the decoder's own code for each member that is unusual or fails, and does not
// start again, so issues are the same and none of the user's functions is called twice.
import { roleOf } from '../../../rules/tags.js';
import { attempt } from '../../../values/stack.js';
import type { CompilableSource, Internals } from '../../decode/internals.js';
import { FAILED } from '../../decode/job.js';
import type { Accelerate, Plan, Select } from '../../decode/plan.js';
import { isConverter, isShape } from '../../decode/rules.js';
import type { DecoderSource } from '../../decode/source.js';
import { CheckCompiler } from '../check-compiler.js';
import { Pace } from '../pace.js';
import { mayGenerate, Program, unlessTooLarge } from '../program.js';
import { arraySelector } from './arrays.js';
import { containersOf } from './containers.js';
import { textSelector, transformSelector } from './leaves.js';
import { objectSelector } from './objects.js';
import { unionSelector } from './unions.js';
import type { Place, Writer } from './writer.js';

/** This many branches of unions get their code as soon as they are reached. */
const UNPACED_BRANCHES = 48;

/** The input picks which plans of a wider join are made, so code for them would have no limit. */
const WIDEST_JOIN = 4;

/** The source of a selector for the place, if one would be quicker than the ordinary one. */
function selectorFor(writer: Writer, place: Place): string | undefined {
  const { conjuncts } = place.plan;
  const [first] = conjuncts;
  if (conjuncts.some(({ rule }) => isConverter(rule))) {
    const isTransform = conjuncts.length === 1 && first.rule.tag === 'transform';
    return isTransform && !place.steps ? transformSelector(writer, place, first) : undefined;
  }
  if (conjuncts.length === 1 && roleOf(first.rule) === 'union')
    return place.steps || place.plan.position.choices.size
      ? undefined
      : unionSelector(writer, place, first.rule);
  if (conjuncts.every(({ rule }) => roleOf(rule) === 'test'))
    return place.steps ? undefined : textSelector(writer, place);
  const containers = containersOf(place.plan);
  if (containers.length === 1 && containers[0].rule.tag === 'arrayof')
    return arraySelector(writer, place, containers[0]);
  return containers.length && containers.every(({ rule }) => isShape(rule))
    ? objectSelector(writer, place, containers)
    : undefined;
}

const stepsTo = ({ position, conjuncts }: Plan): number =>
  position.steps + Math.max(0, ...conjuncts.map(({ steps }) => steps));

function accelerator(internals: Internals): Accelerate {
  const compiler = new CheckCompiler();
  const pace = new Pace(UNPACED_BRANCHES);

  function generate(place: Place): Select | undefined {
    const program = new Program();
    const writer = { program, checks: compiler.writerFor(program), internals };
    // Writing looks at members that the input may never have, so a faulty `lazy` must not throw here.
    const selector = unlessTooLarge(() => attempt(() => selectorFor(writer, place), undefined));
    return selector ? program.evaluate<Select>(selector) : undefined;
  }

  function generateLater(place: Place): Select {
    let generated: Select | undefined;
    return (value) => {
      if (!generated && pace.countCall()) {
        generated = generate(place) ?? place.ordinary;
        pace.countProgram();
      }
      return (generated ?? place.ordinary)(value);
    };
  }

  return (plan, ordinary) => {
    const { rules, position, settings } = plan;
    const isForDefaults = settings.converts === 'nothing';
    if (!mayGenerate() || isForDefaults || rules.length + position.choices.size > WIDEST_JOIN)
      return ordinary;
    const place = { plan, ordinary, steps: stepsTo(plan) };
    // A recursive reader remembers the objects that it has met, so it must not change during a call.
    const isPaced = position.isBranch && !place.steps;
    if (isPaced && !pace.allowsProgram) return generateLater(place);
    const generated = generate(place);
    if (isPaced && generated) pace.countProgram();
    return generated ?? ordinary;
  };
}

/** The readers of another copy of the package may work differently, so its decoder is left as it is. */
const isOurs = (source: DecoderSource): source is CompilableSource =>
  (source as Partial<CompilableSource>).internals?.FAILED === FAILED;

export const compileDecoder = (decoder: unknown, source: DecoderSource): unknown =>
  isOurs(source) && mayGenerate() ? source.withAccelerator(accelerator(source.internals)) : decoder;
