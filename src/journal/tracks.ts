// The tracks of the cars, as the table `poses` holds them. Nothing is decided from these: they only serve the replay.
import type { Database } from "better-sqlite3";

/** A pose of a car's rear axle, and its time. */
export interface TrackPoint {
  id: string;
  at: number;
  x: number;
  y: number;
  heading: number;
}

/** By car: milliseconds, x and y in centimetres, and milliradians, for each pose. Each is the change from the one before. */
type StoredTracks = [car: string, ...changes: number[]][];
type Units = [ms: number, x: number, y: number, heading: number];

/** An hour of driving. */
const MOST_ROWS = 3600;
/** A car that moves has a pose in one of these. */
const ROWS_BEFORE = 3;

/** A journal of format 1 or 2 has no such table. */
export const hasTracks = (db: Database): boolean =>
  db.prepare("SELECT 1 FROM sqlite_schema WHERE name = 'poses'").get() !== undefined;

/** `since` is the time that each car's first pose counts from. */
export function encodeTracks(points: readonly TrackPoint[], since: number): string {
  const tracks = new Map<string, { last: Units; changes: number[] }>();
  for (const { id, at, x, y, heading } of points) {
    const units: Units = [at - since, Math.round(100 * x), Math.round(100 * y), Math.round(1000 * heading)];
    const { last, changes } = tracks.get(id) ?? { last: [0, 0, 0, 0], changes: [] as number[] };
    changes.push(...units.map((value, index) => value - last[index]));
    tracks.set(id, { last: units, changes });
  }
  return JSON.stringify([...tracks].map(([id, { changes }]) => [id, ...changes]));
}

function decodeTracks({ at, tracks }: { at: number; tracks: string }): TrackPoint[] {
  return (JSON.parse(tracks) as StoredTracks).flatMap(([id, ...changes]) => {
    const points: TrackPoint[] = [];
    let units = [at, 0, 0, 0];
    for (let start = 0; start < changes.length; start += units.length) {
      units = units.map((value, index) => value + changes[start + index]);
      points.push({ id, at: units[0], x: units[1] / 100, y: units[2] / 100, heading: units[3] / 1000 });
    }
    return points;
  });
}

function pointsOf(db: Database, sql: string, ...events: number[]): TrackPoint[][] {
  const rows = hasTracks(db) ? db.prepare(sql).all(events) : [];
  return (rows as { at: number; tracks: string }[]).map(decodeTracks);
}

/** What was recorded from event `from` on, until the event after `to`. Each car's points are in order. */
export function tracksBetween(db: Database, from: number, to: number): TrackPoint[] {
  const sql = `SELECT at, tracks FROM poses WHERE event BETWEEN ? AND ? ORDER BY event, id LIMIT ${MOST_ROWS}`;
  return pointsOf(db, sql, from, to).flat();
}

/** From shortly before this event until the next. */
export function tracksAround(db: Database, event: number): TrackPoint[] {
  const sql = `SELECT at, tracks FROM poses WHERE event < ? ORDER BY event DESC, id DESC LIMIT ${ROWS_BEFORE}`;
  return [...pointsOf(db, sql, event).reverse().flat(), ...tracksBetween(db, event, event)];
}
