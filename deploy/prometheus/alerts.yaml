# `increase` misses what a new worker counts before its first scrape. So the alerts on single events
# also fire on a count above zero in a series that is younger than their window.
groups:
  - name: credal
    rules:
      # A dead process leaves no series, so these remember which jobs have had any.
      - record: job:credal_ready:sum
        expr: sum by (job) (credal_ready)
      - record: job:credal_http_queue_requests:count
        expr: count by (job) (credal_http_queue_requests)

      - alert: CredalNoWorkerReady
        expr: >-
          (max_over_time(job:credal_ready:sum[1d]) unless on (job) credal_ready == 1)
          or absent_over_time(job:credal_ready:sum[1d])
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: No worker of a group is ready, so problems are waiting in Kafka.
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
        expr: >-
          sum by (job) (
            increase(credal_results_total{status="FAILED"}[15m]) > 0
            or (credal_results_total{status="FAILED"} > 0
              unless last_over_time(credal_results_total{status="FAILED"}[1h] offset 15m))
          )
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
        expr: >-
          sum by (job) (
            increase(credal_dead_letters_total[15m]) > 0
            or (credal_dead_letters_total > 0
              unless last_over_time(credal_dead_letters_total[1h] offset 15m))
          )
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

      - alert: CredalProblemsSkipped
        expr: >-
          sum by (job) (
            increase(credal_skipped_records_total[15m]) > 0
            or (credal_skipped_records_total > 0
              unless last_over_time(credal_skipped_records_total[1h] offset 15m))
          )
        labels: {severity: critical}
        annotations:
          summary: Problems were deleted from their topic before they were answered.
          action: Send them again, and raise the topic's retention or add workers. The log has the offsets.

      - alert: CredalPositionReset
        expr: >-
          sum by (job) (
            increase(credal_position_resets_total{reason=~"topic_replaced|log_truncated"}[15m]) > 0
            or (credal_position_resets_total{reason=~"topic_replaced|log_truncated"} > 0
              unless last_over_time(credal_position_resets_total{reason=~"topic_replaced|log_truncated"}[1h] offset 15m))
          )
        labels: {severity: warning}
        annotations:
          summary: The problems topic was replaced or has lost records, so workers went back.
          action: Read the workers' logs. Problems that the topic lost must be sent again.

      - alert: CredalRepliesRedirected
        expr: >-
          sum by (job) (
            increase(credal_redirected_results_total[15m]) > 0
            or (credal_redirected_results_total > 0
              unless last_over_time(credal_redirected_results_total[1h] offset 15m))
          )
        labels: {severity: warning}
        annotations:
          summary: Results cannot go to the reply topic that their sender named.
          action: Read the workers' logs. Create the topic, allow it in --reply-topics, or grant Write on it.

      - alert: CredalGatewayDown
        expr: max_over_time(job:credal_http_queue_requests:count[1d]) unless on (job) credal_http_queue_requests
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: No gateway of a job answers its scrape.
          action: Check that gateways run and are scraped, then read a gateway's log for the cause.

      - alert: CredalGatewayNotReady
        expr: credal_http_ready == 0
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: A gateway cannot reach Kafka, and answers 503.
          action: Read its log or /health/ready, which name the cause.

      - alert: CredalGatewayFailing
        expr: >-
          sum by (job) (rate(credal_http_requests_total{route=~"/v1/.*", code=~"5.."}[5m]))
          / sum by (job) (rate(credal_http_requests_total{route=~"/v1/.*"}[5m])) > 0.05
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: Over 5% of the problems sent over HTTP get a code of 500 or more.
          action: For 503 add gateways or workers, for 504 add workers or time, and for 500 read the dead letters.
