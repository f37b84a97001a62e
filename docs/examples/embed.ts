// An async `embed` that takes one text or many, and calls its backend once either way.
import { oneOrMany } from 'rankwise';

interface Backend {
  requests: string[][];
  post(texts: string[]): Promise<number[][]>;
}

/** Stands in for a service: it counts a text's letters and words, and records each request. */
const backend: Backend = {
  requests: [],
  async post(texts) {
    this.requests.push(texts);
    return texts.map((text) => [text.length, text.split(' ').length]);
  },
};

const embed = oneOrMany((texts: string[]) => backend.post(texts));

await embed('a cat'); // type: number[] => [5, 2]
await embed(['a cat', 'dogs']); // type: [number[], number[]] => [[5, 2], [4, 1]]
backend.requests; // => [['a cat'], ['a cat', 'dogs']]

// A batch stays a batch, however many it holds.
await embed(new Set(['dogs'])); // type: number[][] => [[4, 1]]
await embed([]); // type: [] => []
