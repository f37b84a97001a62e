// Fifty methods, and the largest arguments that a call is likely to get, stay within every compiler's limits.
import { expectTypeOf } from 'expect-type';
import { arrayOf, dispatch, either, rest } from 'rankwise';

interface Node<Id> {
  id: Id;
}
declare function classFor<Id extends number>(id: Id): { new (): Node<Id>; prototype: Node<Id> };
declare function node<Id extends number>(id: Id): Node<Id>;

const fifty = dispatch('fifty')
  .method([classFor(0), either(Number, String)], () => 0 as const)
  .method([arrayOf(classFor(0)), rest(Number)], () => 'list 0' as const)
  .method([classFor(1), either(Number, String)], () => 1 as const)
  .method([arrayOf(classFor(1)), rest(Number)], () => 'list 1' as const)
  .method([classFor(2), either(Number, String)], () => 2 as const)
  .method([arrayOf(classFor(2)), rest(Number)], () => 'list 2' as const)
  .method([classFor(3), either(Number, String)], () => 3 as const)
  .method([arrayOf(classFor(3)), rest(Number)], () => 'list 3' as const)
  .method([classFor(4), either(Number, String)], () => 4 as const)
  .method([arrayOf(classFor(4)), rest(Number)], () => 'list 4' as const)
  .method([classFor(5), either(Number, String)], () => 5 as const)
  .method([arrayOf(classFor(5)), rest(Number)], () => 'list 5' as const)
  .method([classFor(6), either(Number, String)], () => 6 as const)
  .method([arrayOf(classFor(6)), rest(Number)], () => 'list 6' as const)
  .method([classFor(7), either(Number, String)], () => 7 as const)
  .method([arrayOf(classFor(7)), rest(Number)], () => 'list 7' as const)
  .method([classFor(8), either(Number, String)], () => 8 as const)
  .method([arrayOf(classFor(8)), rest(Number)], () => 'list 8' as const)
  .method([classFor(9), either(Number, String)], () => 9 as const)
  .method([arrayOf(classFor(9)), rest(Number)], () => 'list 9' as const)
  .method([classFor(10), either(Number, String)], () => 10 as const)
  .method([arrayOf(classFor(10)), rest(Number)], () => 'list 10' as const)
  .method([classFor(11), either(Number, String)], () => 11 as const)
  .method([arrayOf(classFor(11)), rest(Number)], () => 'list 11' as const)
  .method([classFor(12), either(Number, String)], () => 12 as const)
  .method([arrayOf(classFor(12)), rest(Number)], () => 'list 12' as const)
  .method([classFor(13), either(Number, String)], () => 13 as const)
  .method([arrayOf(classFor(13)), rest(Number)], () => 'list 13' as const)
  .method([classFor(14), either(Number, String)], () => 14 as const)
  .method([arrayOf(classFor(14)), rest(Number)], () => 'list 14' as const)
  .method([classFor(15), either(Number, String)], () => 15 as const)
  .method([arrayOf(classFor(15)), rest(Number)], () => 'list 15' as const)
  .method([classFor(16), either(Number, String)], () => 16 as const)
  .method([arrayOf(classFor(16)), rest(Number)], () => 'list 16' as const)
  .method([classFor(17), either(Number, String)], () => 17 as const)
  .method([arrayOf(classFor(17)), rest(Number)], () => 'list 17' as const)
  .method([classFor(18), either(Number, String)], () => 18 as const)
  .method([arrayOf(classFor(18)), rest(Number)], () => 'list 18' as const)
  .method([classFor(19), either(Number, String)], () => 19 as const)
  .method([arrayOf(classFor(19)), rest(Number)], () => 'list 19' as const)
  .method([classFor(20), either(Number, String)], () => 20 as const)
  .method([arrayOf(classFor(20)), rest(Number)], () => 'list 20' as const)
  .method([classFor(21), either(Number, String)], () => 21 as const)
  .method([arrayOf(classFor(21)), rest(Number)], () => 'list 21' as const)
  .method([classFor(22), either(Number, String)], () => 22 as const)
  .method([arrayOf(classFor(22)), rest(Number)], () => 'list 22' as const)
  .method([classFor(23), either(Number, String)], () => 23 as const)
  .method([arrayOf(classFor(23)), rest(Number)], () => 'list 23' as const)
  .method([classFor(24), either(Number, String)], () => 24 as const)
  .method([arrayOf(classFor(24)), rest(Number)], () => 'list 24' as const);

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type Ten<Item> = [Item, Item, Item, Item, Item, Item, Item, Item, Item, Item];
type Hundred<Item, T extends Item[] = Ten<Item>> = [...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T];
declare const code: `${Digit}${Digit}`;
declare const someNode: { [Id in Digit]: Node<Id> }[Digit];
declare const nodes: Hundred<Node<3>>;
declare const numbers: Hundred<number>;
declare const unknownValue: unknown;

expectTypeOf(fifty(node(0), 1)).toEqualTypeOf<0>();
expectTypeOf(fifty([node(24)])).toEqualTypeOf<'list 24'>();
expectTypeOf(fifty(someNode, code)).toEqualTypeOf<Digit>();
expectTypeOf(fifty(nodes, ...numbers)).toEqualTypeOf<'list 3'>();
expectTypeOf(fifty(unknownValue, 1)).toEqualTypeOf<ReturnType<typeof fifty>>();
expectTypeOf<0 | 24 | 'list 0' | 'list 24'>().toExtend<ReturnType<typeof fifty>>();
expectTypeOf(fifty.method([classFor(7), either(String, Number)], () => null)(node(7), 1)).toEqualTypeOf<null>();
// @ts-expect-error NoMethodFor
fifty(node(1), true);
