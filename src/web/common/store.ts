import { useEffect, useLayoutEffect, useReducer } from "preact/hooks";

/** Text need not follow a busy lot as closely as the map does. */
const TEXT_MS = 200;

/** State that lives outside the components, and tells them when to draw again. */
export class Store {
  private readonly listeners = new Set<() => void>();
  private timer?: ReturnType<typeof setTimeout>;

  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  protected announce(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    for (const listener of this.listeners) listener();
  }

  protected announceSoon(): void {
    this.timer ??= setTimeout(() => this.announce(), TEXT_MS);
  }
}

function useRedraw(): () => void {
  const [, redraw] = useReducer<number, void>((count) => count + 1, 0);
  return redraw;
}

export function useStore(store: Store): void {
  const redraw = useRedraw();
  useLayoutEffect(() => store.subscribe(redraw), [store, redraw]);
}

/** Draws again now and then, for countdowns. */
export function useTicks(ms: number): void {
  const redraw = useRedraw();
  useEffect(() => {
    const timer = setInterval(redraw, ms);
    return () => clearInterval(timer);
  }, [ms, redraw]);
}
