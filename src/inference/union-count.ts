import type { IsUnion } from 'type-fest';

/** Whether more than `Most` entries of a tuple are unions, whose combinations would be too many to list. */
export type HasMoreUnions<List, Most extends number> =
  List extends Record<Most, unknown> ? CountsPast<List, Most> : false;

type CountsPast<List, Most, Seen extends unknown[] = []> = List extends [infer First, ...infer Rest]
  ? true extends IsUnion<First>
    ? Seen['length'] extends Most
      ? true
      : CountsPast<Rest, Most, [...Seen, First]>
    : CountsPast<Rest, Most, Seen>
  : false;
