import type { DaemonMessage } from "../protocol/from-daemon.ts";
import type { Reading } from "../protocol/read.ts";

/** One client's connection, real or simulated. */
export interface Peer {
  /** Guessing tickets is limited by this. */
  readonly address: string;
  send(message: DaemonMessage): void;
  onWelcome?(): void;
  /** Hears each frame of this client before the daemon acts on it. */
  onFrame?(reading: Reading): void;
  /** With a WebSocket close code. */
  close(code: number, reason: string): void;
}

export const GOING_AWAY = 1001;
export const POLICY_VIOLATION = 1008;
export const TRY_AGAIN_LATER = 1013;
