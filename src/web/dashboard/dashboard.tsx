import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { ConnectionBanner, Header, Placeholder } from "../common/header.tsx";
import { Icon, IconButton } from "../common/icons.tsx";
import { useStore, useTicks } from "../common/store.ts";
import { TokenForm } from "../common/token.tsx";
import { LotMap } from "../map/lot-map.tsx";
import type { Ground, Marks } from "../map/scene.ts";
import { Alarms } from "./alarms.tsx";
import { CarFinder } from "./car-finder.tsx";
import { CarPanel } from "./car-panel.tsx";
import { CellPanel } from "./cell-panel.tsx";
import { DemoPanel } from "./demo-panel.tsx";
import { Figures } from "./figures.tsx";
import type { LiveLot } from "./live-lot.ts";
import { Queue } from "./queue.tsx";

const COUNTDOWN_MS = 500;
/** Columns to a row: a wider lot needs the room that a second column of cards would take. */
const WIDE_LOT = 1.25;

export function Dashboard({ lot }: { lot: LiveLot }): VNode {
  useStore(lot);
  const { ground, locked, connection, notice } = lot;
  return (
    <>
      <Header lotName={ground?.name} page="live">
        {ground && !locked && <StopButton lot={lot} />}
      </Header>
      <ConnectionBanner connection={connection} />
      {locked && <TokenForm wasWrong={locked.wasWrong} onToken={(token) => lot.signIn(token)} />}
      {!locked && (ground ? <Workspace lot={lot} ground={ground} /> : <Placeholder>Connecting…</Placeholder>)}
      <div class="notices" role="status">
        {notice && (
          <p class={notice.isProblem ? "notice refusal" : "notice"}>
            <Icon name={notice.isProblem ? "warning" : "check"} />
            <span>{notice.text}</span>
            <IconButton name="close" label="Dismiss" onClick={() => lot.tell(undefined)} />
          </p>
        )}
      </div>
    </>
  );
}

function Workspace({ lot, ground }: { lot: LiveLot; ground: Ground }): VNode {
  useTicks(COUNTDOWN_MS);
  const [marks, setMarks] = useState<Marks>({});
  const isConnected = lot.connection === "connected";
  const picking = { lot, picked: marks.car, onPick: (car: string) => setMarks({ car }) };
  return (
    <main class={ground.grid.cols > WIDE_LOT * ground.grid.rows ? "workspace" : "workspace roomy"}>
      <LotMap ground={ground} scene={lot} marks={marks} isStale={!isConnected} onMarks={setMarks} />
      {/* Disabled with no connection: an action would wait for it, and might by then be the wrong one. */}
      <div class="side">
        <fieldset class="column" disabled={!isConnected}>
          <Alarms {...picking} />
          {marks.car !== undefined && (
            <CarPanel key={marks.car} lot={lot} id={marks.car} onClose={() => setMarks({})} />
          )}
          {marks.area && <CellPanel lot={lot} ground={ground} area={marks.area} onMarks={setMarks} />}
          <Queue {...picking} />
        </fieldset>
        <fieldset class="column overview" disabled={!isConnected}>
          <Figures lot={lot} slots={ground.slots.length} />
          {lot.demo && <DemoPanel lot={lot} demo={lot.demo} />}
          <CarFinder {...picking} />
        </fieldset>
      </div>
    </main>
  );
}

/** Two buttons side by side, so that a double click on Stop cannot resume. A stop may wait for the connection. */
function StopButton({ lot }: { lot: LiveLot }): VNode {
  const [isSending, setSending] = useState(false);
  const isStopped = lot.view.fields.mode === "stopped";
  const stop = async (): Promise<void> => {
    setSending(true);
    await lot.act((client) => client.stop());
    setSending(false);
  };
  return (
    <div class="row">
      {isStopped && (
        <button
          type="button"
          class="resume"
          disabled={lot.connection !== "connected"}
          onClick={() => lot.act((client) => client.resume())}
        >
          Resume
        </button>
      )}
      <button type="button" class={isStopped ? "stop stopped" : "stop"} onClick={stop}>
        <Icon name="stop" />
        {isStopped ? "Stopped" : isSending ? "Stopping…" : "Stop all"}
      </button>
    </div>
  );
}
