import { Lookup } from '../../lookup.ts';
import type { Rule } from '../../rule.ts';
import { explainValueError } from './value-errors.ts';
import { isInBrokenConfig } from './undefined-global.ts';
import { explainDashedName } from './dashed-name-fixes.ts';
import { explainPlus } from './plus-for-dots.ts';
import { explainWrongCall } from './wrong-call.ts';
import { effectOf, tellFault, asFunction } from './runtime-error-fixes.ts';

export const runtimeError: Rule = {
  id: 'runtime-error',
  lesson: 'learn/troubleshooting/#silent-errors',
  alsoOnTrials: true,
  *check(evidence) {
    const { callbacks, code } = evidence;
    for (const failure of callbacks.failures.values()) {
      const { fault, lines, during } = failure;
      if (fault.kind === 'unavailable') continue;
      if (
        during !== 'config' &&
        'culprit' in fault &&
        fault.culprit.type === 'nil' &&
        isInBrokenConfig(
          evidence,
          fault.culprit.origin instanceof Lookup ? String(fault.culprit.origin.key) : '',
        )
      )
        continue;
      const { span, ...told } = tellFault(code, fault);
      // With no site, it was the app's own call that failed.
      const notAFunction = !fault.site &&
        fault.kind === 'call' && {
          cause: `\`${during}\` is not a function.`,
          remedy: `Write \`function ${during}()\`, and \`return\` the value from it.`,
          fix: asFunction(code, during),
        };
      const origin =
        'culprit' in fault && fault.culprit.type === 'nil' ? fault.culprit.origin : undefined;
      const place = code.place(span ?? fault.site ?? code.assignments(during)[0]);
      yield {
        severity: 'error',
        ...told,
        ...explainValueError(evidence, failure),
        ...explainPlus(evidence, failure),
        ...explainDashedName(evidence, failure),
        ...explainWrongCall(evidence, failure),
        ...notAFunction,
        effect: effectOf(failure),
        places: [place],
        lines,
        mayBeTheTask:
          'culprit' in fault
            ? fault.culprit.type === 'nil' && !origin && fault.kind !== 'call'
            : fault.kind === 'raised',
        follows: origin ? [origin] : [],
      };
    }
  },
};
