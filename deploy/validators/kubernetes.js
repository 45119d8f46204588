// Checks each manifest against the schema of its kind.
import { readFileSync } from "node:fs";
import { ScaledObject } from "@kubernetes-models/keda/keda.sh/v1alpha1";
import { Deployment } from "kubernetes-models/apps/v1";
import { PodDisruptionBudget } from "kubernetes-models/policy/v1";
import { ConfigMap, Service } from "kubernetes-models/v1";
import { parse } from "yaml";

const models = { ConfigMap, Deployment, PodDisruptionBudget, ScaledObject, Service };

for (const file of process.argv.slice(2)) {
  const manifest = parse(readFileSync(file, "utf8"));
  if (manifest.kind === "Kustomization") {
    manifest.resources.forEach((name) => readFileSync(file.replace(/[^/]+$/, name)));
  } else {
    new models[manifest.kind](manifest).validate();
  }
  console.log(`${file}: valid`);
}
