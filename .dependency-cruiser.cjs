const core = ["lot", "search", "vehicle", "planner", "designer", "protocol", "controller", "journal"];

/** For each folder of src/, the other folders that it may import. */
const allowed = {
  lot: [],
  search: ["lot"],
  vehicle: ["lot", "search"],
  planner: ["lot", "search", "vehicle"],
  designer: ["lot", "search", "vehicle", "planner"],
  site: ["lot", "search"],
  protocol: ["lot"],
  controller: ["lot", "vehicle", "protocol"],
  journal: ["controller"],
  daemon: core,
  client: ["lot", "vehicle", "protocol"],
  simulation: [...core, "site", "daemon", "client"],
  web: ["lot", "vehicle", "protocol", "client"],
  cli: [...core, "site", "daemon", "client", "simulation"],
};

module.exports = {
  forbidden: [
    ...Object.entries(allowed).map(([folder, others]) => ({
      name: `imports-of-${folder}`,
      severity: "error",
      from: { path: `^src/${folder}/` },
      to: { path: "^src/", pathNot: `^src/(${[folder, ...others].join("|")})/` },
    })),
    {
      name: "controller-does-no-io",
      severity: "error",
      from: { path: "^src/controller/" },
      to: { dependencyTypes: ["core"] },
    },
    {
      // A fault in the geometry that makes paths must not be repeated by the car that is meant to reveal it.
      name: "follower-shares-no-geometry",
      severity: "error",
      from: { path: "^src/simulation/follower/" },
      to: { path: "^src/(vehicle|search|planner)/", reachable: true },
    },
    {
      name: "no-cycles",
      severity: "error",
      from: {},
      to: { circular: true, viaOnly: { dependencyTypesNot: ["type-only"] } },
    },
    { name: "no-unresolved", severity: "error", from: {}, to: { couldNotResolve: true } },
  ],
  options: {
    doNotFollow: { path: "node_modules" },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ["exports"], conditionNames: ["import", "require", "node", "default"] },
  },
};
