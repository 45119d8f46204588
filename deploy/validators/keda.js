// Checks each ScaledObject against KEDA's schema.
import { readFileSync } from "node:fs";
import { ScaledObject } from "@kubernetes-models/keda/keda.sh/v1alpha1";
import { parse } from "yaml";

for (const file of process.argv.slice(2)) {
  new ScaledObject(parse(readFileSync(file, "utf8"))).validate();
  console.log(`${file}: valid`);
}
