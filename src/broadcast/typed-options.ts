// The options of `lift` as the types of its calls take them.
import type { Simplify } from 'type-fest';
import type { Exactly } from '../compiler/identity.js';
import type { Nested } from '../forms/nested.js';
import type { ItemOptions } from '../traits/item-options.js';
import type { LiftOptions } from './options.js';
import type { LoopsOverAll } from './whole.js';

/** The options that bear on no type. */
export type UntypedOption = 'jit' | 'limit';

/**
 * `Options`, with a mark in place of a `whole` or an `arity` that the type leaves open, as `LiftOptions` does: any argument may
 * then be looped over or not. `limit` only keeps them acceptable as options.
 */
export type TypedOptions<Options extends LiftOptions> =
  LoopsOverAll<Options> extends true
    ? Options
    : [OpenNames<Options>] extends [never]
      ? Options
      : AsLiftOptions<
          Simplify<
            Omit<Options, OpenNames<Options>> & Pick<ItemOptions, 'limit'> & { '~rules': { stretch: 'unknown' } }
          >
        >;

type OpenNames<Options, Name = 'whole' | 'arity'> = Name extends keyof Options & keyof LiftOptions
  ? Pick<LiftOptions, Name> extends Pick<Options, Name>
    ? Name
    : never
  : never;

/**
 * The parameters of a lifted function where `Args` is `any`, as it is when the compiler compares two such functions. That
 * hides most of what their options do, so those that bear on types are put where it compares them.
 */
export type ErasedParameters<Elements extends unknown[], Options> = [
  ...{ [Index in keyof Elements]: Nested<Elements[Index]> },
  options?: Exactly<Omit<Options, UntypedOption>>,
];

/** Options that were computed, restated so that the compiler accepts them for those of `lift`. */
export type AsLiftOptions<Given> = [[Given]] extends [[infer Options extends LiftOptions]] ? Options : never;
