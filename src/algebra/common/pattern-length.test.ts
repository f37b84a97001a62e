import { dispatch, einopsEinsumShape, einsumShape, lift, rearrangeShape, shapeSize, sliceShape } from 'rankwise';
import { expect, test } from 'vitest';
import { expectFailure } from '../../../types-test/support/expect-failure.js';
import { expectTyped } from '../../../types-test/support/expect-typed.js';
import { MAX_MESSAGE_LENGTH, MAX_PATTERN_LENGTH } from '../../limits.js';

const times5 = <Text extends string>(text: Text) => `${text}${text}${text}${text}${text}` as const;
const AT_THE_CAP = times5(times5(times5('    ')));

// prettier-ignore
test('a pattern may be as long as the cap, and no longer', () => {
  expect(AT_THE_CAP).toHaveLength(MAX_PATTERN_LENGTH);
  expectTyped(sliceShape([2], `${times5(times5(times5('  ')))}:`)).toBe<[2]>([2]);
  // @ts-expect-error a pattern may have at most 500 characters
  expectFailure(() => sliceShape([2], `${AT_THE_CAP}:`), 'INVALID_PATTERN', 'a pattern may have at most 500 characters');
  const names: string = Array.from({ length: 10_000 }, (_, index) => `a${index}`).join(' ');
  for (const call of [
    () => rearrangeShape(names, []),
    () => einsumShape(names, []),
    () => einopsEinsumShape(names, []),
    () => lift(names, Math.abs),
  ]) {
    expectFailure(call, 'INVALID_PATTERN', 'at most 500 characters');
  }
});

test('a long message loses its middle, and keeps its fix', () => {
  const readable = (end: string) =>
    new RegExp(`^.{${MAX_MESSAGE_LENGTH / 2 - 1}}….{0,${MAX_MESSAGE_LENGTH / 2 - end.length}}${end}$`);
  const long = Array<number>(10_000).fill(-1);
  expect(() => shapeSize(long)).toThrow(readable('use an array of whole numbers from 0'));
  expect(() => Reflect.apply(dispatch('none'), undefined, long)).toThrow(readable('add one, or change the arguments'));
});
