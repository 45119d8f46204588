// Confluent's own serializer and deserializer, between files.
// Usage: write URL TOPIC SCHEMA.avsc PROBLEM.json OUT, or read URL TOPIC IN
import { readFileSync, writeFileSync } from "node:fs";
import confluent from "@confluentinc/schemaregistry";

const { AvroDeserializer, AvroSerializer, SchemaRegistryClient, SerdeType } = confluent;
const [verb, url, topic, ...files] = process.argv.slice(2);
const registry = new SchemaRegistryClient({ baseURLs: [url] });

if (verb === "write") {
  const schema = readFileSync(files[0], "utf8");
  await registry.register(`${topic}-value`, { schemaType: "AVRO", schema });
  const serializer = new AvroSerializer(registry, SerdeType.VALUE, { useLatestVersion: true });
  const problem = JSON.parse(readFileSync(files[1], "utf8"));
  writeFileSync(files[2], await serializer.serialize(topic, problem));
} else {
  const deserializer = new AvroDeserializer(registry, SerdeType.VALUE, {});
  console.log(JSON.stringify(await deserializer.deserialize(topic, readFileSync(files[0]))));
}
