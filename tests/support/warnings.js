import { onTestFinished, vi } from "vitest";

/** Keeps the warnings of this test off the console, and returns a function that lists them. */
export function captureWarnings() {
  const spy = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
  onTestFinished(() => spy.mockRestore());
  return () => spy.mock.calls.map(([message]) => message);
}
