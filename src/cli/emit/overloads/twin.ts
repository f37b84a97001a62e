// The entries of a generic function in which one of rankwise's types waits for a type parameter. That parameter is
// replaced by each rank that it may have, and the compiler resolves the rest.
import type TS from 'typescript';
import { ts } from '../../compiler.js';
import { MAX_COMBINED } from '../limits.js';
import { Mismatch, type Site, unless, Unwritable } from '../site.js';
import { type Bindings, type Part, partOf, spelled } from '../types/part.js';
import { findAll, isReference, mentionsRankwise, symbolOf } from '../types/symbols.js';
import { asDeclared, type Declared, entryFor } from './declared.js';
import type { Entry } from './entry.js';
import { withoutUnusedTail } from './ladder.js';
import { type Box, type Merged, mergeForms } from './merge.js';
import { type Choice, type Choices, choicesFor, joined } from './twin-choices.js';

/** A type parameter that is the type of the parameter at `index`, and so takes its rank from the call. */
interface Subject extends Choices {
  parameter: TS.TypeParameterDeclaration;
  index: number;
  presence: 'required' | 'optional';
}

/** The entries for one signature. */
export function twinEntries(site: Site, original: Declared): Entry[] {
  const { declared, gates } = withoutGates(site, original);
  const awaited = declared.typeParameters.filter((parameter) => isAwaited(site, declared, gates, parameter));
  const found = awaited.flatMap((parameter) => subjectFor(site, declared, parameter) ?? []);
  const subjects = found.filter(({ choices }) => choices.length > 1).length <= MAX_COMBINED ? found : [];

  /** The signature with the subjects replaced as in a box, and the other awaited type parameters by their constraints. */
  const instantiate = (box: Box<Choice>): Declared => {
    const chosen = new Map(subjects.map((subject, index) => [subject.parameter, argumentFor(site, box[index]!)]));
    const bindings = bind(site, declared, awaited, chosen);
    const isKept = (parameter: TS.TypeParameterDeclaration): boolean =>
      !awaited.includes(parameter) ||
      subjects.some((each, index) => each.parameter === parameter && each.isItem && box[index]!.some(Boolean));
    for (const gate of gates) site.write(rebound(site, gate, bindings));
    return { ...substituted(site, declared, bindings), typeParameters: declared.typeParameters.filter(isKept) };
  };

  const { exact, mixed } = mergeForms(subjects, (form) => {
    const result = unless(Mismatch, () => site.write(instantiate(form.map((choice) => [choice])).result));
    return result === 'never' ? undefined : result;
  });
  if (subjects.some(({ isOpen }) => isOpen)) exact.reverse();

  // An entry for options as they were declared says no more than the one for unions does.
  const needed = exact.filter(({ box }) => mixed.length === 0 || !box.every(hasWidest));

  return [...unhidden(needed), ...mixed].map(({ box }) => {
    const instance = instantiate(box);
    const parameters = instance.parameters.map((parameter, index) => {
      const choices = box[subjects.findIndex((subject) => subject.index === index)];
      if (!choices) return asDeclared(site, parameter);
      const given = choices.filter((choice) => choice !== undefined);
      const presence = given.length < choices.length ? 'optional' : 'required';
      return { name: parameter.name, type: joined(given).type, presence } as const;
    });
    const items = subjects.filter(({ isItem }) => isItem).map(({ parameter }) => parameter);
    const entry = entryFor(site, instance, withoutUnusedTail(parameters), site.write(instance.result));
    // What is left of a subject is the item alone, whose literal type nobody asked for.
    const typeParameters = instance.typeParameters.map((parameter, index) =>
      items.includes(parameter) ? parameter.name.text : entry.typeParameters[index]!,
    );
    return { ...entry, typeParameters };
  });
}

function hasWidest(choices: Box<Choice>[number]): boolean {
  return choices.some((choice) => choice?.isWidest);
}

/** Moves each entry before any that would take its calls, as options that are left as declared take every flag. */
function unhidden(entries: readonly Merged<Choice>[]): Merged<Choice>[] {
  const hides = (earlier: Box<Choice>, later: Box<Choice>): boolean =>
    earlier.every(
      (choices, index) =>
        later[index]!.some((choice) => choices.includes(choice)) || (hasWidest(choices) && later[index]!.some(Boolean)),
    );
  const ordered: Merged<Choice>[] = [];
  for (const entry of entries) {
    const place = ordered.findIndex(({ box }) => hides(box, entry.box) && !hides(entry.box, box));
    ordered.splice(place < 0 ? ordered.length : place, 0, entry);
  }
  return ordered;
}

