/** The command's exit statuses: all is well, there are findings, or it could not do its job. */
export const EXIT = { ok: 0, findings: 1, failed: 2 } as const;

/** One of {@link EXIT}. */
export type ExitStatus = (typeof EXIT)[keyof typeof EXIT];

/** A flag of a verb. One that takes a value names it for the help, as in `--out FILE`. */
export type Flag = { type: 'boolean'; help: string } | { type: 'string'; value: string; help: string };

/** The flags that were given, by their names. */
export type FlagValues<Flags extends Record<string, Flag>> = {
  readonly [Name in keyof Flags]?: { boolean: boolean; string: string }[Flags[Name]['type']];
};

/** One thing that the command does, such as `rankwise verify`. */
export interface Verb<Flags extends Record<string, Flag> = Record<string, Flag>> {
  readonly name: string;
  /** What follows the name, as in `<module> [name...]`. */
  readonly operands: string;
  /** One line, for the list of verbs. */
  readonly summary: string;
  /** The paragraphs of the verb's own help. */
  readonly description: string;
  readonly flags: Flags;
  /** Does the work. Whatever needs the compiler is imported in here, so that `--help` works without one. */
  run(operands: readonly string[], flags: FlagValues<Flags>): Promise<ExitStatus>;
}

/** Gives a verb back, with the values that `run` receives typed by its flags. */
export function defineVerb<const Flags extends Record<string, Flag>>(verb: Verb<Flags>): Verb<Flags> {
  return verb;
}
