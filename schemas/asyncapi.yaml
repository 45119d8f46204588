asyncapi: 3.0.0
info:
  title: Credal
  version: 0.1.0
  description: |
    Workers read decision problems and publish the options worth choosing.

    A value is in Avro's single-object encoding: the bytes C3 01, the schema's CRC-64-AVRO
    fingerprint in little-endian order, then the binary Avro. Workers that have a schema registry
    also read Confluent's framing, and answer in the framing that they were asked in.

    A value that starts with { is one problem as JSON (see problem.schema.json), and gets its result
    as JSON.

    The payloads below are in format version 3. A sender writes the lowest version that holds its
    problem, and gets its result in that version. A field's `since` is the version that added it.
defaultContentType: application/octet-stream

servers:
  local:
    host: localhost:9092
    protocol: kafka
    description: Where `credal broker` listens.

channels:
  problems:
    address: credal.problems
    description: Problems to solve. Any key will do; it stands in for a missing id.
    messages:
      problem: {$ref: "#/components/messages/DecisionProblem"}
  results:
    address: credal.results
    description: A result for every problem that decodes, under the problem's key or else its id.
    messages:
      result: {$ref: "#/components/messages/DecisionResult"}
  deadLetters:
    address: credal.dead-letters
    description: Records that get no result, under their own key.
    messages:
      deadLetter: {$ref: "#/components/messages/DeadLetter"}

operations:
  solve:
    action: receive
    summary: Answers a problem on the results topic, or on the allowed topic in kafka_replyTopic.
    channel: {$ref: "#/channels/problems"}
    reply:
      channel: {$ref: "#/channels/results"}
    bindings:
      kafka:
        groupId: {type: string, default: credal-workers}
  setAside:
    action: send
    summary: Keeps a record that does not decode.
    channel: {$ref: "#/channels/deadLetters"}

components:
  correlationIds:
    header:
      location: $message.header#/kafka_correlationId

  messages:
    DecisionProblem:
      correlationId: {$ref: "#/components/correlationIds/header"}
      headers:
        type: object
        properties:
          kafka_correlationId: {description: Any bytes. They come back with the result.}
          kafka_replyTopic: {type: string, description: "Where to answer, if --reply-topics allows."}
          traceparent: {type: string, description: W3C trace context. It comes back too.}
          __value_schema_id: {description: "In Confluent's header framing, 01 and the schema's GUID."}
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema: {$ref: src/main/avro/DecisionProblem.avsc}

    DecisionResult:
      correlationId: {$ref: "#/components/correlationIds/header"}
      headers:
        type: object
        properties:
          kafka_correlationId: {description: The problem's.}
          traceparent: {type: string, description: The problem's.}
          __value_schema_id: {description: "The result's schema, if the problem used this header."}
      payload:
        schemaFormat: application/vnd.apache.avro+json;version=1.9.0
        schema: {$ref: src/main/avro/DecisionResult.avsc}

    DeadLetter:
      description: The original bytes and headers, with the origin and cause in further headers.
      headers:
        type: object
        properties:
          kafka_dlt-original-topic: {type: string}
          kafka_dlt-original-partition: {description: "4 bytes, big-endian."}
          kafka_dlt-original-offset: {description: "8 bytes, big-endian."}
          kafka_dlt-original-timestamp: {description: "8 bytes, big-endian; milliseconds."}
          kafka_dlt-original-timestamp-type: {type: string}
          kafka_dlt-original-consumer-group: {type: string}
          kafka_dlt-exception-fqcn: {type: string}
          kafka_dlt-exception-message: {type: string, description: The cause.}
      payload: {type: string, format: binary}
