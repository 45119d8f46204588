// Parses an AsyncAPI file, with the Avro schemas that it refers to.
import { AvroSchemaParser } from "@asyncapi/avro-schema-parser";
import { fromFile, Parser } from "@asyncapi/parser";

const file = process.argv[2];
const { document, diagnostics } = await fromFile(
  new Parser({ schemaParsers: [AvroSchemaParser()] }),
  file,
).parse();
const faults = diagnostics.filter(({ severity }) => severity <= 1);
faults.forEach(({ path, message }) => console.error(`${file}: ${path.join(".")}: ${message}`));
if (!document || faults.length > 0) {
  process.exit(1);
}
console.log(`${file}: valid`);
