// NumPy, einops and PyTorch answered the cases in these files. Set RANKWISE_SHAPE_CASES to check another file of that form.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

interface Case {
  call: string;
  args: unknown[];
  result?: unknown;
  fails?: true;
}

const ownFiles = ['shapes.jsonl', 'operations.jsonl', 'short-forms.jsonl', 'windows.jsonl'].map((name) =>
  join(import.meta.dirname, name),
);
const files = process.env.RANKWISE_SHAPE_CASES ? [process.env.RANKWISE_SHAPE_CASES] : ownFiles;
const lines = files.flatMap((file) => readFileSync(file, 'utf8').trim().split('\n'));

/** Each call of a shape function, with its answer. */
export const cases: Case[] = lines.map((line) => JSON.parse(line));
