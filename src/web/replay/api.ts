import type {
  FoundCar,
  IncidentPage,
  ReplayEvent,
  ReplayLot,
  ReplayPage,
  ReplaySession,
  ReplayState,
  TrackPoint,
} from "../../protocol/replay.ts";
import { addressOf } from "../common/addresses.ts";
import type { Connection } from "../common/header.tsx";
import { Store } from "../common/store.ts";

const RETRY_MS = 1_000;
const TIMEOUT_MS = 30_000;
/** What a busy server, or a proxy in front of a stopped one, answers. */
const PASSING_STATUSES = [502, 503, 504];

export interface EventSearch {
  from: number;
  to: number;
  limit: number;
  car?: string;
}

/** The replay routes. A question waits out a lost connection or a missing token, and only fails for other causes. */
export class ReplayApi extends Store {
  connection: Connection = "connecting";
  /** Set while the server wants a token. */
  locked?: { wasWrong: boolean };
  private token: string | undefined;
  private waiting: (() => void)[] = [];

  constructor(token: string | undefined) {
    super();
    this.token = token;
  }

  signIn(token: string): void {
    this.token = token;
    for (const wake of this.waiting.splice(0)) wake();
  }

  lot(): Promise<ReplayLot> {
    return this.get("lot");
  }

  async sessions(): Promise<ReplaySession[]> {
    return (await this.get<{ sessions: ReplaySession[] }>("sessions")).sessions;
  }

  state(event: number): Promise<ReplayState> {
    return this.get(`state?event=${event}`);
  }

  async opening(): Promise<number> {
    return (await this.get<{ event: number }>("opening")).event;
  }

  incidents(from: number, to: number): Promise<IncidentPage> {
    return this.get(`incidents?from=${from}&to=${to}`);
  }

  async poses(from: number, to: number): Promise<TrackPoint[]> {
    return (await this.get<{ poses: TrackPoint[] }>(`poses?from=${from}&to=${to}`)).poses;
  }

  async moment(from: number, to: number, at: number): Promise<number | null> {
    return (await this.get<{ event: number | null }>(`moment?from=${from}&to=${to}&at=${at}`)).event;
  }

  async cars({ firstEvent, lastEvent }: ReplaySession, name: string): Promise<FoundCar[]> {
    const query = new URLSearchParams({ from: `${firstEvent}`, to: `${lastEvent}`, name });
    return (await this.get<{ cars: FoundCar[] }>(`cars?${query}`)).cars;
  }

  /** Fewer than `limit` only when there are no more, or when `isWanted` has turned false. */
  async events({ from, to, limit, car = "" }: EventSearch, isWanted = () => true): Promise<ReplayEvent[]> {
    const events: ReplayEvent[] = [];
    for (let next: number | null = from; next !== null && events.length < limit && isWanted(); ) {
      const query = new URLSearchParams({ from: `${next}`, to: `${to}`, limit: `${limit - events.length}`, car });
      const page: ReplayPage = await this.get(`events?${query}`);
      events.push(...page.events);
      next = page.next;
    }
    return events;
  }

  private async get<Answer>(path: string): Promise<Answer> {
    for (;;) {
      const { token } = this;
      const answer = await this.fetch(path);
      if (answer?.status === 200) {
        this.note("connected", undefined);
        return JSON.parse(answer.text);
      }
      if (answer?.status === 401) {
        if (token !== this.token) continue;
        this.note("connected", { wasWrong: token !== undefined });
        await new Promise<void>((wake) => this.waiting.push(wake));
      } else if (!answer || PASSING_STATUSES.includes(answer.status)) {
        this.note("lost", this.locked);
        await new Promise((wake) => setTimeout(wake, RETRY_MS));
      } else throw new Error(answer.text.startsWith("{") ? JSON.parse(answer.text).message : answer.text);
    }
  }

  private async fetch(path: string): Promise<{ status: number; text: string } | undefined> {
    // A header takes bytes, and a token may hold any letter.
    const bytes = String.fromCharCode(...new TextEncoder().encode(this.token));
    const headers = this.token ? { authorization: `Bearer ${bytes}` } : undefined;
    try {
      const response = await fetch(addressOf(`api/replay/${path}`), {
        headers,
        signal: AbortSignal.timeout(TIMEOUT_MS),
      });
      return { status: response.status, text: await response.text() };
    } catch {
      return undefined;
    }
  }

  private note(connection: Connection, locked: ReplayApi["locked"]): void {
    if (connection === this.connection && locked === this.locked) return;
    [this.connection, this.locked] = [connection, locked];
    this.announce();
  }
}
