/** Takes the share of a job that is done, from 0 to 1. */
export type Progress = (done: number) => void;

const EVERY_MS = 100;

/** Lets a call through ten times a second at most, so that a fast job does not flood the page with messages. */
export function paced<Arguments extends unknown[]>(
  report: (...values: Arguments) => void,
): (...values: Arguments) => void {
  let last = -Infinity;
  return (...values) => {
    if (performance.now() - last < EVERY_MS) return;
    last = performance.now();
    report(...values);
  };
}
