/**
 * Pointing at a bit, byte, character or field lights up the same thing everywhere else. An element lists the
 * things it is part of in `data-link`. Pointing at it lights its first key, or all those in `data-points`.
 * This marks the DOM directly: rendering every linked element again on each pointer move would be slow.
 */

type Listener = (links: string[]) => void;

const listeners = new Set<Listener>();

/** For what draws its own highlight. The listener gets every key of the element pointed at. Returns the way to stop. */
export function onPointed(listener: Listener): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function light(target: EventTarget | null): void {
  for (const element of document.querySelectorAll('[data-lit]')) element.removeAttribute('data-lit');
  const source = target instanceof Element ? target.closest<HTMLElement>('[data-points], [data-link]') : null;
  const keys = source?.dataset.points?.split(' ') ?? source?.dataset.link?.split(' ', 1) ?? [];
  const selector = keys
    .filter(Boolean)
    .map((key) => `[data-link~="${CSS.escape(key)}"]`)
    .join();
  for (const listener of listeners) listener(source?.dataset.link?.split(' ') ?? []);
  if (selector)
    for (const element of document.querySelectorAll(selector)) element.setAttribute('data-lit', '');
}

export function startLinkedPointing(): void {
  document.addEventListener('pointerover', (event) => light(event.target));
  document.addEventListener('focusin', (event) => light(event.target));
}
