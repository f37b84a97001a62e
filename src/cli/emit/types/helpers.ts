// The few types that cannot be spelled without a name. A file that needs one declares it.

/** The declaration of each helper, given the name that it has in a file. */
export const HELPERS = {
  DeepArray: (name: string): string[] => [
    '/** An item, or arrays of items to any depth. */',
    `type ${name}<Item> = Item | ${name}<Item>[];`,
  ],
  ReadonlyDeepArray: (name: string): string[] => [
    '/** An item, or read-only arrays of items to any depth. */',
    `type ${name}<Item> = Item | readonly ${name}<Item>[];`,
  ],
  AxisAmong: (name: string): string[] => [
    '/** An axis. If it is a literal, it must be one of the valid ones. */',
    `type ${name}<Axis, Valid> = number extends Axis ? Axis : Valid;`,
  ],
  ByFlag: (name: string): string[] => [
    '/** `On` if the option `Key` is `true`, `Off` if it is `false` or absent, and either if that is not known. */',
    `type ${name}<Options, Key, On, Off> = Options extends null | undefined ? Off`,
    '    : unknown extends Options ? On | Off',
    '    : Key extends keyof Options',
    '    ? (true extends Options[Key] ? On : never) | (Options[Key] extends true ? never : Off)',
    '    : Off;',
  ],
};

/** The name that a helper has, unless the file uses that for something else. */
export type HelperName = keyof typeof HELPERS;
