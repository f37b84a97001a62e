// The report of `verify`, for people and for programs.
import { styleText } from 'node:util';
import { sum } from '../lists.js';
import { printable } from '../source-text.js';
import type { Finding } from './findings.js';
import type { Result } from './result.js';

const COLOURS = { true: 'green', false: 'red', unchecked: 'yellow' } as const;
const VERBS = { type: 'returned ', throws: 'threw ', stops: '' } as const;

/** The longest type or value in a line. `--json` has the whole. */
const MAX_WIDTH = 160;

/** The report as JSON. */
export function jsonReport(results: readonly Result[]): string {
  const functions = results.map(({ name, status, calls, findings }) => ({
    name,
    status,
    calls,
    findings: findings.map(({ kind, call, type, got }) => ({ kind, call, type, got })),
  }));
  return JSON.stringify({ functions }, undefined, 2);
}

/** A line for each function, with its findings and what to do, and then a summary. */
export function textReport(results: readonly Result[]): string {
  const statusWidth = Math.max(...results.map(({ status }) => status.length));
  const nameWidth = Math.max(...results.map(({ name }) => printable(name).length));
  const lines = results.flatMap(({ name, status, calls, findings, notes }) => [
    [
      styled(COLOURS[status], status.padEnd(statusWidth)),
      printable(name).padEnd(nameWidth),
      styled('dim', counted(calls, 'call')),
    ].join('  '),
    ...findings.flatMap(findingLines),
    ...notes.map((note) => `  ${note}`),
  ]);
  return [...lines, '', summary(results)].join('\n');
}

function findingLines({ kind, call, type, got, cases }: Finding): string[] {
  const others = cases.length > 1 ? styled('dim', `  (and ${cases.length - 1} more of this form)`) : '';
  return [
    `  ${styled('red', kind.padEnd(6))}  ${call}${others}`,
    `          has type ${shortened(type)}, but ${VERBS[kind]}${shortened(got)}`,
  ];
}

function summary(results: readonly Result[]): string {
  const parts = Object.keys(COLOURS).flatMap((status) => {
    const count = results.filter((result) => result.status === status).length;
    return count > 0 ? [`${count} ${status}`] : [];
  });
  const findings = counted(sum(results.map((result) => result.findings.length)), 'finding');
  const calls = counted(sum(results.map((result) => result.calls)), 'call');
  return `${counted(results.length, 'function')}: ${parts.join(', ')}. ${findings} in ${calls}.`;
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

function shortened(text: string): string {
  return text.length > MAX_WIDTH ? `${text.slice(0, MAX_WIDTH - 1)}…` : text;
}

/** On Node 20, `styleText` does not look at the stream. */
function styled(format: Parameters<typeof styleText>[0], text: string): string {
  return process.stdout.isTTY && process.stdout.hasColors() ? styleText(format, text) : text;
}
