groups:
  - name: credal
    rules:
      - alert: CredalNoWorkerReady
        expr: (sum(credal_ready) or vector(0)) == 0
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: No worker is ready, so problems are waiting in Kafka.
          action: Check that workers run and are scraped, then read a worker's log for the cause.

      - alert: CredalWorkerNotReady
        expr: credal_ready == 0
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: A worker has not been ready for 5 minutes.
          action: Read its log or /health/ready, which name the broker, topic or registry at fault.

      - alert: CredalBacklogStuck
        expr: >-
          max by (job) (credal_backlog_records > 0)
          and sum by (job) (increase(credal_results_total[5m])) == 0
          and sum by (job) (increase(credal_dead_letters_total[5m])) == 0
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: Problems are waiting and none has been answered for 5 minutes.
          action: Read the workers' logs, and check that they may write to the results topic.

      - alert: CredalFallingBehind
        expr: >-
          histogram_quantile(0.5, sum by (job, le) (rate(credal_result_latency_seconds_bucket[5m]))) > 120
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: Half of the results take over 2 minutes from publishing.
          action: Add workers; past one for each partition, add partitions or use queue mode.

      - alert: CredalSolverFailed
        expr: sum by (job) (increase(credal_results_total{status="FAILED"}[15m])) > 0
        labels: {severity: warning}
        annotations:
          summary: A problem got the status FAILED, which is Credal's own fault.
          action: Find it with `credal results`, and report the problem and its error as a bug.

      - alert: CredalTimingOut
        expr: >-
          sum by (job) (rate(credal_results_total{status="TIMED_OUT"}[10m]))
          / sum by (job) (rate(credal_results_total[10m])) > 0.05
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: Over 5% of problems pass the time limit.
          action: Raise --time-limit, give workers more CPU, or have senders ask for the algorithm AUTO.

      - alert: CredalDeadLetters
        expr: sum by (job) (increase(credal_dead_letters_total[15m])) > 0
        labels: {severity: warning}
        annotations:
          summary: Records are going to the dead letters.
          action: Run `credal results --dead-letters` for each cause, and mend the sender.

      - alert: CredalRebalancing
        expr: max by (job) (increase(credal_rebalances_total[5m])) > 5
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: The group keeps rebalancing.
          action: Look for workers that restart or run out of memory, and for an autoscaler that flaps.

      - alert: CredalRegistryFailing
        expr: sum by (job) (increase(credal_registry_failures_total[2m])) > 0
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: The schema registry is failing, so problems that need it are waiting.
          action: Restore the registry or its credentials. Workers then go on by themselves.

      # A worker often finds this out as it starts, before the first scrape has seen a zero.
      - alert: CredalProblemsSkipped
        expr: >-
          sum by (job) (
            increase(credal_skipped_records_total[15m]) > 0
            or (credal_skipped_records_total > 0 unless credal_skipped_records_total offset 15m)
          )
        labels: {severity: critical}
        annotations:
          summary: Problems were deleted from their topic before they were answered.
          action: Send them again, and raise the topic's retention or add workers. The log has the offsets.

      - alert: CredalPositionReset
        expr: sum by (job) (increase(credal_position_resets_total{reason=~"topic_replaced|log_truncated"}[15m])) > 0
        labels: {severity: warning}
        annotations:
          summary: The problems topic was replaced or has lost records, so workers went back.
          action: Read the workers' logs. Problems that the topic lost must be sent again.

      - alert: CredalRepliesRedirected
        expr: sum by (job) (increase(credal_redirected_results_total[15m])) > 0
        labels: {severity: warning}
        annotations:
          summary: Results cannot go to the reply topic that their sender named.
          action: Read the workers' logs. Create the topic, allow it in --reply-topics, or grant Write on it.
