// To find the constraint of a deferred `X extends infer Result ? … : never`, the compiler takes `Result` to be `unknown`.
// `OrBound` and `Answer` state a bound by what they give for `unknown`.
type ByInferred<Result> = [unknown] extends [Result] ? 'bound' : 'known';
type Staged<T> = [T] extends [infer Result] ? ByInferred<Result> : never;

export const deferred = <T>(answer: Staged<T>): 'bound' => answer;
export const resolved = (answer: Staged<1>): 'known' => answer;
