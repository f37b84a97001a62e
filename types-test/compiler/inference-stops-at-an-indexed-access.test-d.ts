// Inference does not enter a deferred index, but for the signatures and index signatures of its constraint. `Uninferred`
// keeps an annotation on a result from steering the call in this way.
declare function plain<T = 'default'>(): T;
declare function indexed<T = 'default'>(): [T][T extends unknown ? 0 : never];

export const steered: number = plain();
// @ts-expect-error is not assignable to type 'number'
export const notSteered: number = indexed();
