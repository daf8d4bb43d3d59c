// Three canvases, so that a frame costs only what moves: the ground, the cars that stand still, and the rest.
import type { Point } from "../../lot/grid.ts";
import type { LotFields } from "../../protocol/view.ts";
import { Camera, type Frame } from "./camera.ts";
import { CarPen } from "./car-pen.ts";
import { metresAt, openDrives, spotsOfDrives } from "./drives.ts";
import { marginFor } from "./gate-tags.ts";
import { heldBy, moveUnderWay, type Placement, spotsAhead, spotsOfMove, standing } from "./motion.ts";
import { stretchFor } from "./paint-car.ts";
import { paintGround } from "./paint-ground.ts";
import {
  paintAlarmed,
  paintBeacon,
  paintClosed,
  paintClosing,
  paintCutOff,
  paintHeld,
  paintLaterRoute,
  paintPickedArea,
  paintPickedCars,
  paintRoute,
} from "./paint-marks.ts";
import { currentPalette, type Palette } from "./palette.ts";
import type { Ground, Hints, Marks, Scene } from "./scene.ts";
import { type Moving, type Standing, Traffic } from "./traffic.ts";

/** Beside the route of the picked car, or else of the next one. More would be a tangle. */
const LATER_ROUTES = 5;
/** In CSS pixels to a cell: below this, called cars get a ring. */
const BEACON_PIXELS = 20;
const GHOST_PRESENCE = 0.6;

const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

interface Setting {
  frame: Frame;
  palette: Palette;
  stillCars: CarPen;
  movingCars: CarPen;
}

export class Renderer {
  readonly camera: Camera;
  readonly traffic: Traffic;
  marks: Marks = {};
  hints: Hints = {};
  private readonly ground: Ground;
  private readonly pens: CanvasRenderingContext2D[];
  private setting?: Setting;
  private drawn = new Map<string, Standing>();
  private drawnMarks?: Marks;
  private drawnHints?: Hints;
  private drawnClosing?: Point[];
  private drawnClosed?: Point[];

  /** The canvases go from the bottom up. */
  constructor(canvases: HTMLCanvasElement[], ground: Ground) {
    this.ground = ground;
    this.pens = canvases.map((canvas) => canvas.getContext("2d") as CanvasRenderingContext2D);
    this.camera = new Camera(ground.grid, marginFor(ground));
    this.traffic = new Traffic(ground);
  }

  draw(scene: Scene, frameMs: number): void {
    const [{ frame }, palette, { closed, closing }] = [this.camera, currentPalette(), scene.view.fields];
    if (frame.width === 0 || frame.height === 0) return;
    const isNew = frame !== this.setting?.frame || palette !== this.setting.palette;
    const setting = isNew ? this.startOver(frame, palette) : (this.setting as Setting);
    if (isNew || closed !== this.drawnClosed || closing !== this.drawnClosing) {
      const unsafe = new Set(closing?.map(String));
      paintGround(this.pens[0], frame, palette, this.ground);
      paintClosed(
        this.pens[0],
        frame,
        palette,
        closed.filter((point) => !unsafe.has(String(point))),
      );
      paintClosing(this.pens[0], frame, palette, closing ?? []);
      [this.drawnClosed, this.drawnClosing] = [closed, closing];
    }
    if (this.traffic.advance(scene, frameMs, !reducedMotion.matches) || isNew) this.drawStanding(setting.stillCars);
    if (!isNew && !this.traffic.hasMoved && this.marks === this.drawnMarks && this.hints === this.drawnHints) return;
    this.drawMoving(setting, scene.view.fields);
    this.drawMarks(setting, scene.view.fields);
  }

  /** Where the picked car or stranger is drawn. */
  pickedIn({ strangers }: LotFields): Placement | undefined {
    const { car, stranger } = this.marks;
    const cells = strangers?.find(({ id }) => id === stranger)?.cells;
    if (cells) return standing(cells);
    return car === undefined ? undefined : this.traffic.placementOf(car);
  }

  private startOver(frame: Frame, palette: Palette): Setting {
    for (const pen of this.pens) {
      const { canvas } = pen;
      // Stretched to fill its box, it would be off by part of a pixel, and blur.
      canvas.style.width = `${frame.width / frame.ratio}px`;
      canvas.style.height = `${frame.height / frame.ratio}px`;
      if (canvas.width === frame.width && canvas.height === frame.height)
        pen.clearRect(0, 0, frame.width, frame.height);
      else [canvas.width, canvas.height] = [frame.width, frame.height];
    }
    const [stillCars, movingCars] = this.pens
      .slice(1)
      .map((pen) => new CarPen(pen, frame, palette, stretchFor(this.ground.physics)));
    this.drawn = new Map();
    this.setting = { frame, palette, stillCars, movingCars };
    return this.setting;
  }

