// All that the package exports. Each name here keeps working in every later release.
export { AppClient, type AppOptions } from "./client/app-client.ts";
export type { ConnectionOptions } from "./client/link.ts";
export { OperatorClient, type OperatorOptions } from "./client/operator-client.ts";
export { type PathDriver, VehicleClient, type VehicleOptions } from "./client/vehicle-client.ts";
export type { Cells, Point } from "./lot/grid.ts";
export type { LotDocument } from "./lot/lot-schema.ts";
export { plan } from "./planner/public.ts";
export type { Plan, PlanOptions } from "./planner/retrieval.ts";
export type { DriveCommand, PlainCommand as Command } from "./protocol/command.ts";
export type { VehiclePose } from "./protocol/from-client.ts";
export type { ErrorCode, Status } from "./protocol/from-daemon.ts";
export { Refusal } from "./protocol/refusal.ts";
export type { CarView, LotView, ViewChange } from "./protocol/view.ts";