/** Takes out the types that only refuse calls: a `this`, or a member of an intersection, that mentions rankwise. */
function withoutGates({ checker }: Site, declared: Declared): { declared: Declared; gates: Part[] } {
  const isGate = ({ node }: Part): boolean => node !== undefined && mentionsRankwise(checker, node);
  const { receiver } = declared;
  const gates = receiver && isGate(receiver) ? [receiver] : [];
  const parameters = declared.parameters.map((parameter) => {
    const { node, bindings } = parameter.part;
    const members = node && ts.isIntersectionTypeNode(node) ? node.types : [];
    const parts = members.map((member) => partOf(checker, member, bindings));
    const [part, ...others] = parts.filter((each) => !isGate(each));
    if (!part || others.length > 0) return parameter;
    gates.push(...parts.filter(isGate));
    return { ...parameter, part };
  });
  return { declared: { ...declared, parameters, receiver: gates[0] === receiver ? undefined : receiver }, gates };
}

/** Whether something still waits for a type parameter when all the others are known. */
function isAwaited(site: Site, declared: Declared, gates: Part[], parameter: TS.TypeParameterDeclaration): boolean {
  const others = declared.typeParameters.filter((each) => each !== parameter);
  const known = others.flatMap((other) => {
    const { choices = [] } = subjectFor(site, declared, other) ?? {};
    return choices.length > 0 ? [[other, argumentFor(site, choices.slice(-1))] as const] : [];
  });
  const bindings = bind(site, declared, others, new Map(known));
  const parts = [...gates, ...declared.parameters.map(({ part }) => part), declared.result];
  // Each part is tried, so that the compiler gets all the questions in one round.
  const texts = parts.map((part) =>
    unless(Unwritable, () => unless(Mismatch, () => site.write(rebound(site, part, bindings))) ?? 'a mismatch'),
  );
  return texts.includes(undefined);
}

function subjectFor(site: Site, declared: Declared, parameter: TS.TypeParameterDeclaration): Subject | undefined {
  const { checker } = site;
  const symbol = symbolOf(checker, parameter.name);
  const users = declared.parameters.filter(
    ({ part: { node } }) => node && findAll(node, isReference).some((each) => symbolOf(checker, each) === symbol),
  );
  const user = users.find(({ part }) => part.type.isTypeParameter() && part.type.symbol === symbol);
  if (user?.presence !== 'required' && (user?.presence !== 'optional' || users.length > 1)) return undefined;
  const index = declared.parameters.indexOf(user);
  return { ...choicesFor(site, declared, parameter), parameter, index, presence: user.presence };
}

/** The type argument for some choices; `undefined` if the argument is left out. */
function argumentFor({ checker }: Site, choices: readonly (Choice | undefined)[]): Part | undefined {
  const given = choices.filter((choice) => choice !== undefined);
  if (given.length === 0) return undefined;
  const { type, quoted } = joined(given);
  return spelled(checker, type, quoted);
}

/** Binds type parameters to what was chosen. One whose argument is left out has its default; any other, its constraint. */
function bind(
  { checker }: Site,
  declared: Declared,
  parameters: readonly TS.TypeParameterDeclaration[],
  chosen: ReadonlyMap<TS.TypeParameterDeclaration, Part | undefined>,
): Bindings {
  const bindings = new Map(declared.bindings);
  for (const parameter of parameters) {
    const node = (chosen.has(parameter) && parameter.default) || parameter.constraint;
    const fallback = node ? partOf(checker, node, new Map(bindings)) : spelled(checker, 'unknown');
    bindings.set(symbolOf(checker, parameter.name), chosen.get(parameter) ?? fallback);
  }
  return bindings;
}

function substituted(site: Site, declared: Declared, bindings: Bindings): Declared {
  return {
    ...declared,
    bindings,
    receiver: declared.receiver && rebound(site, declared.receiver, bindings),
    parameters: declared.parameters.map((each) => ({ ...each, part: rebound(site, each.part, bindings) })),
    result: rebound(site, declared.result, bindings),
  };
}

function rebound({ checker }: Site, part: Part, bindings: Bindings): Part {
  return part.node ? partOf(checker, part.node, new Map([...(part.bindings ?? []), ...bindings])) : part;
}
