// Times the frames of a page in a real browser. The page's side is text, because this file is compiled for Node.
import type { Page } from "playwright-core";
import { percentile } from "./statistics.ts";

export interface FrameTimes {
  /** CPU time of the page's main thread, for each frame: script, layout and painting the canvases. */
  cpuMs: number;
  /** From one frame to the next. At 60 Hz the least is 16.7. */
  medianGapMs: number;
  p95GapMs: number;
}

/** `eachFrame` is script to run in the page before each frame; it may read `frame`, which counts from 0. */
export async function timeFrames(page: Page, frames: number, eachFrame = ""): Promise<FrameTimes> {
  const tools = await page.context().newCDPSession(page);
  await tools.send("Performance.enable", { timeDomain: "threadTicks" });
  const busySeconds = async (): Promise<number> =>
    (await tools.send("Performance.getMetrics")).metrics.find(({ name }) => name === "TaskDuration")?.value ??
    Number.NaN;
  const before = await busySeconds();
  const times: number[] = await page.evaluate(`(async () => {
    const times = [];
    for (let frame = 0; frame <= ${frames}; frame++) {
      times.push(await new Promise(requestAnimationFrame));
      ${eachFrame}
    }
    return times;
  })()`);
  const cpuMs = (1000 * ((await busySeconds()) - before)) / frames;
  await tools.detach();
  const gaps = times.slice(1).map((time, index) => time - times[index]);
  return { cpuMs, medianGapMs: percentile(gaps, 0.5), p95GapMs: percentile(gaps, 0.95) };
}

export const ZOOMING = `document.querySelector("[role=application]").dispatchEvent(
  new WheelEvent("wheel", { deltaY: frame % 40 < 20 ? -20 : 20, clientX: 450, clientY: 400, cancelable: true }));`;

/** The baseline: one canvas that is cleared for each frame, and gets an outlined body and a windscreen for each car. */
export async function timePlainCanvas(page: Page, frames: number, cars: number): Promise<FrameTimes> {
  await page.setContent('<canvas width="950" height="680"></canvas>');
  const drawing = `const pen = document.querySelector("canvas").getContext("2d");
    pen.clearRect(0, 0, 950, 680);
    for (let car = 0; car < ${cars}; car++) {
      const [x, y] = [11 * (car % 81), 22 * Math.floor(car / 81) + (frame % 11)];
      pen.beginPath();
      pen.roundRect(x, y, 8, 19, 3);
      pen.fillStyle = "white";
      pen.fill();
      pen.stroke();
      pen.fillStyle = "black";
      pen.fillRect(x + 1, y + 5, 6, 3);
    }`;
  return timeFrames(page, frames, drawing);
}
