// Two instances of an interface that declares no variance have their generic signatures compared with `any` for the type
// parameters, if a mapped type makes the measured variance unreliable. `ErasedParameters` shows a function's options there.
type Listed<Args, Options> = 0 extends 1 & Args ? [Omit<Options, 'ignored'>] : [Options];

interface Marked<Options> {
  <Args>(...args: Listed<Args, Options>): 0;
}

export const alike = (marked: Marked<{ ignored: 1 }>): Marked<{}> => marked;
// @ts-expect-error is not assignable
export const unlike = (marked: Marked<{ heeded: 1 }>): Marked<{}> => marked;
