// Entries on one sheet and exits on another are one log of gate events.
import { quoted } from "../cells/cell-text.ts";
import { meaningOf, type Side } from "../words/vocabulary.ts";
import { checkLimit } from "./limits.ts";
import { cellOf, type Row, type Table } from "./table.ts";

/** The two in one table, with a last column for the direction. Undefined unless their names say which is which. */
export function entriesWithExits(path: string, tables: Table[]): Table | undefined {
  const named = (side: Side): Table[] =>
    tables.filter(({ name = "", header, isHidden }) => header && !isHidden && meaningOf(name).side === side);
  const [entries, exits] = [named("arrival"), named("departure")];
  if (entries.length !== 1 || exits.length !== 1) return undefined;
  const parts = [entries[0], exits[0]];
  const names = [...new Set(parts.flatMap(namesOf))];
  checkLimit(path, "cells", (entries[0].rows.length + exits[0].rows.length) * names.length);
  const rows = parts.flatMap((part): Row[] => {
    const places = names.map((name) => namesOf(part).indexOf(name));
    const direction = part === entries[0] ? "entry" : "exit";
    return part.rows.map(({ line, cells }) => ({ line, cells: [...places.map((at) => cells[at] ?? ""), direction] }));
  });
  const [first, second] = parts.map(({ name = "" }) => quoted(name));
  const notes = [`Entries: ${first}. Exits: ${second}. They are read as one table, and each keeps its own lines.`];
  return { ...entries[0], place: path, header: { line: 0, cells: [...names, "direction"] }, rows, notes };
}

const namesOf = ({ header }: Table): string[] => header?.cells.map((_, column) => cellOf(header, column)) ?? [];
