import type { IsAny } from 'type-fest';
import type { IsIdentical } from '../compiler/identity.js';
import type { Veiled } from '../compiler/tuning/veiled.js';
import type { IsUnknown } from '../compiler/unknown.js';
import type { Option } from '../inference/optional.js';

/**
 * A result that depends on a flag among the options: `Then` if `Options[Key]` is `true`; `Else` if it is `false`,
 * `undefined` or absent, or there are no options; and both where the type does not say.
 *
 * @category Annotations
 *
 * @example
 * ```ts
 * interface Dialog {
 *   open<Options extends { multiple?: boolean } = {}>(options?: Options): IfOption<Options, 'multiple', string[], string>;
 * }
 * const ask = (dialog: Dialog, multiple: boolean) => [dialog.open(), dialog.open({ multiple: true }), dialog.open({ multiple })] as const;
 * type Asked = ReturnType<typeof ask>; // type: readonly [string, string[], string | string[]]
 * ```
 */
export type IfOption<Options, Key extends PropertyKey, Then, Else> = [Options] extends [unknown]
  ? ByOptions<Options, Key, Then, Else> | Veiled<[Options] extends [never] ? Else : never>
  : never;

// Distribution passes over `never`, which is asked for apart; veiled, it adds nothing to the bound of generic options.
type ByOptions<Options, Key extends PropertyKey, Then, Else> = Options extends unknown
  ? SaysNothing<Options> extends true
    ? Then | Else
    : ByFlag<Option<Options, Key>, Then, Else>
  : never;

// `unknown`, `any` and `object` may have any flag. `{}` may too, but it is also the type of the literal `{}`.
type SaysNothing<Options> = true extends IsAny<Options> | IsUnknown<Options> | IsIdentical<Options, object>
  ? true
  : false;

type ByFlag<Flag, Then, Else> = Flag extends true ? Then : Flag extends false | null ? Else : Then | Else;
