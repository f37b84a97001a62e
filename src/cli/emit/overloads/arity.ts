import type { Parameter } from './declared.js';
import type { Rules } from './rules.js';

/** The parameters that are left under the rule `arity`. Those that a rest parameter stands for are counted out. */
export function withinArity(parameters: readonly Parameter[], rules: Rules): readonly Parameter[] {
  const arity = rules.value('arity');
  if (typeof arity !== 'number') return parameters;
  const counted = parameters.flatMap((parameter): Parameter[] => {
    if (parameter.presence !== 'rest') return [parameter];
    return Array.from({ length: arity }, (_, index) => {
      return { ...parameter, name: `${parameter.name}${index + 1}`, presence: 'optional' };
    });
  });
  return counted.slice(0, arity);
}
