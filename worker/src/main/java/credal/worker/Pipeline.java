package credal.worker;

/** The parts that outlive any one connection to Kafka, and that every delivery mode shares. */
record Pipeline(
    Settings settings,
    MemoryPlan memory,
    Clients clients,
    Load load,
    SolverPool pool,
    WorkerMetrics metrics,
    Health health) {}
