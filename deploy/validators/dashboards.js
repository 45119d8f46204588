// Prints the dashboards as TypeScript, so that the compiler holds them to Grafana's own types.
import { readFileSync } from "node:fs";

const sdk = "@grafana/grafana-foundation-sdk";
for (const name of ["dashboard", "prometheus", "timeseries", "heatmap", "stat"]) {
  console.log(`import type * as ${name} from "${sdk}/${name}";`);
}
// JSON has an enum's value rather than its member, and Grafana fills in what is left out.
console.log(`type Json<T> = 0 extends 1 & T ? any : T extends string ? \`\${T}\`
  : T extends object ? { [K in keyof T]?: Json<T[K]> } : T;`);

function expectType(type, value) {
  console.log(`(${JSON.stringify(value)}) satisfies Json<${type}>;`);
}

for (const file of process.argv.slice(2)) {
  const { panels, ...board } = JSON.parse(readFileSync(file, "utf8"));
  expectType("dashboard.Dashboard", board);
  for (const { targets, ...panel } of panels) {
    expectType("dashboard.Panel", panel);
    expectType("prometheus.Dataquery[]", targets);
    expectType(`${panel.type}.Options`, panel.options);
    if (panel.fieldConfig?.defaults.custom) {
      expectType(`${panel.type}.FieldConfig`, panel.fieldConfig.defaults.custom);
    }
  }
}
