# Each alert must be quiet at minute 10, and fire by minute 30 after its fault begins.
rule_files:
  - alerts.yaml

tests:
  - name: CredalNoWorkerReady
    interval: 1m
    input_series:
      - series: 'credal_ready{instance="a"}'
        values: '1x10 0x30'
    alert_rule_test:
      - {alertname: CredalNoWorkerReady, eval_time: 10m, exp_alerts: []}
      - alertname: CredalNoWorkerReady
        eval_time: 30m
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations:
              summary: No worker of a group is ready, so problems are waiting in Kafka.
              action: Check that workers run and are scraped, then read a worker's log for the cause.

  - name: CredalNoWorkerReady, when the workers vanish
    interval: 1m
    input_series:
      - series: 'credal_ready{instance="a"}'
        values: '1x10 stale'
    alert_rule_test:
      - {alertname: CredalNoWorkerReady, eval_time: 10m, exp_alerts: []}
      - alertname: CredalNoWorkerReady
        eval_time: 30m
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations:
              summary: No worker of a group is ready, so problems are waiting in Kafka.
              action: Check that workers run and are scraped, then read a worker's log for the cause.

  - name: CredalWorkerNotReady
    interval: 1m
    input_series:
      - series: 'credal_ready{instance="a"}'
        values: '1x10 0x30'
      - series: 'credal_ready{instance="b"}'
        values: '1x41'
    alert_rule_test:
      - {alertname: CredalWorkerNotReady, eval_time: 10m, exp_alerts: []}
      - alertname: CredalWorkerNotReady
        eval_time: 30m
        exp_alerts:
          - exp_labels: {instance: a, severity: warning}
            exp_annotations:
              summary: A worker has not been ready for 5 minutes.
              action: Read its log or /health/ready, which name the broker, topic or registry at fault.

  - name: CredalBacklogStuck
    interval: 1m
    input_series:
      - series: 'credal_backlog_records{job="credal",instance="a"}'
        values: '7x41'
      - series: 'credal_backlog_records{job="credal",instance="b"}'
        values: 'NaN'
      - series: 'credal_results_total{job="credal",status="OK"}'
        values: '0+5x10 50x30'
      - series: 'credal_dead_letters_total{job="credal"}'
        values: '0x41'
    alert_rule_test:
      - {alertname: CredalBacklogStuck, eval_time: 10m, exp_alerts: []}
      - alertname: CredalBacklogStuck
        eval_time: 30m
        exp_alerts:
          - exp_labels: {job: credal, severity: critical}
            exp_annotations:
              summary: Problems are waiting and none has been answered for 5 minutes.
              action: Read the workers' logs, and check that they may write to the results topic.

  - name: CredalFallingBehind
    interval: 1m
    input_series:
      - series: 'credal_result_latency_seconds_bucket{job="credal",le="100"}'
        values: '0+10x10 100x30'
      - series: 'credal_result_latency_seconds_bucket{job="credal",le="250"}'
        values: '0+10x41'
      - series: 'credal_result_latency_seconds_bucket{job="credal",le="+Inf"}'
        values: '0+10x41'
    alert_rule_test:
      - {alertname: CredalFallingBehind, eval_time: 10m, exp_alerts: []}
      - alertname: CredalFallingBehind
        eval_time: 30m
        exp_alerts:
          - exp_labels: {job: credal, severity: warning}
            exp_annotations:
              summary: Half of the results take over 2 minutes from publishing.
              action: Add workers; past one for each partition, add partitions or use queue mode.

  - name: CredalSolverFailed
    interval: 1m
    input_series:
      - series: 'credal_results_total{job="credal",status="FAILED"}'
        values: '0x20 1x20'
      - series: 'credal_results_total{job="credal",status="INVALID"}'
        values: '0+1x41'
    alert_rule_test:
      - {alertname: CredalSolverFailed, eval_time: 10m, exp_alerts: []}
      - alertname: CredalSolverFailed
        eval_time: 30m
        exp_alerts:
          - exp_labels: {job: credal, severity: warning}
            exp_annotations:
              summary: A problem got the status FAILED, which is Credal's own fault.
              action: Find it with `credal results`, and report the problem and its error as a bug.

  - name: CredalTimingOut
    interval: 1m
    input_series:
      - series: 'credal_results_total{job="credal",status="TIMED_OUT"}'
        values: '0+1x10 30+20x30'
      - series: 'credal_results_total{job="credal",status="OK"}'
        values: '0+100x41'
    alert_rule_test:
      - {alertname: CredalTimingOut, eval_time: 10m, exp_alerts: []}
      - alertname: CredalTimingOut
        eval_time: 30m
        exp_alerts:
          - exp_labels: {job: credal, severity: warning}
            exp_annotations:
              summary: Over 5% of problems pass the time limit.
              action: Raise --time-limit, give workers more CPU, or have senders ask for the algorithm AUTO.

  - name: CredalDeadLetters
    interval: 1m
    input_series:
      - series: 'credal_dead_letters_total{job="credal"}'
        values: '0x20 1x20'
    alert_rule_test:
      - {alertname: CredalDeadLetters, eval_time: 10m, exp_alerts: []}
      - alertname: CredalDeadLetters
        eval_time: 30m
        exp_alerts:
          - exp_labels: {job: credal, severity: warning}
            exp_annotations:
              summary: Records are going to the dead letters.
              action: Run `credal results --dead-letters` for each cause, and mend the sender.

  - name: CredalRebalancing
    interval: 1m
    input_series:
      - series: 'credal_rebalances_total{job="credal"}'
        values: '0 8x9 8+2x30'
    alert_rule_test:
      - {alertname: CredalRebalancing, eval_time: 10m, exp_alerts: []}
      - alertname: CredalRebalancing
        eval_time: 30m
        exp_alerts:
          - exp_labels: {job: credal, severity: warning}
            exp_annotations:
              summary: The group keeps rebalancing.
              action: Look for workers that restart or run out of memory, and for an autoscaler that flaps.

  - name: CredalRegistryFailing
    interval: 1m
    input_series:
      - series: 'credal_registry_failures_total{job="credal"}'
        values: '0 2x9 2+6x30'
    alert_rule_test:
      - {alertname: CredalRegistryFailing, eval_time: 10m, exp_alerts: []}
      - alertname: CredalRegistryFailing
        eval_time: 30m
        exp_alerts:
          - exp_labels: {job: credal, severity: critical}
            exp_annotations:
              summary: The schema registry is failing, so problems that need it are waiting.
              action: Restore the registry or its credentials. Workers then go on by themselves.

  - name: CredalProblemsSkipped
    interval: 1m
    input_series:
      - series: 'credal_skipped_records_total{job="credal"}'
        values: '_x19 7x15'
    alert_rule_test:
      - {alertname: CredalProblemsSkipped, eval_time: 10m, exp_alerts: []}
      - alertname: CredalProblemsSkipped
        eval_time: 30m
        exp_alerts:
          - exp_labels: {job: credal, severity: critical}
            exp_annotations:
              summary: Problems were deleted from their topic before they were answered.
              action: Send them again, and raise the topic's retention or add workers. The log has the offsets.

  - name: CredalPositionReset
    interval: 1m
    input_series:
      - series: 'credal_position_resets_total{job="credal", reason="log_truncated"}'
        values: '0x20 1x15'
    alert_rule_test:
      - {alertname: CredalPositionReset, eval_time: 10m, exp_alerts: []}
      - alertname: CredalPositionReset
        eval_time: 30m
        exp_alerts:
          - exp_labels: {job: credal, severity: warning}
            exp_annotations:
              summary: The problems topic was replaced or has lost records, so workers went back.
              action: Read the workers' logs. Problems that the topic lost must be sent again.

  - name: CredalRepliesRedirected
    interval: 1m
    input_series:
      - series: 'credal_redirected_results_total{job="credal"}'
        values: '0x20 3x15'
    alert_rule_test:
      - {alertname: CredalRepliesRedirected, eval_time: 10m, exp_alerts: []}
      - alertname: CredalRepliesRedirected
        eval_time: 30m
        exp_alerts:
          - exp_labels: {job: credal, severity: warning}
            exp_annotations:
              summary: Results cannot go to the reply topic that their sender named.
              action: Read the workers' logs. Create the topic, allow it in --reply-topics, or grant Write on it.

  - name: CredalNoWorkerReady, when one group dies and another lives
    interval: 1m
    input_series:
      - series: 'credal_ready{job="dead",instance="a"}'
        values: '1x10 stale'
      - series: 'credal_ready{job="alive",instance="b"}'
        values: '1x10 stale'
      - series: 'credal_ready{job="alive",instance="c"}'
        values: '1x41'
    alert_rule_test:
      - {alertname: CredalNoWorkerReady, eval_time: 10m, exp_alerts: []}
      - alertname: CredalNoWorkerReady
        eval_time: 30m
        exp_alerts:
          - exp_labels: {job: dead, severity: critical}
            exp_annotations:
              summary: No worker of a group is ready, so problems are waiting in Kafka.
              action: Check that workers run and are scraped, then read a worker's log for the cause.

  - name: CredalNoWorkerReady, when none was ever scraped
    interval: 1m
    input_series:
      - series: 'up{job="other"}'
        values: '1x41'
    alert_rule_test:
      - {alertname: CredalNoWorkerReady, eval_time: 1m, exp_alerts: []}
      - alertname: CredalNoWorkerReady
        eval_time: 30m
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations:
              summary: No worker of a group is ready, so problems are waiting in Kafka.
              action: Check that workers run and are scraped, then read a worker's log for the cause.

  - name: CredalDeadLetters, before a new worker's first scrape, but not after a lost scrape
    interval: 1m
    input_series:
      - series: 'credal_dead_letters_total{job="new"}'
        values: '_x19 2x15'
      - series: 'credal_dead_letters_total{job="old"}'
        values: '0x11 3 3 stale _x3 3x20'
    alert_rule_test:
      - {alertname: CredalDeadLetters, eval_time: 10m, exp_alerts: []}
      - alertname: CredalDeadLetters
        eval_time: 30m
        exp_alerts:
          - exp_labels: {job: new, severity: warning}
            exp_annotations:
              summary: Records are going to the dead letters.
              action: Run `credal results --dead-letters` for each cause, and mend the sender.

  - name: CredalGatewayDown
    interval: 1m
    input_series:
      - series: 'credal_http_queue_requests{job="dead",instance="a"}'
        values: '0x10 stale'
      - series: 'credal_http_queue_requests{job="alive",instance="b"}'
        values: '0x10 stale'
      - series: 'credal_http_queue_requests{job="alive",instance="c"}'
        values: '0x41'
    alert_rule_test:
      - {alertname: CredalGatewayDown, eval_time: 10m, exp_alerts: []}
      - alertname: CredalGatewayDown
        eval_time: 30m
        exp_alerts:
          - exp_labels: {job: dead, severity: critical}
            exp_annotations:
              summary: No gateway of a job answers its scrape.
              action: Check that gateways run and are scraped, then read a gateway's log for the cause.

  - name: CredalGatewayNotReady
    interval: 1m
    input_series:
      - series: 'credal_http_ready{instance="a"}'
        values: '1x10 0x30'
      - series: 'credal_http_ready{instance="b"}'
        values: '1x41'
    alert_rule_test:
      - {alertname: CredalGatewayNotReady, eval_time: 10m, exp_alerts: []}
      - alertname: CredalGatewayNotReady
        eval_time: 30m
        exp_alerts:
          - exp_labels: {instance: a, severity: critical}
            exp_annotations:
              summary: A gateway cannot reach Kafka, and answers 503.
              action: Read its log or /health/ready, which name the cause.

  - name: CredalGatewayFailing
    interval: 1m
    input_series:
      - series: 'credal_http_requests_total{job="gateway",route="/v1/solve",code="200"}'
        values: '0+100x41'
      - series: 'credal_http_requests_total{job="gateway",route="/v1/solve",code="422"}'
        values: '0+50x41'
      - series: 'credal_http_requests_total{job="gateway",route="/v1/solve",code="504"}'
        values: '0+1x10 30+20x30'
      - series: 'credal_http_requests_total{job="gateway",route="/health/live",code="200"}'
        values: '0+1000x41'
    alert_rule_test:
      - {alertname: CredalGatewayFailing, eval_time: 10m, exp_alerts: []}
      - alertname: CredalGatewayFailing
        eval_time: 30m
        exp_alerts:
          - exp_labels: {job: gateway, severity: warning}
            exp_annotations:
              summary: Over 5% of the problems sent over HTTP get a code of 500 or more.
              action: For 503 add gateways or workers, for 504 add workers or time, and for 500 read the dead letters.