  private drawStanding(pen: CarPen): void {
    const cars = this.traffic.standing;
    const same = (a: Standing, b?: Standing): boolean => a.look === b?.look && a.cells === b.cells;
    for (const [id, car] of this.drawn) if (!same(car, cars.get(id))) pen.erase(car.cells);
    for (const [id, car] of cars) if (!same(car, this.drawn.get(id))) pen.drawStanding(id, car.look, car.cells);
    this.drawn = cars;
  }

  private drawMoving({ frame, palette, movingCars }: Setting, fields: LotFields): void {
    const [pen, { marks }] = [this.pens[2], this];
    const moving = [...this.traffic.moving.values()];
    const { strangers = [], moving: stillMoving = [], unknown = [] } = fields;
    const isSmall = frame.cell < BEACON_PIXELS * frame.ratio;
    const standsOut = ({ look }: Moving): boolean => !["parked", "arriving", "blocker"].includes(look);
    pen.clearRect(0, 0, frame.width, frame.height);
    const held = [
      ...moving.flatMap(({ car }) => heldBy(this.ground.grid, car)),
      ...strangers.flatMap(({ held }) => held),
    ];
    paintHeld(pen, frame, palette, held);
    const ringed = new Set([...stillMoving, ...unknown, ...(this.hints.alarmed ?? [])]);
    if (isSmall) for (const placement of this.placementsOf(ringed)) paintBeacon(pen, frame, palette.closed, placement);
    else paintAlarmed(pen, frame, palette, this.placementsOf(ringed));
    const routed = moving.filter(({ car }) => car.route.length > 0);
    const rank = ({ car }: Moving): number => (car.id === marks.car ? 0 : (car.readyAt ?? Number.MAX_SAFE_INTEGER));
    const [first, ...later] = routed.sort((a, b) => rank(a) - rank(b));
    for (const each of later.slice(0, LATER_ROUTES)) paintLaterRoute(pen, frame, palette, this.routeOf(each));
    if (first) paintRoute(pen, frame, palette, this.routeOf(first));
    for (const each of moving) if (!standsOut(each)) movingCars.drawMoving(each.car.id, each.look, each.placement);
    for (const { car, look, placement } of moving.filter(standsOut)) {
      if (isSmall) paintBeacon(pen, frame, palette.cars[look].body, placement);
      movingCars.drawMoving(car.id, look, placement);
    }
    for (const { id, cells } of strangers) {
      if (cells && isSmall) paintBeacon(pen, frame, palette.cars.stranger.body, standing(cells));
      if (cells) movingCars.drawMoving(id, "stranger", standing(cells));
    }
  }

  private drawMarks({ frame, palette, movingCars }: Setting, fields: LotFields): void {
    const [pen, { marks, hints }] = [this.pens[2], this];
    paintCutOff(pen, frame, palette, this.placementsOf(new Set([...fields.cutOff, ...(hints.threatened ?? [])])));
    const picked = this.pickedIn(fields);
    const ghost = hints.ghost && { ...standing(hints.ghost), presence: GHOST_PRESENCE };
    if (ghost) movingCars.drawMoving(marks.car ?? marks.stranger ?? "", "arriving", ghost);
    if (picked && frame.cell < BEACON_PIXELS * frame.ratio) paintBeacon(pen, frame, palette.marker, picked);
    else paintPickedCars(pen, frame, palette, picked ? [picked] : this.placementsOf(marks.cars ?? []));
    if (marks.area) paintPickedArea(pen, frame, palette, marks.area);
    [this.drawnMarks, this.drawnHints] = [marks, hints];
  }

  private placementsOf(cars: Iterable<string>): Placement[] {
    return [...cars].flatMap((car) => this.traffic.placementOf(car) ?? []);
  }

  private routeOf({ car, share, double, placement, isReported }: Moving): Placement[] {
    const { grid, physics } = this.ground;
    const move = moveUnderWay(grid, car);
    const drives = openDrives(car);
    const metres = physics && isReported && drives[0] ? metresAt(physics, drives[0], placement) : double?.metres;
    return [
      ...(move ? spotsOfMove(grid, move, share) : []),
      ...(physics ? spotsOfDrives(physics, drives, metres ?? 0) : []),
      ...spotsAhead(grid, car),
    ];
  }
}
