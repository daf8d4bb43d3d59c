import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Point } from "../../lot/grid.ts";
import { describeCar } from "../common/car-words.ts";
import { IconButton } from "../common/icons.tsx";
import { followGestures } from "./gestures.ts";
import { Legend } from "./legend.tsx";
import { Renderer } from "./renderer.ts";
import { type Ground, type Hints, type Marks, type Scene, samePoint, toggled } from "./scene.ts";
import "./map.css";

const NO_HINTS: Hints = {};
const ZOOM_STEP = 1.5;
const ARROWS: Record<string, Point> = { ArrowUp: [1, 0], ArrowDown: [-1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };
const ZOOMS: Record<string, number> = { "+": ZOOM_STEP, "=": ZOOM_STEP, "-": 1 / ZOOM_STEP, "0": 0 };
const KEYS_HELP = "Arrow keys pick a cell or a car, and with Shift an area. Plus and minus zoom, and 0 shows it all.";

interface LotMapProps {
  ground: Ground;
  scene: Scene;
  marks: Marks;
  hints?: Hints;
  /** Dims the picture. */
  isStale: boolean;
  onMarks(marks: Marks): void;
}

/** The lot from above, live or replayed. */
export function LotMap(props: LotMapProps): VNode {
  const { ground, scene, marks, hints = NO_HINTS, isStale, onMarks } = props;
  const surface = useRef<HTMLDivElement>(null);
  const latest = useRef(props);
  const cursor = useRef<Point>([1, 1]);
  const [renderer, setRenderer] = useState<Renderer>();
  const [spoken, setSpoken] = useState("");
  latest.current = props;
  if (renderer) [renderer.marks, renderer.hints] = [marks, hints];

  useLayoutEffect(() => {
    const element = surface.current as HTMLDivElement;
    const made = new Renderer([...element.querySelectorAll("canvas")], ground);
    const ending = new AbortController();
    const click = ({ x, y }: { x: number; y: number }, { shiftKey: extending, ctrlKey, metaKey }: MouseEvent): void => {
      const spot = made.camera.spotAt(x, y);
      const point: Point = [Math.round(spot.y), Math.round(spot.x)];
      const car = extending ? undefined : made.traffic.carAt(spot);
      const isFloor = ground.grid.isFloor(point);
      const corner = (extending && latest.current.marks.area?.[0]) || point;
      if (isFloor) cursor.current = point;
      const stranger = extending ? undefined : strangerOn(latest.current.scene, point);
      if (car !== undefined && (ctrlKey || metaKey)) latest.current.onMarks(toggled(latest.current.marks, car));
      else if (stranger !== undefined) latest.current.onMarks({ stranger });
      else latest.current.onMarks(car === undefined && isFloor ? { area: [corner, point] } : { car });
    };
    followGestures(element, made.camera, click, ending.signal);
    keepDrawing(element, made, () => latest.current.scene, ending.signal);
    setRenderer(made);
    return () => ending.abort();
  }, [ground]);

  useLayoutEffect(() => {
    const placement = renderer?.pickedIn(scene.view.fields);
    if (placement) renderer?.camera.reveal([placement.y, placement.x]);
  }, [marks.car, marks.stranger, renderer]);

  const walk = ([rows, cols]: Point, extending: boolean): void => {
    const from = cursor.current;
    const within = (value: number, most: number): number => Math.max(1, Math.min(value, most));
    const point: Point = [within(from[0] + rows, ground.grid.rows), within(from[1] + cols, ground.grid.cols)];
    const car = renderer?.traffic.carAt({ x: point[1], y: point[0] });
    cursor.current = point;
    renderer?.camera.reveal(point);
    onMarks(
      extending
        ? { area: [marks.area?.[0] ?? from, point] }
        : { car, stranger: strangerOn(scene, point), area: [point, point] },
    );
    setSpoken(describeSpot(props, point, car));
  };
  const press = (event: KeyboardEvent): void => {
    const { key } = event;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (key in ARROWS) walk(ARROWS[key], event.shiftKey);
    else if (key in ZOOMS) renderer?.camera.zoomBy(ZOOMS[key]);
    else if (key === "Escape") onMarks({});
    else return;
    event.preventDefault();
  };

  return (
    <section class="card map" aria-label="The lot">
      <div
        ref={surface}
        class={isStale ? "surface stale" : "surface"}
        style={{ "--shape": ground.grid.rows / ground.grid.cols }}
        role="application"
        aria-label={`Map of ${ground.grid.rows} rows and ${ground.grid.cols} columns. ${KEYS_HELP}`}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the map takes keys of its own
        tabIndex={0}
        onKeyDown={press}
      >
        <canvas />
        <canvas />
        <canvas />
      </div>
      <p class="unseen" aria-live="polite">
        {spoken}
      </p>
      <div class="map-foot">
        <Legend view={scene.view} />
        <div class="row">
          <IconButton name="minus" label="Zoom out" onClick={() => renderer?.camera.zoomBy(1 / ZOOM_STEP)} />
          <IconButton name="plus" label="Zoom in" onClick={() => renderer?.camera.zoomBy(ZOOM_STEP)} />
          <IconButton name="fit" label="Show the whole lot" onClick={() => renderer?.camera.fit()} />
        </div>
      </div>
    </section>
  );
}

function keepDrawing(element: HTMLElement, renderer: Renderer, scene: () => Scene, signal: AbortSignal): void {
  const { camera } = renderer;
  const resize = (): void => camera.resize(element.clientWidth, element.clientHeight, devicePixelRatio);
  const sizes = new ResizeObserver(resize);
  const draw = (frameMs: number): void => {
    if (signal.aborted) return;
    requestAnimationFrame(draw);
    if (camera.frame.ratio !== devicePixelRatio) resize();
    renderer.draw(scene(), frameMs);
    // A finger scrolls the page until there is something to pan to.
    element.style.touchAction = camera.isZoomed ? "none" : "pan-y";
  };
  sizes.observe(element);
  signal.addEventListener("abort", () => sizes.disconnect());
  requestAnimationFrame(draw);
}

const strangerOn = ({ view }: Scene, point: Point): string | undefined =>
  view.fields.strangers?.find(({ cells }) => cells?.some((cell) => samePoint(cell, point)))?.id;

function describeSpot({ ground, scene }: LotMapProps, point: Point, id: string | undefined): string {
  const { view } = scene;
  const stranger = strangerOn(scene, point);
  const ofFloor = ground.grid.isFloor(point) ? "free" : "pillar or wall";
  const car = id === undefined ? undefined : view.cars.get(id);
  const gate = ground.gates.find(({ cells }) => cells.some((cell) => samePoint(cell, point)));
  const isAmong = (points: Point[] = []): boolean => points.some((cell) => samePoint(cell, point));
  const facts = [
    car ? `${car.id}, ${describeCar(car)}` : stranger === undefined && ofFloor,
    stranger !== undefined && `${stranger}, no stay`,
    gate && `gate ${gate.id}`,
    isAmong(view.fields.closing) ? "closing" : isAmong(view.fields.closed) && "closed",
  ];
  return `Row ${point[0]}, column ${point[1]}: ${facts.filter(Boolean).join(", ")}`;
}
