export { dispatch, type Dispatched, type DispatchResult, type WithMethod } from './dispatch.js';
export type { Matched } from './matched.js';
export type { Pattern, PatternLike, PatternPart } from './matcher.js';
export type { Method } from './method.js';
export { openDispatch, type OpenDispatched } from './open-dispatch.js';
export { anything, arrayOf, both, containing, either, not, rest, tupleOf, where } from './patterns.js';
export { type OptInTrait, trait } from './trait.js';
export type { AnyContainer } from './guards.js';
