import type { ReplayEvent, ReplaySession } from "../../protocol/replay.ts";
import { Store } from "../common/store.ts";
import type { ReplayApi } from "./api.ts";
import type { Player } from "./player.ts";

const ROWS_EACH_WAY = 60;
/** The window moves on once the player is this close to its end. */
const SPARE_ROWS = 15;

interface Window {
  session: number;
  car: string | undefined;
  /** The rows will do while the player is between these events. */
  low: number;
  high: number;
  /** Where the session ended then, if the rows reach that far. */
  end?: number;
}

/** The events around the player's moment, since a session may have millions. */
export class EventWindow extends Store {
  rows: ReplayEvent[] = [];
  hasEarlier = false;
  hasLater = false;
  private readonly api: ReplayApi;
  private readonly player: Player;
  private window?: Window;
  private isLoading = false;

  constructor(api: ReplayApi, player: Player) {
    super();
    this.api = api;
    this.player = player;
    player.subscribe(() => this.follow());
  }

  /** Whether the rows are those of the player's session and car. */
  get isCurrent(): boolean {
    return this.window?.session === this.player.session?.id && this.window?.car === this.player.car;
  }

  private follow(): void {
    const { session, event, isSeeking, problem } = this.player;
    const { low = 0, high = 0, end } = this.window ?? {};
    const fits = this.isCurrent && event >= low && event <= high && (end === undefined || end === session?.lastEvent);
    if (fits || !session || event === 0 || isSeeking || this.isLoading || (problem && this.window)) return;
    this.isLoading = true;
    void this.player.attempt(async () => {
      try {
        await this.load(session, event);
      } finally {
        this.window ??= { session: 0, car: undefined, low: 0, high: 0 };
        this.isLoading = false;
      }
    });
  }

  private async load({ id, firstEvent, lastEvent }: ReplaySession, event: number): Promise<void> {
    const { car } = this.player;
    const isWanted = (): boolean => car === this.player.car && id === this.player.session?.id;
    const read = (from: number, to: number) => this.api.events({ from, to, car, limit: ROWS_EACH_WAY }, isWanted);
    const [before, after] = await Promise.all([
      read(event, firstEvent),
      event < lastEvent ? read(event + 1, lastEvent) : [],
    ]);
    if (!isWanted()) return;
    this.rows = [...before.toReversed(), ...after];
    [this.hasEarlier, this.hasLater] = [before.length === ROWS_EACH_WAY, after.length === ROWS_EACH_WAY];
    this.window = {
      session: id,
      car,
      low: this.hasEarlier ? this.rows[SPARE_ROWS].event : firstEvent,
      high: this.hasLater ? after[ROWS_EACH_WAY - SPARE_ROWS].event : lastEvent,
      end: this.hasLater ? undefined : lastEvent,
    };
    this.announce();
  }
}
