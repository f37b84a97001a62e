import type { DispatchErrorCode, ShapeErrorCode } from 'rankwise';
import { expect } from 'vitest';

/** Asserts that `action` throws one of the library's errors with this code, whose message holds every given part. */
export function expectFailure(action: () => unknown, code: ShapeErrorCode | DispatchErrorCode, ...parts: string[]) {
  let thrown: unknown;
  try {
    action();
  } catch (error) {
    thrown = error;
  }
  expect(thrown).toMatchObject({ name: expect.stringMatching(/^(Shape|Dispatch)Error$/), code });
  for (const part of parts) expect((thrown as Error).message).toContain(part);
}
