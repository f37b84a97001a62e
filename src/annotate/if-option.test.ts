import type { IfOption } from 'rankwise';
import { test } from 'vitest';
import { annotated, declared, expectTyped } from '../../types-test/support/expect-typed.js';

interface Settings {
  multiple?: boolean | undefined;
  title?: string;
}

type Open = <Options extends Settings | undefined = undefined>(
  ...options: [] | [options: Options]
) => IfOption<Options, 'multiple', string[], string>;

const open = annotated<Open>((options?: Settings) => (options?.multiple ? ['a'] : 'a'));

test('a flag that is true', () => {
  expectTyped(open({ multiple: true })).toBe<string[]>(['a']);
});

test('a flag that is false, undefined or absent, and no options', () => {
  expectTyped(open({ multiple: false })).toBe<string>('a');
  expectTyped(open({ multiple: undefined })).toBe<string>('a');
  expectTyped(open({ title: 'Pick' })).toBe<string>('a');
  expectTyped(open({})).toBe<string>('a');
  expectTyped(open(undefined)).toBe<string>('a');
  expectTyped(open()).toBe<string>('a');
  expectTyped(declared<IfOption<never, 'multiple', 1, 2>>(2)).toBe<2>(2);
});

test('a flag that is not known', () => {
  expectTyped(open({ multiple: declared<boolean>(true) })).toBe<string | string[]>(['a']);
  expectTyped(open(declared<{ multiple?: true }>({}))).toBe<string | string[]>('a');
  expectTyped(open(declared<{ multiple: true } | undefined>(undefined))).toBe<string | string[]>('a');
  expectTyped(open(declared<any>({ multiple: true }))).toBe<string | string[]>(['a']);
  expectTyped(open(declared<object>({ multiple: true }))).toBe<string | string[]>(['a']);
  expectTyped(declared<IfOption<Record<string, unknown>, 'multiple', 1, 2>>(1)).toBe<1 | 2>(1);
  expectTyped(declared<IfOption<unknown, 'multiple', 1, 2>>(1)).toBe<1 | 2>(1);
});

test('generic callers', () => {
  const through = <Options extends Settings>(options: Options) => open(options);
  const either = <Options extends Settings>(options: Options): string | string[] => open(options);
  const many = <Options extends { multiple: true }>(options: Options): string[] => open(options);
  expectTyped(through({ multiple: true })).toBe<string[]>(['a']);
  expectTyped(either({})).toBe<string | string[]>('a');
  expectTyped(many({ multiple: true })).toBe<string[]>(['a']);
});
