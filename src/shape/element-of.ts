import type { IsEqual } from 'type-fest';
import type { Answer } from '../compiler/staged.js';
import type { IsUnknown } from '../compiler/unknown.js';
import type { MAX_DEPTH } from '../limits.js';
import type { KeepingOuterScalar } from '../traits/generic/outer-scalar.js';
import type { AreScalars } from '../traits/generic/stage-of.js';
import type { GenericItems, PlaceUnder } from '../traits/generic/type-parameters.js';
import type { AsOptions, ItemOptions } from '../traits/item-options.js';
import type { Leaf, Open } from '../traits/open.js';
import type { LongTuple } from '../traits/rows.js';
import type { View } from '../traits/view.js';
import type { FormStage, OnForm, OutermostParameters } from './generic/by-form.js';
import type { EntriesBelowTuples } from './outline.js';

/**
 * The type of the items of a `T`, however they are nested: what a lifted function receives.
 *
 * @category Shapes
 *
 * @example
 * ```ts
 * type Cell = ElementOf<Set<number[]>>; // type: number
 * type Word = ElementOf<string | string[]>; // type: string
 * ```
 */
export type ElementOf<T, Options extends ItemOptions | undefined = {}> =
  FormStage<T, Options> extends infer Stage ? Answer<FindElements, Stage, T, Options> : never;

interface FindElements extends OnForm {
  name: 'FindElements';
  exact: ItemsIn<this['subject'], this['options']>;
  widest: unknown;
  keepsItems: true;
  elements:
    | ElementsOfParameter<
        KeepingOuterScalar<
          this['options'],
          OutermostParameters<this['subject'], this['options']>,
          PlaceUnder<this['options']>
        >,
        this['options']
      >
    | GenericItems<this['subject'], this['options']>;
}

// The compiler finds one constraint of this with `unknown` for `Member`. There `T` is still in sight, and so can be the answer.
type ElementsOfParameter<T, Options> = T extends infer Member
  ? IsUnknown<Member> extends true
    ? AreScalars<Options, T> extends true
      ? T
      : unknown
    : ElementOf<Member, AsOptions<Options>>
  : never;

/** {@link ElementOf}, for a `T` that is known. */
export type ItemsIn<T, Options> = T extends unknown ? Descend<Open<T, Options>, Options, never, []> : never;

// One level of the whole type at a time. A recursive type stops changing, or meets the run time's own limit.
type Descend<Level, Options, Found, Depth extends unknown[]> = [RowEntries<Level, Options>] extends [never]
  ? Found | Items<Level>
  : Open<RowEntries<Level, Options>, Options> extends infer Next
    ? true extends
        | ([Level] extends [LongTuple] ? false : IsEqual<Level, Next>)
        | (Depth['length'] extends typeof MAX_DEPTH ? true : false)
      ? Found | Items<Level>
      : Descend<Next, Options, Found | Items<Level>, [...Depth, 0]>
    : never;

type RowEntries<Level, Options> = Level extends unknown[] ? EntriesBelowTuples<Level, Options> : never;

type Items<Level> = Level extends Leaf<infer Item> ? Item : Level extends View<infer Element> ? Element : never;
