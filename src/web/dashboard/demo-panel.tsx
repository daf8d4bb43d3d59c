import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { encode } from "uqr";
import type { DemoState } from "../../protocol/from-daemon.ts";
import { Icon } from "../common/icons.tsx";
import type { LiveLot } from "./live-lot.ts";

const TRAFFICS: Record<number, string> = { 0: "None", 0.5: "Light", 1.5: "Steady", 4: "Rush" };
const SPEEDS = [1, 2, 5, 20];
const PIXELS_PER_SQUARE = 3;
const LOOPBACK = /^(localhost|127\.[\d.]+|\[::1\])$/;

export function DemoPanel({ lot, demo: { traffic, speed, sample } }: { lot: LiveLot; demo: DemoState }): VNode {
  return (
    <section class="card stack" aria-label="Demo">
      <div class="row spread">
        <h2>Demo</h2>
        <button type="button" onClick={() => lot.act((client) => client.steerDemo({ addCar: true }))}>
          <Icon name="plus" />
          Add a car
        </button>
      </div>
      <Choice
        name="Traffic"
        values={Object.keys(TRAFFICS).map(Number)}
        chosen={traffic}
        wordFor={(value) => TRAFFICS[value] ?? `${value}/min`}
        onChoose={(value) => lot.act((client) => client.steerDemo({ traffic: value }))}
      />
      <Choice
        name="Speed"
        values={SPEEDS}
        chosen={speed}
        wordFor={(value) => `${value}×`}
        onChoose={(value) => lot.act((client) => client.steerDemo({ speed: value }))}
      />
      {sample && <Invitation {...sample} />}
    </section>
  );
}

interface ChoiceProps {
  name: string;
  values: number[];
  chosen: number;
  wordFor(value: number): string;
  onChoose(value: number): void;
}

function Choice({ name, values, chosen, wordFor, onChoose }: ChoiceProps): VNode {
  return (
    <div class="row">
      <span class="muted choice-name">{name}</span>
      <fieldset class="choice" aria-label={name}>
        {[...new Set([...values, chosen])]
          .sort((a, b) => a - b)
          .map((value) => (
            <button key={value} type="button" aria-pressed={value === chosen} onClick={() => onChoose(value)}>
              {wordFor(value)}
            </button>
          ))}
      </fieldset>
    </div>
  );
}

function Invitation({ car, ticket }: { car: string; ticket: string }): VNode {
  const address = `${location.origin}/t/${ticket}`;
  const { size, path } = useMemo(() => {
    const { data, size } = encode(address, { border: 3 });
    const squares = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : "")));
    return { size, path: squares.join("") };
  }, [address]);
  return (
    <div class="row invitation">
      <svg
        class="qr"
        width={PIXELS_PER_SQUARE * size}
        height={PIXELS_PER_SQUARE * size}
        viewBox={`0 0 ${size} ${size}`}
        role="img"
        aria-label={`QR code of the ticket for ${car}`}
      >
        <path d={path} />
      </svg>
      <div>
        <strong>Be the owner of {car}</strong>
        <p>
          <a href={address} target="_blank" rel="noreferrer">
            Open its phone page
          </a>
        </p>
        <p class="muted small">
          {LOOPBACK.test(location.hostname)
            ? "To scan the code with a phone, serve the demo on your network."
            : "Or scan the code with a phone."}
        </p>
      </div>
    </div>
  );
}
