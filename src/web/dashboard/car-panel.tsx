import type { VNode } from "preact";
import { type Cells, describeCells, type Point } from "../../lot/grid.ts";
import { type CarView, isOutOfAction } from "../../protocol/view.ts";
import { describeCar } from "../common/car-words.ts";
import { formatClock, formatSeconds } from "../common/format.ts";
import { nearestCells } from "../map/reported.ts";
import { samePoint } from "../map/scene.ts";
import { Credentials } from "./credentials.tsx";
import { OwnerActions } from "./owner-actions.tsx";
import { Fold, foldFor, Panel } from "./panel.tsx";
import type { Picking } from "./picking.ts";
import { PlaceForm } from "./place-form.tsx";
import { etaOf, waitsFor } from "./queue.tsx";
import { StrikeOff } from "./strike-off.tsx";

export function CarPanel({ picking, id }: { picking: Picking; id: string }): VNode {
  const car = picking.lot.view.cars.get(id);
  return (
    <Panel label="Selected car" title={id} onClose={() => picking.onSelect({})}>
      {car ? <Details picking={picking} car={car} /> : <p class="muted">This car has left.</p>}
    </Panel>
  );
}

/** For a car that is off its path: the cells nearest to its pose, if it could be put there. */
function freeCellsUnder({ lot: { ground, view } }: Picking, { id, offPathPose }: CarView): Cells | undefined {
  if (!ground?.physics || !offPathPose) return undefined;
  const cells = nearestCells(ground.physics, offPathPose);
  const taken = [...view.cars.values()].flatMap((other) => (other.id !== id && other.cells) || []);
  const isFree = (point: Point): boolean => ground.grid.isFloor(point) && !taken.some((each) => samePoint(each, point));
  return cells.every(isFree) ? cells : undefined;
}

function Details({ picking, car }: { picking: Picking; car: CarView }): VNode {
  const { lot } = picking;
  const { id, state, missedAt } = car;
  const { cutOff, checking } = lot.view.fields;
  const believed =
    freeCellsUnder(picking, car) ??
    car.reported ??
    car.cells ??
    (car.command?.action === "enter" ? car.command.to : null);
  const place = async (cells: Cells): Promise<void> => {
    const isDone = await lot.act(
      (client) => client.place(id, cells),
      () => `${id} now stands on ${describeCells(cells)}`,
    );
    if (isDone) picking.onSelect({ car: id });
  };
  const facts = [
    ["Status", describeCar(car)],
    ["Fault", car.fault],
    ["Way out", cutOff.includes(id) ? "Cut off" : checking?.includes(id) && "Checking…"],
    ["Ready in", state === "ready" ? undefined : etaOf(lot, car)],
    ["Now", waitsFor(car)],
    ["Missed", missedAt && `Nobody came by ${formatClock(missedAt)}`],
    ["Gate", car.gate],
    ["Position", car.cells ? describeCells(car.cells) : car.unconfirmed ? "Unknown" : "Outside"],
    ["Here for", formatSeconds((lot.now() - car.arrivedAt) / 1000)],
  ];
  return (
    <>
      <dl class="facts">
        {facts
          .filter(([, value]) => value)
          .map(([name, value]) => (
            <div key={name}>
              <dt>{name}</dt>
              <dd>{value}</dd>
            </div>
          ))}
      </dl>
      <OwnerActions
        lot={lot}
        cars={[car]}
        isSecondary={isOutOfAction(car) || cutOff.includes(id) || Boolean(picking.selection.remedy)}
      />
      <Fold summary="Correct its position" {...foldFor(picking, "place")}>
        <PlaceForm
          picking={picking}
          cells={believed}
          trialOf={(cells) => ({ type: "place", car: id, cells })}
          onPlace={place}
        />
      </Fold>
      <Credentials picking={picking} car={car} />
      <Fold summary="Strike it off" {...foldFor(picking, "strike")}>
        <StrikeOff picking={picking} cars={[car]} />
      </Fold>
    </>
  );
}
