export { dispatch, type Dispatched, type DispatchArguments, type WithMethod } from './dispatch.js';
export type { DispatchResult } from './dispatch-result.js';
export type { Matched } from './patterns/matched-value.js';
export type { Pattern, PatternLike, PatternPart } from './patterns/pattern.js';
export type { Method } from './method.js';
export { openDispatch, type OpenDispatched } from './open-dispatch.js';
export { anything, arrayOf, both, containing, either, not, rest, tupleOf, where } from './patterns/combinators.js';
export { type OptInTrait, trait } from './patterns/trait.js';
export type { AnyContainer } from './patterns/guards.js';
