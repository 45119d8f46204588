package credal.worker.internal.delivery;

import credal.worker.internal.kafka.KafkaClients;
import credal.worker.internal.kafka.WorkerSettings;
import credal.worker.internal.monitoring.WorkerHealth;
import credal.worker.internal.monitoring.WorkerMetrics;
import credal.worker.internal.pool.InFlightLoad;
import credal.worker.internal.pool.MemoryPlan;
import credal.worker.internal.pool.SolverPool;

/** The parts that outlive any one connection to Kafka, and that every delivery mode shares. */
public record WorkerContext(
    WorkerSettings settings,
    MemoryPlan memory,
    KafkaClients clients,
    InFlightLoad load,
    SolverPool pool,
    WorkerMetrics metrics,
    WorkerHealth health) {}
