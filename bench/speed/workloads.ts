// The work that lift.ts times. Each contender runs its own copy of a workload's source, so no two share what V8 has learnt,
// and a workload may use nothing but its argument.
import type { LiftOptions } from 'rankwise';
import type { Binary, doubles, list, Numbers, parsed } from './mixed-program.js';

type Run = () => unknown;

/** What a workload is given. */
export interface Tools {
  contender: 'hand' | 'rankwise' | 'stdlib' | 'mathjs';
  /** `any`, since one helper serves every kind of callback. */
  lift: (definition: unknown[], options?: LiftOptions) => (...args: any[]) => unknown;
  /** The peer's own way to broadcast `fn` over two matrices. */
  peer: (a: Numbers[], b: Numbers[], fn: Binary, into?: Float64ArrayConstructor) => Numbers[];
  doubles: typeof doubles;
  list: typeof list;
  parsed: typeof parsed;
}

/** One kind of work, of `count` elements or calls. */
export interface Workload {
  title: string;
  count: number;
  peers?: ('stdlib' | 'mathjs')[];
  make: (tools: Tools) => Run;
}

export const workloads: Workload[] = [
  {
    title: 'Float64Arrays of 1e6',
    count: 1e6,
    peers: ['stdlib'],
    make: ({ contender, lift, peer, doubles }) => {
      const [a, b] = [new Float64Array(doubles(1e6)), new Float64Array(doubles(1e6))];
      const f: Binary = (x, y) => x * y + 1;
      if (contender === 'rankwise') return lift([f], { into: Float64Array }).bind(undefined, a, b);
      if (contender !== 'hand') return () => peer([a], [b], f, Float64Array)[0];
      return () => {
        const out = new Float64Array(a.length);
        for (let i = 0; i < a.length; i++) out[i] = f(a[i]!, b[i]!);
        return out;
      };
    },
  },
  {
    title: 'two plain vectors of 1e6',
    count: 1e6,
    peers: ['stdlib', 'mathjs'],
    make: ({ contender, lift, peer, doubles }) => {
      const [a, b] = [doubles(1e6), doubles(1e6)];
      const f: Binary = (x, y) => x * y + 1;
      if (contender === 'rankwise') return lift([f]).bind(undefined, a, b);
      if (contender !== 'hand') return () => peer([a], [b], f)[0];
      return () => {
        const out = new Array<number>(a.length);
        for (let i = 0; i < a.length; i++) out[i] = f(a[i]!, b[i]!);
        return out;
      };
    },
  },
  {
    title: '1000×1000 with a row',
    count: 1e6,
    peers: ['stdlib', 'mathjs'],
    make: ({ contender, lift, peer, doubles, list }) => {
      const row = doubles(1000);
      const rows = list(1000, () => row.slice());
      const f: Binary = (x, y) => x * y + 1;
      if (contender === 'rankwise') return lift([f]).bind(undefined, rows, row);
      if (contender !== 'hand') return () => peer(rows, [row], f);
      return () =>
        rows.map((line) => {
          const out = new Array<number>(line.length);
          for (let i = 0; i < line.length; i++) out[i] = f(line[i]!, row[i]!);
          return out;
        });
    },
  },
  {
    title: 'three vectors of 1e6',
    count: 1e6,
    make: ({ contender, lift, doubles }) => {
      const [a, b, c] = [doubles(1e6), doubles(1e6), doubles(1e6)];
      const f = (x: number, y: number, z: number): number => x * y + z;
      if (contender === 'rankwise') return lift([f]).bind(undefined, a, b, c);
      return () => {
        const out = new Array<number>(a.length);
        for (let i = 0; i < a.length; i++) out[i] = f(a[i]!, b[i]!, c[i]!);
        return out;
      };
    },
  },
  {
    title: '2e5 objects',
    count: 2e5,
    make: ({ contender, lift, list }) => {
      const orders = list(2e5, (i) => ({ price: i + 0.5, count: i % 7 }));
      const f = (order: { price: number; count: number }): number => order.price * order.count + 0.5;
      return contender === 'rankwise' ? lift([f]).bind(undefined, orders) : () => orders.map((order) => f(order));
    },
  },
  {
    title: '(2)->(2) over 2e5 points',
    count: 2e5,
    make: ({ contender, lift, list }) => {
      const points = list(2e5, (i) => [i + 0.5, 1.5]);
      const f = (p: number[]): number[] => [p[0]! * 2, p[1]! + 1];
      return contender === 'rankwise' ? lift(['(2)->(2)', f]).bind(undefined, points) : () => points.map((p) => f(p));
    },
  },
  {
    title: '(2)->(2) over ragged rings',
    count: 2e5,
    make: ({ contender, lift, list, parsed }) => {
      const rings = parsed(
        list(4000, (ring) => list(ring % 2 ? 90 - (ring % 80) : 11 + (ring % 80), (i) => [i + 0.5, 1.5])),
      );
      const f = (p: number[]): number[] => [p[0]! * 2, p[1]! + 1];
      if (contender === 'rankwise') return lift(['(2)->(2)', f]).bind(undefined, rings);
      return () => rings.map((ring) => ring.map((p) => f(p)));
    },
  },
  {
    title: 'each number of ragged rings',
    count: 4e5,
    make: ({ contender, lift, list, parsed }) => {
      const rings = parsed(
        list(4000, (ring) => list(ring % 2 ? 90 - (ring % 80) : 11 + (ring % 80), (i) => [i + 0.5, 1.5])),
      );
      const f = (x: number): number => x * 3;
      if (contender === 'rankwise') return lift([f]).bind(undefined, rings);
      return () => rings.map((ring) => ring.map((p) => p.map((x) => f(x))));
    },
  },
  {
    title: '(n)->() over 1000×1000',
    count: 1e6,
    make: ({ contender, lift, doubles, list }) => {
      const rows = list(1000, () => doubles(1000));
      function sum(row: number[]): number {
        let total = 0;
        for (let i = 0; i < row.length; i++) total += row[i]!;
        return total;
      }
      return contender === 'rankwise'
        ? lift(['(n)->()', sum]).bind(undefined, rows)
        : () => rows.map((row) => sum(row));
    },
  },
  {
    title: 'a call on two 3-vectors',
    count: 1e4,
    peers: ['stdlib', 'mathjs'],
    make: ({ contender, lift, peer, doubles, list }) => {
      const [vectors, other] = [list(1e4, () => doubles(3)), doubles(3)];
      const f: Binary = (x, y) => x * y + 1;
      const lifted = lift([f]);
      if (contender === 'rankwise') return () => vectors.map((vector) => lifted(vector, other));
      if (contender !== 'hand') return () => vectors.map((vector) => peer([vector], [other], f)[0]);
      return () =>
        vectors.map((vector) => {
          const out = new Array<number>(vector.length);
          for (let i = 0; i < vector.length; i++) out[i] = f(vector[i]!, other[i]!);
          return out;
        });
    },
  },
  {
    title: 'a call on two scalars',
    count: 1e5,
    make: ({ contender, lift, doubles }) => {
      const values = doubles(1e5);
      const f: Binary = (x, y) => x * y + 1;
      const call = contender === 'rankwise' ? (lift([f]) as Binary) : f;
      return () => values.reduce((total, x) => total + call(x, 2.5), 0);
    },
  },
];
