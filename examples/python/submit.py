"""Publishes one problem to Credal's workers, and prints its result as JSON.

Usage: submit.py [HOST:PORT [PROBLEM.json]]
Needs the packages confluent-kafka and avro, and Credal's two schema files.
"""

import io
import json
import sys
import time
import uuid
from pathlib import Path
from typing import Any

import avro.io
import avro.schema
from confluent_kafka import Consumer, Producer, TopicPartition

SCHEMAS = Path(__file__).resolve().parents[2] / "schemas/src/main/avro"
PROBLEM = avro.schema.parse((SCHEMAS / "DecisionProblem.avsc").read_text())
RESULT = avro.schema.parse((SCHEMAS / "DecisionResult.avsc").read_text())
WAIT_SECONDS = 90

UMBRELLA = {
    "id": "umbrella",
    "states": ["rain", "sun"],
    "options": [
        {"name": "umbrella", "utilities": [7, 6]},
        {"name": "nothing", "utilities": [0, 10]},
        {"name": "stay in", "utilities": [5, 4]},
    ],
    "belief": {"assessments": [{"event": ["rain"], "lower": 0.2, "upper": 0.5}]},
}


def header(schema: Any) -> bytes:
    """Returns the single-object header: a marker, then the schema's CRC-64-AVRO."""
    polynomial = fingerprint = 0xC15D213AA4D7A795
    for byte in schema.canonical_form.encode():
        fingerprint ^= byte
        for _ in range(8):
            fingerprint = (fingerprint >> 1) ^ (polynomial if fingerprint & 1 else 0)
    return b"\xc3\x01" + fingerprint.to_bytes(8, "little")


def with_defaults(schema: Any, value: Any) -> Any:
    """Fills in the fields that were left out, which avro's writer does not do."""
    if value is not None and schema.type == "union":
        return with_defaults(schema.schemas[-1], value)
    if isinstance(value, list) and schema.type == "array":
        return [with_defaults(schema.items, item) for item in value]
    if isinstance(value, dict) and schema.type == "record":
        return value | {
            field.name: with_defaults(field.type, value.get(field.name, field.default))
            for field in schema.fields
        }
    return value


def encode(problem: dict[str, Any]) -> bytes:
    body = io.BytesIO()
    writer = avro.io.DatumWriter(PROBLEM)
    writer.write(with_defaults(PROBLEM, problem), avro.io.BinaryEncoder(body))
    return header(PROBLEM) + body.getvalue()


def decode(value: bytes) -> object:
    body = io.BytesIO(value)
    if body.read(10) != header(RESULT):
        raise ValueError("The result was written in another schema than ours.")
    return avro.io.DatumReader(RESULT).read(avro.io.BinaryDecoder(body))


def watch_results(servers: str) -> Any:
    """Returns a consumer that is already at the end, so no later result is missed."""
    topic = "credal.results"
    consumer = Consumer(
        {"bootstrap.servers": servers, "group.id": "example", "enable.auto.commit": False}
    )
    numbers = consumer.list_topics(topic, timeout=30).topics[topic].partitions
    if not numbers:
        sys.exit(f"There is no topic {topic} yet. A worker creates it.")
    partitions = [TopicPartition(topic, number) for number in numbers]
    for partition in partitions:
        _, partition.offset = consumer.get_watermark_offsets(partition, timeout=30)
    consumer.assign(partitions)
    return consumer


def solve(servers: str, problem: dict[str, Any]) -> object:
    value = encode(problem)
    mine = ("kafka_correlationId", uuid.uuid4().bytes)
    consumer = watch_results(servers)
    try:
        producer = Producer({"bootstrap.servers": servers, "message.max.bytes": 16 << 20})
        producer.produce("credal.problems", value, problem.get("id"), headers=[mine])
        producer.flush(30)
        deadline = time.monotonic() + WAIT_SECONDS
        while time.monotonic() < deadline:
            message = consumer.poll(1)
            if message is not None and mine in (message.headers() or []):
                return decode(message.value())
        sys.exit(f"No worker answered in {WAIT_SECONDS} seconds.")
    finally:
        consumer.close()


def main(servers: str = "localhost:9092", file: str | None = None) -> None:
    problem = json.loads(Path(file).read_bytes()) if file else UMBRELLA
    print(json.dumps(solve(servers, problem)))


if __name__ == "__main__":
    main(*sys.argv[1:])
