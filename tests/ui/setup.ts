import { cleanup } from '@testing-library/react';
import { afterEach, vi } from 'vitest';

afterEach(cleanup);

// jsdom lays nothing out, so every element is given the size of a small window.
vi.stubGlobal(
  'ResizeObserver',
  class {
    observe() {}
    disconnect() {}
  },
);
Object.defineProperties(HTMLElement.prototype, {
  clientWidth: { value: 900 },
  clientHeight: { value: 110 },
  scrollIntoView: { value() {} },
});
