/** Measurements that run inside the page. Each is passed to `page.evaluate`, so none may use anything from outside it. */

/** Two BYOB streams over the halves of the picked file, with reused buffers, on the main thread or in two workers. */
export async function bareRead(inWorkers) {
  const [file] = document.querySelector('input').files;
  async function drain(blob) {
    const reader = blob.stream().getReader({ mode: 'byob' });
    for (let view = new Uint8Array(4 << 20), done = false; !done;) {
      const result = await reader.read(view);
      [view, done] = [new Uint8Array(result.value.buffer), result.done];
    }
  }
  const script = URL.createObjectURL(
    new Blob([`onmessage = ({ data }) => (${drain})(data).then(() => postMessage(0))`]),
  );
  const workers = inWorkers ? [new Worker(script), new Worker(script)] : [];
  await new Promise((resolve) => setTimeout(resolve, 200));
  const drainIn = (worker, blob) =>
    new Promise((resolve) => Object.assign(worker, { onmessage: resolve }).postMessage(blob));
  const start = performance.now();
  const halves = [file.slice(0, file.size / 2), file.slice(file.size / 2)];
  const stalled = new Promise((resolve) => setTimeout(resolve, 30_000));
  await Promise.race([
    stalled,
    Promise.all(halves.map((half, i) => (inWorkers ? drainIn(workers[i], half) : drain(half)))),
  ]);
  for (const worker of workers) worker.terminate();
  return performance.now() - start;
}

/** Sets `window.timed` to the time from the next `event` until an element's text matches and has been painted. */
export function timeUntil({ event, selector, pattern }) {
  window.timed = new Promise((resolve) => {
    const watch = ({ timeStamp }) => {
      const observer = new MutationObserver(() => {
        if (!new RegExp(pattern).test(document.querySelector(selector)?.textContent)) return;
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - timeStamp)));
      });
      observer.observe(document.body, { subtree: true, childList: true, characterData: true });
    };
    addEventListener(event, watch, { once: true, capture: true });
  });
}

/** Frame times and long tasks while the wheel turns 100 px a frame, or the down arrow repeats 30 times a second. */
export async function frames(how) {
  const grid = document.querySelector('[role=grid]');
  const tasks = [];
  const observer = new PerformanceObserver((list) =>
    tasks.push(...list.getEntries().map(({ duration }) => duration)),
  );
  observer.observe({ type: 'longtask' });
  const times = [];
  const firstRow = () => grid.querySelector('[role=rowheader]').textContent;
  const before = firstRow();
  for (let frame = 0; frame <= 300; frame++) {
    times.push(await new Promise(requestAnimationFrame));
    const options = { bubbles: true, cancelable: true };
    if (how === 'wheel') grid.dispatchEvent(new WheelEvent('wheel', { ...options, deltaY: 100 }));
    else if (frame % 2 === 0)
      grid.dispatchEvent(new KeyboardEvent('keydown', { ...options, key: 'ArrowDown' }));
  }
  observer.disconnect();
  return { gaps: times.slice(1).map((time, i) => time - times[i]), tasks, moved: firstRow() !== before };
}

/** Collects the time from each key press to the end of the frame that shows it: in the box, and in the whole table. */
export function watchKeystrokes() {
  window.latencies = { box: [], table: [] };
  let pressed, awaited;
  const afterPaint = (list, since) =>
    requestAnimationFrame(() => {
      const channel = new MessageChannel();
      channel.port1.onmessage = () => list.push(performance.now() - since);
      channel.port2.postMessage(0);
    });
  addEventListener('keydown', ({ timeStamp }) => (pressed = timeStamp), true);
  addEventListener('input', () => afterPaint(window.latencies.box, (awaited = pressed)), true);
  new MutationObserver(() => {
    if (awaited) afterPaint(window.latencies.table, awaited);
    awaited = undefined;
  }).observe(document.querySelector('.value-table'), { subtree: true, childList: true, characterData: true });
}

/** The least that a page can do for a keystroke: a box, and cells of plain text that it rewrites, three to a row. */
export function barePage(count) {
  const box = document.createElement('textarea');
  const table = Object.assign(document.createElement('div'), { className: 'value-table' });
  const cells = Array.from({ length: count }, () => table.appendChild(document.createElement('div')));
  table.style.cssText = 'display: grid; grid: auto-flow 28px / repeat(3, 400px); font: 13px monospace';
  let turn = 0;
  const byte = () => (16 + ((turn += 37) % 239)).toString(16);
  box.oninput = () => cells.forEach((cell) => (cell.textContent = Array.from({ length: 8 }, byte).join(' ')));
  document.body.append(box, table);
}

/** The heaps and buffers of the page and its workers, in MB. */
export async function memory() {
  return (await performance.measureUserAgentSpecificMemory()).bytes / 1e6;
}
