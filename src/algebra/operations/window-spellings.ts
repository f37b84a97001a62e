// What other libraries call the settings of a window. Ignoring such a key would give a wrong shape in silence.
import { fail, type ShapeMismatch } from '../../errors.js';

/** For each setting, its names in lower case and without `_`. */
const SPELLINGS = {
  axes: ['axes', 'axis'],
  size: [
    'size',
    'sizes',
    'ksize',
    'kernelsize',
    'kernelshape',
    'poolsize',
    'filtersize',
    'windowsize',
    'windowshape',
    'windowdimensions',
  ],
  stride: ['stride', 'strides', 'windowstrides'],
  dilation: ['dilation', 'dilations', 'dilationrate'],
  padding: ['padding', 'paddings', 'pad', 'pads', 'autopad'],
  ceil: ['ceil', 'ceilmode', 'dimroundingmode', 'roundingtype'],
  transposed: ['transposed', 'transpose'],
  outputPadding: ['outputpadding', 'outputpaddings'],
} as const;

type WindowSetting = keyof typeof SPELLINGS;

/** A mismatch for each misspelt setting that `Options` is sure to give, or `never`. Twin of {@link checkSpellings}. */
export type MisspeltSettings<Options, Key = Exclude<keyof Options, WindowSetting>> = Key extends keyof Options & string
  ? {} extends Pick<Options, Key>
    ? never
    : [Extract<Options[Key], undefined>] extends [never]
      ? WrongSpelling<Key, SettingSpelled<Lowercase<WithoutUnderscores<Key>>>>
      : never
  : never;

type WithoutUnderscores<Key extends string> = Key extends `${infer Before}_${infer After}`
  ? WithoutUnderscores<`${Before}${After}`>
  : Key;

type SettingSpelled<Word, Name = WindowSetting> = Name extends WindowSetting
  ? Word extends (typeof SPELLINGS)[Name][number]
    ? Name
    : never
  : never;

type WrongSpelling<Key extends string, Name> = Name extends string
  ? ShapeMismatch<`a window has no setting ${Key}; write ${Name}`>
  : never;

/** Throws if `options` gives a setting under another library's name. */
export function checkSpellings(options: object): void {
  for (const [key, value] of Object.entries(options)) {
    const word = key.replaceAll('_', '').toLowerCase();
    const [name = key] = Object.entries<readonly string[]>(SPELLINGS).find(([, words]) => words.includes(word)) ?? [];
    if (name !== key && value !== undefined) fail('INVALID_ARGUMENT', `a window has no setting ${key}; write ${name}`);
  }
}
