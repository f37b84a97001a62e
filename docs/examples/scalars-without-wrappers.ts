// Objects, regular expressions and maps are scalars with no wrapper. `asScalar` and `asContainer` override each way.
import { asContainer, asScalar, lift } from 'rankwise';

class Material {
  constructor(readonly density: number) {}
}

function* range(from: number, to: number, step: number): Generator<number> {
  for (let value = from; value <= to; value += step) yield value;
}

const attenuation = lift((material: Material, energy: number) => material.density / energy);
attenuation(new Material(12), range(2, 6, 2)); // type: number[] => [6, 3, 2]

const matches = lift((pattern: RegExp, text: string) => pattern.test(text));
matches(/^c/, ['cat', 'dog']); // type: [boolean, boolean] => [true, false]

const stock = new Map(Object.entries({ bolt: 40, nut: 7 }));
const lookUp = lift((table: Map<string, number>, key: string) => table.get(key) ?? 0);
lookUp(stock, ['nut', 'rivet']); // type: [number, number] => [7, 0]

const isAmong = lift((list: string[], word: string) => list.includes(word));
isAmong(['cat', 'dog'], ['dog', 'eel']); // compile error: use isItem or asScalar
isAmong(asScalar(['cat', 'dog']), ['dog', 'eel']); // type: [boolean, boolean] => [true, false]

const describe = lift(([name, count]: [string, number]) => `${count} × ${name}`);
describe(asContainer(stock)); // type: string[] => ['40 × bolt', '7 × nut']
matches(/[aeiou]/, asContainer('cat')); // type: boolean[] => [false, true, false]
