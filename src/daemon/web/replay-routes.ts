import type { ServerResponse } from "node:http";
import { IN_MEMORY } from "../../journal/journal.ts";
import { InputError } from "../../lot/input-error.ts";
import type { Lot } from "../../lot/lot.ts";
import { MAX_PAGE_EVENTS, type ReplayLot } from "../../protocol/replay.ts";
import { startThreads } from "../../search/threads.ts";
import { groundPlanOf } from "../floor-plan.ts";
import { type Route, respond } from "../http-server.ts";
import { sameSecret } from "../secrets.ts";
import type { Answer, Question } from "./replay-worker.ts";

const PREFIX = "/api/replay/";
const JSON_TYPE = "application/json; charset=utf-8";
const MOST_WAITING_QUESTIONS = 64;
const USUAL_PAGE_EVENTS = 100;

export interface ReplayOptions {
  /** The journal's path. */
  db: string;
  lot: Lot;
  /** The operator's, where one is set. */
  token: string | undefined;
  live: boolean;
}

const refuse = (response: ServerResponse, status: number, message: string): true =>
  respond(response, status, JSON.stringify({ message }), JSON_TYPE);

/** Serves a journal's past. Its thread starts with the first question. */
export class ReplayRoutes {
  private readonly options: ReplayOptions;
  private pool?: ReturnType<typeof startThreads<{ db: string; question: Question }, Answer>>;
  private isStopped = false;

  constructor(options: ReplayOptions) {
    this.options = options;
  }

  readonly route: Route = async ({ pathname, searchParams }, { headers }, response) => {
    if (!pathname.startsWith(PREFIX)) return false;
    if (!this.admits(headers.authorization)) {
      response.setHeader("www-authenticate", "Bearer");
      return refuse(response, 401, "The operator token is missing or wrong");
    }
    if (this.options.db === IN_MEMORY) return refuse(response, 404, "This daemon keeps no journal file");
    const name = pathname.slice(PREFIX.length);
    if (name === "lot") return respond(response, 200, JSON.stringify(this.describeLot()), JSON_TYPE);
    try {
      const question = questionOf(name, searchParams);
      return question ? await this.answer(question, response) : refuse(response, 404, "There is no such route");
    } catch (error) {
      if (error instanceof InputError) return refuse(response, 400, error.message);
      throw error;
    }
  };

  /** Lets the question in hand finish: a thread that is cut off inside SQLite can take the process with it. */
  async stop(): Promise<void> {
    this.isStopped = true;
    await this.pool?.close();
  }

  private admits(authorization = ""): boolean {
    const { token } = this.options;
    // Node reads a header's bytes as Latin-1, and a token may hold any letter.
    const given = /^Bearer +(.*)$/i.exec(Buffer.from(authorization, "latin1").toString())?.[1] ?? "";
    return !token || sameSecret(token, given);
  }

  private describeLot(): ReplayLot {
    const { lot, live } = this.options;
    return { ...groundPlanOf(lot), live };
  }

  private async answer(question: Question, response: ServerResponse): Promise<true> {
    if (this.isStopped || (this.pool?.queueSize ?? 0) >= MOST_WAITING_QUESTIONS) {
      return refuse(response, 503, "The journal is busy; ask again");
    }
    if (!this.pool) {
      this.pool = startThreads(new URL("./replay-worker", import.meta.url), 1);
      // A thread that dies is replaced, and the question that it had fails by itself.
      this.pool.on("error", () => {});
    }
    const { status, body } = await this.pool.run({ db: this.options.db, question });
    return respond(response, status, body, JSON_TYPE);
  }
}

function questionOf(name: string, query: URLSearchParams): Question | undefined {
  const whole = (field: string, most = Number.MAX_SAFE_INTEGER): number => {
    const text = query.get(field) ?? "";
    if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= most) return Number(text);
    throw new InputError(`${field}: must be a whole number from 1 to ${most}`);
  };
  const range = () => ({ from: whole("from"), to: whole("to") });
  if (name === "sessions" || name === "opening") return { kind: name };
  if (name === "incidents" || name === "poses") return { kind: name, ...range() };
  if (name === "moment") return { kind: name, ...range(), at: whole("at") };
  if (name === "cars") return { kind: name, ...range(), name: query.get("name") ?? "" };
  if (name === "state") return { kind: "state", event: whole("event") };
  if (name !== "events") return undefined;
  const limit = query.has("limit") ? whole("limit", MAX_PAGE_EVENTS) : USUAL_PAGE_EVENTS;
  return { kind: "events", ...range(), limit, car: query.get("car") || undefined };
}
