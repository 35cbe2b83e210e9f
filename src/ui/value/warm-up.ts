import { interpret } from '../../codec/value/interpret.ts';

/** Between them these pass through the readers of numbers and of every plain notation for bytes. */
const SAMPLES = ['12', '-1.5e3', '0x1F', 'word', 'two words', 'FF FE 0'];
const AFTER_FIRST_PAINT_MS = 100;

/**
 * The readers' patterns are compiled when they are first used, which takes most of a frame. This spends that time
 * before the first keystroke, a sample a task. Returns the way to stop.
 */
export function warmUpReaders(): () => void {
  const timers = SAMPLES.map((text) =>
    setTimeout(() => interpret({ text, ending: 'lf' }), AFTER_FIRST_PAINT_MS),
  );
  return () => timers.forEach(clearTimeout);
}
