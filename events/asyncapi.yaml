asyncapi: 3.0.0
info:
  title: opday
  version: 0.1.0
  description: 'ERCOT''s ancillary services market, as events. Generated from the
    code by `make docs`.


    Each record''s value is one JSON event, whose `type` names its schema. A field
    at its default may be left out.

    Quantities are exact decimals in strings. Ignore types and fields that you do
    not know.


    Read committed records. Order holds within a partition, and nowhere else.

    A second event in a partition with the same `day`, key and `id` is a repeat: drop
    it.

    A later event with the same day, type and values of the fields in its schema''s
    `x-identity` supersedes an earlier one.

    A topic of facts may also hold records that are late, against the rules, or no
    event at all: each gets a `rejection`.

    '
defaultContentType: application/json
servers:
  broker:
    host: '{host}:{port}'
    protocol: kafka
    description: The defaults are those of `opday cluster`. Batches are compressed
      with zstd.
    variables:
      host:
        default: 127.0.0.1
      port:
        default: '9092'
channels:
  control:
    address: '{prefix}.control'
    description: Facts, which procurement accepts or rejects on procurement-audit.
      A `cutoff` in every partition divides those before a deadline from those after
      it. One partition.
    x-readers:
    - public
    - operator
    - auditor
    parameters:
      prefix:
        $ref: '#/components/parameters/prefix'
    bindings:
      kafka:
        partitions: 1
    messages:
      cutoff:
        $ref: '#/components/messages/cutoff'
  carry-ins:
    address: '{prefix}.carry-ins'
    description: Facts, which procurement accepts or rejects on procurement-audit.
      A `cutoff` in every partition divides those before a deadline from those after
      it. One partition.
    x-readers:
    - auditor
    parameters:
      prefix:
        $ref: '#/components/parameters/prefix'
    bindings:
      kafka:
        partitions: 1
    messages:
      annulment:
        $ref: '#/components/messages/annulment'
      availability-brought-forward:
        $ref: '#/components/messages/availability-brought-forward'
      black-start-agreements:
        $ref: '#/components/messages/black-start-agreements'
      cutoff:
        $ref: '#/components/messages/cutoff'
      earlier-bands:
        $ref: '#/components/messages/earlier-bands'
      earlier-conditions:
        $ref: '#/components/messages/earlier-conditions'
      earlier-evening:
        $ref: '#/components/messages/earlier-evening'
      earlier-records:
        $ref: '#/components/messages/earlier-records'
      earlier-rmr-usage:
        $ref: '#/components/messages/earlier-rmr-usage'
      earlier-run:
        $ref: '#/components/messages/earlier-run'
      earlier-scorecards:
        $ref: '#/components/messages/earlier-scorecards'
      earlier-statuses:
        $ref: '#/components/messages/earlier-statuses'
      evening-before:
        $ref: '#/components/messages/evening-before'
      findings-in-force:
        $ref: '#/components/messages/findings-in-force'
      fund-brought-forward:
        $ref: '#/components/messages/fund-brought-forward'
      idle-rmr-usage:
        $ref: '#/components/messages/idle-rmr-usage'
      inheritance:
        $ref: '#/components/messages/inheritance'
      late-non-spin:
        $ref: '#/components/messages/late-non-spin'
      load-history:
        $ref: '#/components/messages/load-history'
      midnight-deployment:
        $ref: '#/components/messages/midnight-deployment'
      oomc-brought-forward:
        $ref: '#/components/messages/oomc-brought-forward'
      overruns-brought-forward:
        $ref: '#/components/messages/overruns-brought-forward'
      previous-prices:
        $ref: '#/components/messages/previous-prices'
      prices-brought-forward:
        $ref: '#/components/messages/prices-brought-forward'
      standing-data:
        $ref: '#/components/messages/standing-data'
  reference:
    address: '{prefix}.reference'
    description: Facts, which procurement accepts or rejects on procurement-audit.
      A `cutoff` in every partition divides those before a deadline from those after
      it. One partition.
    x-readers:
    - operator
    - auditor
    parameters:
      prefix:
        $ref: '#/components/parameters/prefix'
    bindings:
      kafka:
        partitions: 1
    messages:
      certificate:
        $ref: '#/components/messages/certificate'
      csc-factor:
        $ref: '#/components/messages/csc-factor'
      cutoff:
        $ref: '#/components/messages/cutoff'
      errata:
        $ref: '#/components/messages/errata'
      local-factor:
        $ref: '#/components/messages/local-factor'
      lse:
        $ref: '#/components/messages/lse'
      open-registration:
        $ref: '#/components/messages/open-registration'
      point-factor:
        $ref: '#/components/messages/point-factor'
      qse:
        $ref: '#/components/messages/qse'
      ramp-curve:
        $ref: '#/components/messages/ramp-curve'
      reactive-capability:
        $ref: '#/components/messages/reactive-capability'
      resource:
        $ref: '#/components/messages/resource'
      resource-parameters:
        $ref: '#/components/messages/resource-parameters'
      revocation:
        $ref: '#/components/messages/revocation'
      rulebook:
        $ref: '#/components/messages/rulebook'
      simulation:
        $ref: '#/components/messages/simulation'
      zone:
        $ref: '#/components/messages/zone'
  plans:
    address: '{prefix}.plans'
    description: Facts, which procurement accepts or rejects on procurement-audit.
      A `cutoff` in every partition divides those before a deadline from those after
      it. One partition.
    x-readers:
    - operator
    - auditor
    parameters:
      prefix:
        $ref: '#/components/parameters/prefix'
    bindings:
      kafka:
        partitions: 1
    messages:
      black-start-requirement:
        $ref: '#/components/messages/black-start-requirement'
      commitment-call:
        $ref: '#/components/messages/commitment-call'
      cutoff:
        $ref: '#/components/messages/cutoff'
      day-ahead-resource:
        $ref: '#/components/messages/day-ahead-resource'
      decommitment-request:
        $ref: '#/components/messages/decommitment-request'
      default:
        $ref: '#/components/messages/default'
      demand-curve:
        $ref: '#/components/messages/demand-curve'
      deselection:
        $ref: '#/components/messages/deselection'
      down-bid-requirement:
        $ref: '#/components/messages/down-bid-requirement'
      emergency-capacity:
        $ref: '#/components/messages/emergency-capacity'
      fast-response-limit:
        $ref: '#/components/messages/fast-response-limit'
      forecast-update:
        $ref: '#/components/messages/forecast-update'
      initial-condition:
        $ref: '#/components/messages/initial-condition'
      issued-forecast:
        $ref: '#/components/messages/issued-forecast'
      load-forecast:
        $ref: '#/components/messages/load-forecast'
      load-outlook:
        $ref: '#/components/messages/load-outlook'
      load-share:
        $ref: '#/components/messages/load-share'
      local-constraint:
        $ref: '#/components/messages/local-constraint'
      oomc-call:
        $ref: '#/components/messages/oomc-call'
      operating-plan:
        $ref: '#/components/messages/operating-plan'
      plan:
        $ref: '#/components/messages/plan'
      price-substitution:
        $ref: '#/components/messages/price-substitution'
      replacement-call:
        $ref: '#/components/messages/replacement-call'
      requirement-outlook:
        $ref: '#/components/messages/requirement-outlook'
      rmr-outlook:
        $ref: '#/components/messages/rmr-outlook'
      service-request:
        $ref: '#/components/messages/service-request'
      trade:
        $ref: '#/components/messages/trade'
      transmission-limit:
        $ref: '#/components/messages/transmission-limit'
  capacity-bids:
    address: '{prefix}.capacity-bids'
    description: Facts, which procurement accepts or rejects on procurement-audit.
      A `cutoff` in every partition divides those before a deadline from those after
      it. Partitioned by murmur2 of the key.
    x-readers:
    - auditor
    parameters:
      prefix:
        $ref: '#/components/parameters/prefix'
    bindings:
      kafka: {}
    messages:
      bid-withdrawal:
        $ref: '#/components/messages/bid-withdrawal'
      black-start-bid:
        $ref: '#/components/messages/black-start-bid'
      capacity-bid:
        $ref: '#/components/messages/capacity-bid'
      cutoff:
        $ref: '#/components/messages/cutoff'
      day-ahead-bid:
        $ref: '#/components/messages/day-ahead-bid'
      day-ahead-offer:
        $ref: '#/components/messages/day-ahead-offer'
      energy-only-offer:
        $ref: '#/components/messages/energy-only-offer'
      provision:
        $ref: '#/components/messages/provision'
      replacement-bid:
        $ref: '#/components/messages/replacement-bid'
      replacement-withdrawal:
        $ref: '#/components/messages/replacement-withdrawal'
      self-arrangement:
        $ref: '#/components/messages/self-arrangement'
      three-part-offer:
        $ref: '#/components/messages/three-part-offer'
  schedules:
    address: '{prefix}.schedules'
    description: Facts, which deployment accepts or rejects on deployment-audit. A
      `cutoff` in every partition divides those before a deadline from those after
      it. Partitioned by murmur2 of the key.
    x-readers:
    - operator
    - auditor
    parameters:
      prefix:
        $ref: '#/components/parameters/prefix'
    bindings:
      kafka: {}
    messages:
      cutoff:
        $ref: '#/components/messages/cutoff'
      load-reserve:
        $ref: '#/components/messages/load-reserve'
      output-schedule:
        $ref: '#/components/messages/output-schedule'
      resource-plan:
        $ref: '#/components/messages/resource-plan'
      resource-state:
        $ref: '#/components/messages/resource-state'
      schedule:
        $ref: '#/components/messages/schedule'
      schedule-at-procurement:
        $ref: '#/components/messages/schedule-at-procurement'
      schedule-mismatch:
        $ref: '#/components/messages/schedule-mismatch'
  energy-bids:
    address: '{prefix}.energy-bids'
    description: Facts, which deployment accepts or rejects on deployment-audit. A
      `cutoff` in every partition divides those before a deadline from those after
      it. Partitioned by murmur2 of the key.
    x-readers:
    - auditor
    parameters:
      prefix:
        $ref: '#/components/parameters/prefix'
    bindings:
      kafka: {}
    messages:
      block-bid:
        $ref: '#/components/messages/block-bid'
      cutoff:
        $ref: '#/components/messages/cutoff'
      energy-bid:
        $ref: '#/components/messages/energy-bid'
      energy-offer-curve:
        $ref: '#/components/messages/energy-offer-curve'
      energy-withdrawal:
        $ref: '#/components/messages/energy-withdrawal'
      premium:
        $ref: '#/components/messages/premium'
      real-time-offer:
        $ref: '#/components/messages/real-time-offer'
      real-time-service-offer:
        $ref: '#/components/messages/real-time-service-offer'
  operations:
    address: '{prefix}.operations'
    description: Facts, which deployment accepts or rejects on deployment-audit. A
      `cutoff` in every partition divides those before a deadline from those after
      it. One partition.
    x-readers:
    - operator
    - auditor
    parameters:
      prefix:
        $ref: '#/components/parameters/prefix'
    bindings:
      kafka:
        partitions: 1
    messages:
      balancing-need:
        $ref: '#/components/messages/balancing-need'
      base-points:
        $ref: '#/components/messages/base-points'
      constant-frequency-call:
        $ref: '#/components/messages/constant-frequency-call'
      cutoff:
        $ref: '#/components/messages/cutoff'
      deviation-exemption:
        $ref: '#/components/messages/deviation-exemption'
      energy-emergency:
        $ref: '#/components/messages/energy-emergency'
      excluded-period:
        $ref: '#/components/messages/excluded-period'
      forced-outage:
        $ref: '#/components/messages/forced-outage'
      instruction-response:
        $ref: '#/components/messages/instruction-response'
      load-deployment:
        $ref: '#/components/messages/load-deployment'
      oome-call:
        $ref: '#/components/messages/oome-call'
      qualification-test:
        $ref: '#/components/messages/qualification-test'
      recall:
        $ref: '#/components/messages/recall'
      recovery-request:
        $ref: '#/components/messages/recovery-request'
      reserve-call:
        $ref: '#/components/messages/reserve-call'
      resource-call:
        $ref: '#/components/messages/resource-call'
      resource-exclusion:
        $ref: '#/components/messages/resource-exclusion'
      sced-load:
        $ref: '#/components/messages/sced-load'
      shutdown-check:
        $ref: '#/components/messages/shutdown-check'
      status-change:
        $ref: '#/components/messages/status-change'
      unusual-event:
        $ref: '#/components/messages/unusual-event'
      withholding:
        $ref: '#/components/messages/withholding'
  system-scans:
    address: '{prefix}.system-scans'
    description: Facts, which deployment accepts or rejects on deployment-audit. A
      `cutoff` in every partition divides those before a deadline from those after
      it. One partition.
    x-readers:
    - operator
    - auditor
    parameters:
      prefix:
        $ref: '#/components/parameters/prefix'
    bindings:
      kafka:
        partitions: 1
    messages:
      cutoff:
        $ref: '#/components/messages/cutoff'
      system-scan:
        $ref: '#/components/messages/system-scan'
  contracts:
    address: '{prefix}.contracts'
    description: Facts, which settlement accepts or rejects on settlement-audit. A
      `cutoff` in every partition divides those before a deadline from those after
      it. One partition.
    x-readers:
    - auditor
    parameters:
      prefix:
        $ref: '#/components/parameters/prefix'
    bindings:
      kafka:
        partitions: 1
    messages:
      ancillary-only-awards:
        $ref: '#/components/messages/ancillary-only-awards'
      ancillary-trades:
        $ref: '#/components/messages/ancillary-trades'
      black-start-contract:
        $ref: '#/components/messages/black-start-contract'
      buy-back-dispute:
        $ref: '#/components/messages/buy-back-dispute'
      condenser-contract:
        $ref: '#/components/messages/condenser-contract'
      condenser-operation:
        $ref: '#/components/messages/condenser-operation'
      congestion-right:
        $ref: '#/components/messages/congestion-right'
      cutoff:
        $ref: '#/components/messages/cutoff'
      day-ahead-commitment:
        $ref: '#/components/messages/day-ahead-commitment'
      energy-bid-awards:
        $ref: '#/components/messages/energy-bid-awards'
      energy-offer-awards:
        $ref: '#/components/messages/energy-offer-awards'
      energy-trades:
        $ref: '#/components/messages/energy-trades'
      failure-to-provide:
        $ref: '#/components/messages/failure-to-provide'
      fund-collection:
        $ref: '#/components/messages/fund-collection'
      misconduct:
        $ref: '#/components/messages/misconduct'
      oomc-cost:
        $ref: '#/components/messages/oomc-cost'
      oome-cost:
        $ref: '#/components/messages/oome-cost'
      past-availability:
        $ref: '#/components/messages/past-availability'
      past-oomc-use:
        $ref: '#/components/messages/past-oomc-use'
      proxy-turbine:
        $ref: '#/components/messages/proxy-turbine'
      resource-energy-awards:
        $ref: '#/components/messages/resource-energy-awards'
      rmr-contract:
        $ref: '#/components/messages/rmr-contract'
      self-schedule:
        $ref: '#/components/messages/self-schedule'
      standby-availability:
        $ref: '#/components/messages/standby-availability'
      statement-awards:
        $ref: '#/components/messages/statement-awards'
      statement-mcpcs:
        $ref: '#/components/messages/statement-mcpcs'
      statement-obligations:
        $ref: '#/components/messages/statement-obligations'
      statement-set-points:
        $ref: '#/components/messages/statement-set-points'
      supplemental-award:
        $ref: '#/components/messages/supplemental-award'
      trade-overage:
        $ref: '#/components/messages/trade-overage'
      verifiable-costs:
        $ref: '#/components/messages/verifiable-costs'
  published-prices:
    address: '{prefix}.published-prices'
    description: Facts, which settlement accepts or rejects on settlement-audit. A
      `cutoff` in every partition divides those before a deadline from those after
      it. One partition.
    x-readers:
    - public
    - operator
    - auditor
    parameters:
      prefix:
        $ref: '#/components/parameters/prefix'
    bindings:
      kafka:
        partitions: 1
    messages:
      comparison-award:
        $ref: '#/components/messages/comparison-award'
      comparison-price:
        $ref: '#/components/messages/comparison-price'
      cutoff:
        $ref: '#/components/messages/cutoff'
      day-ahead-prices:
        $ref: '#/components/messages/day-ahead-prices'
      fuel-price:
        $ref: '#/components/messages/fuel-price'
      market-announcement:
        $ref: '#/components/messages/market-announcement'
      oil-price:
        $ref: '#/components/messages/oil-price'
      price-correction:
        $ref: '#/components/messages/price-correction'
      published-award:
        $ref: '#/components/messages/published-award'
      published-capacity-price:
        $ref: '#/components/messages/published-capacity-price'
      published-energy-price:
        $ref: '#/components/messages/published-energy-price'
      published-replacement-price:
        $ref: '#/components/messages/published-replacement-price'
      published-shadow-price:
        $ref: '#/components/messages/published-shadow-price'
      real-time-mcpcs:
        $ref: '#/components/messages/real-time-mcpcs'
      real-time-prices:
        $ref: '#/components/messages/real-time-prices'
      replacement-announcement:
        $ref: '#/components/messages/replacement-announcement'
      sced-adders:
        $ref: '#/components/messages/sced-adders'
      sced-lmps:
        $ref: '#/components/messages/sced-lmps'
      sced-mcpcs:
        $ref: '#/components/messages/sced-mcpcs'
      settlement-point-price:
        $ref: '#/components/messages/settlement-point-price'
      supplemental-price:
        $ref: '#/components/messages/supplemental-price'
  meter:
    address: '{prefix}.meter'
    description: Facts, which settlement accepts or rejects on settlement-audit. A
      `cutoff` in every partition divides those before a deadline from those after
      it. Partitioned by murmur2 of the key.
    x-readers:
    - auditor
    parameters:
      prefix:
        $ref: '#/components/parameters/prefix'
    bindings:
      kafka: {}
    messages:
      cutoff:
        $ref: '#/components/messages/cutoff'
      excused-energy:
        $ref: '#/components/messages/excused-energy'
      load-resource-waiver:
        $ref: '#/components/messages/load-resource-waiver'
      meter-reading:
        $ref: '#/components/messages/meter-reading'
      reactive-reading:
        $ref: '#/components/messages/reactive-reading'
      resource-meter:
        $ref: '#/components/messages/resource-meter'
      sced-resource:
        $ref: '#/components/messages/sced-resource'
      set-points:
        $ref: '#/components/messages/set-points'
      up-load-reading:
        $ref: '#/components/messages/up-load-reading'
  telemetry:
    address: '{prefix}.telemetry'
    description: Facts, which performance accepts or rejects on performance-audit.
      A `cutoff` in every partition divides those before a deadline from those after
      it. Partitioned by murmur2 of the key.
    x-readers:
    - operator
    - auditor
    parameters:
      prefix:
        $ref: '#/components/parameters/prefix'
    bindings:
      kafka: {}
    messages:
      cutoff:
        $ref: '#/components/messages/cutoff'
      scan:
        $ref: '#/components/messages/scan'
  awards:
    address: '{prefix}.awards'
    description: Decisions of procurement. Those of a cutoff are all there once its
      `completed` has come in every partition. Partitioned by murmur2 of the key.
    x-readers:
    - operator
    - auditor
    parameters:
      prefix:
        $ref: '#/components/parameters/prefix'
    bindings:
      kafka: {}
    messages:
      award:
        $ref: '#/components/messages/award'
      black-start-award:
        $ref: '#/components/messages/black-start-award'
      capacity-price-reason:
        $ref: '#/components/messages/capacity-price-reason'
      completed:
        $ref: '#/components/messages/completed'
      emergency-award:
        $ref: '#/components/messages/emergency-award'
      energy-award:
        $ref: '#/components/messages/energy-award'
      energy-price-reason:
        $ref: '#/components/messages/energy-price-reason'
      forfeit:
        $ref: '#/components/messages/forfeit'
      obligation:
        $ref: '#/components/messages/obligation'
      obligation-notice:
        $ref: '#/components/messages/obligation-notice'
      oomc-award:
        $ref: '#/components/messages/oomc-award'
      replacement-award:
        $ref: '#/components/messages/replacement-award'
      schedule-snapshot:
        $ref: '#/components/messages/schedule-snapshot'
  capacity-postings:
    address: '{prefix}.capacity-postings'
    description: Decisions of procurement. Those of a cutoff are all there once its
      `completed` has come in every partition. One partition.
    x-readers:
    - public
    - operator
    - auditor
    parameters:
      prefix:
        $ref: '#/components/parameters/prefix'
    bindings:
      kafka:
        partitions: 1
    messages:
      bid-stack:
        $ref: '#/components/messages/bid-stack'
      black-start-result:
        $ref: '#/components/messages/black-start-result'
      capacity-price:
        $ref: '#/components/messages/capacity-price'
      completed:
        $ref: '#/components/messages/completed'
      day-ahead-lmps:
        $ref: '#/components/messages/day-ahead-lmps'
      down-bid-posting:
        $ref: '#/components/messages/down-bid-posting'
      forecast-posting:
        $ref: '#/components/messages/forecast-posting'
      insufficiency:
        $ref: '#/components/messages/insufficiency'
      load-outlook-posting:
        $ref: '#/components/messages/load-outlook-posting'
      plan-posting:
        $ref: '#/components/messages/plan-posting'
      replacement-constraint:
        $ref: '#/components/messages/replacement-constraint'
      replacement-price:
        $ref: '#/components/messages/replacement-price'
      requirement-posting:
        $ref: '#/components/messages/requirement-posting'
      rmr-outlook-posting:
        $ref: '#/components/messages/rmr-outlook-posting'
  procurement-audit:
    address: '{prefix}.procurement-audit'
    description: Decisions of procurement. Those of a cutoff are all there once its
      `completed` has come in every partition. One partition.
    x-readers:
    - auditor
    parameters:
      prefix:
        $ref: '#/components/parameters/prefix'
    bindings:
      kafka:
        partitions: 1
    messages:
      capacity-solution:
        $ref: '#/components/messages/capacity-solution'
      citation:
        $ref: '#/components/messages/citation'
      completed:
        $ref: '#/components/messages/completed'
      digest:
        $ref: '#/components/messages/digest'
      failure:
        $ref: '#/components/messages/failure'
      rejection:
        $ref: '#/components/messages/rejection'
      replacement-cost:
        $ref: '#/components/messages/replacement-cost'
      ruc-solution:
        $ref: '#/components/messages/ruc-solution'
  instructions:
    address: '{prefix}.instructions'
    description: Decisions of deployment. Those of a cutoff are all there once its
      `completed` has come in every partition. Partitioned by murmur2 of the key.
    x-readers:
    - operator
    - auditor
    parameters:
      prefix:
        $ref: '#/components/parameters/prefix'
    bindings:
      kafka: {}
    messages:
      bid-breach:
        $ref: '#/components/messages/bid-breach'
      capacity-snapshot:
        $ref: '#/components/messages/capacity-snapshot'
      completed:
        $ref: '#/components/messages/completed'
      decommitment-answer:
        $ref: '#/components/messages/decommitment-answer'
      default-output-schedule:
        $ref: '#/components/messages/default-output-schedule'
      instruction:
        $ref: '#/components/messages/instruction'
      instruction-status:
        $ref: '#/components/messages/instruction-status'
      local-relief:
        $ref: '#/components/messages/local-relief'
      misstated-service:
        $ref: '#/components/messages/misstated-service'
      proxy-offer-curve:
        $ref: '#/components/messages/proxy-offer-curve'
      qse-regulation-energy:
        $ref: '#/components/messages/qse-regulation-energy'
      quick-start-breach:
        $ref: '#/components/messages/quick-start-breach'
      quick-start-run:
        $ref: '#/components/messages/quick-start-run'
      regulation-share:
        $ref: '#/components/messages/regulation-share'
      ruc-commitment:
        $ref: '#/components/messages/ruc-commitment'
      ruc-decommitment:
        $ref: '#/components/messages/ruc-decommitment'
      sced-dispatch:
        $ref: '#/components/messages/sced-dispatch'
      sced-reasons:
        $ref: '#/components/messages/sced-reasons'
      shutdown-answer:
        $ref: '#/components/messages/shutdown-answer'
      stack-position:
        $ref: '#/components/messages/stack-position'
      undeliverable-service:
        $ref: '#/components/messages/undeliverable-service'
  energy-postings:
    address: '{prefix}.energy-postings'
    description: Decisions of deployment. Those of a cutoff are all there once its
      `completed` has come in every partition. One partition.
    x-readers:
    - public
    - operator
    - auditor
    parameters:
      prefix:
        $ref: '#/components/parameters/prefix'
    bindings:
      kafka:
        partitions: 1
    messages:
      buy-back:
        $ref: '#/components/messages/buy-back'
      commitment-change:
        $ref: '#/components/messages/commitment-change'
      completed:
        $ref: '#/components/messages/completed'
      csc-flow:
        $ref: '#/components/messages/csc-flow'
      declined-instruction:
        $ref: '#/components/messages/declined-instruction'
      deselected-capacity:
        $ref: '#/components/messages/deselected-capacity'
      energy-price:
        $ref: '#/components/messages/energy-price'
      need-forecast:
        $ref: '#/components/messages/need-forecast'
      regulation-energy:
        $ref: '#/components/messages/regulation-energy'
      regulation-signal:
        $ref: '#/components/messages/regulation-signal'
      reserve-deployment:
        $ref: '#/components/messages/reserve-deployment'
      rmr-usage:
        $ref: '#/components/messages/rmr-usage'
      sced-prices:
        $ref: '#/components/messages/sced-prices'
  deployment-audit:
    address: '{prefix}.deployment-audit'
    description: Decisions of deployment. Those of a cutoff are all there once its
      `completed` has come in every partition. One partition.
    x-readers:
    - auditor
    parameters:
      prefix:
        $ref: '#/components/parameters/prefix'
    bindings:
      kafka:
        partitions: 1
    messages:
      citation:
        $ref: '#/components/messages/citation'
      closing-statuses:
        $ref: '#/components/messages/closing-statuses'
      completed:
        $ref: '#/components/messages/completed'
      digest:
        $ref: '#/components/messages/digest'
      failure:
        $ref: '#/components/messages/failure'
      rejection:
        $ref: '#/components/messages/rejection'
      sced-solution:
        $ref: '#/components/messages/sced-solution'
  scores:
    address: '{prefix}.scores'
    description: Decisions of performance. Those of a cutoff are all there once its
      `completed` has come in every partition. Partitioned by murmur2 of the key.
    x-readers:
    - operator
    - auditor
    parameters:
      prefix:
        $ref: '#/components/parameters/prefix'
    bindings:
      kafka: {}
    messages:
      completed:
        $ref: '#/components/messages/completed'
      deployment-performance:
        $ref: '#/components/messages/deployment-performance'
      dispatch-summary:
        $ref: '#/components/messages/dispatch-summary'
      scanned-breaker:
        $ref: '#/components/messages/scanned-breaker'
      score:
        $ref: '#/components/messages/score'
      telemetry-coverage:
        $ref: '#/components/messages/telemetry-coverage'
      undelivered:
        $ref: '#/components/messages/undelivered'
  performance-audit:
    address: '{prefix}.performance-audit'
    description: Decisions of performance. Those of a cutoff are all there once its
      `completed` has come in every partition. Partitioned by murmur2 of the key.
    x-readers:
    - auditor
    parameters:
      prefix:
        $ref: '#/components/parameters/prefix'
    bindings:
      kafka: {}
    messages:
      citation:
        $ref: '#/components/messages/citation'
      completed:
        $ref: '#/components/messages/completed'
      digest:
        $ref: '#/components/messages/digest'
      failure:
        $ref: '#/components/messages/failure'
      monthly-bands:
        $ref: '#/components/messages/monthly-bands'
      overnight:
        $ref: '#/components/messages/overnight'
      overrun-record:
        $ref: '#/components/messages/overrun-record'
      qualification-record:
        $ref: '#/components/messages/qualification-record'
      rejection:
        $ref: '#/components/messages/rejection'
      scorecard:
        $ref: '#/components/messages/scorecard'
  ledger:
    address: '{prefix}.ledger'
    description: Decisions of settlement. Those of a cutoff are all there once its
      `completed` has come in every partition. Partitioned by murmur2 of the key.
    x-readers:
    - auditor
    parameters:
      prefix:
        $ref: '#/components/parameters/prefix'
    bindings:
      kafka: {}
    messages:
      completed:
        $ref: '#/components/messages/completed'
      entry:
        $ref: '#/components/messages/entry'
      estimate:
        $ref: '#/components/messages/estimate'
      gap:
        $ref: '#/components/messages/gap'
      total:
        $ref: '#/components/messages/total'
      unregulated:
        $ref: '#/components/messages/unregulated'
  settlement-audit:
    address: '{prefix}.settlement-audit'
    description: Decisions of settlement. Those of a cutoff are all there once its
      `completed` has come in every partition. One partition.
    x-readers:
    - auditor
    parameters:
      prefix:
        $ref: '#/components/parameters/prefix'
    bindings:
      kafka:
        partitions: 1
    messages:
      availability-record:
        $ref: '#/components/messages/availability-record'
      citation:
        $ref: '#/components/messages/citation'
      closing-evening:
        $ref: '#/components/messages/closing-evening'
      completed:
        $ref: '#/components/messages/completed'
      digest:
        $ref: '#/components/messages/digest'
      failure:
        $ref: '#/components/messages/failure'
      fund-position:
        $ref: '#/components/messages/fund-position'
      last-run:
        $ref: '#/components/messages/last-run'
      load-summary:
        $ref: '#/components/messages/load-summary'
      oomc-record:
        $ref: '#/components/messages/oomc-record'
      rejection:
        $ref: '#/components/messages/rejection'
      seal:
        $ref: '#/components/messages/seal'
operations:
  publish-control:
    action: send
    channel:
      $ref: '#/channels/control'
  publish-carry-ins:
    action: send
    channel:
      $ref: '#/channels/carry-ins'
  publish-reference:
    action: send
    channel:
      $ref: '#/channels/reference'
  publish-plans:
    action: send
    channel:
      $ref: '#/channels/plans'
  publish-capacity-bids:
    action: send
    channel:
      $ref: '#/channels/capacity-bids'
  publish-schedules:
    action: send
    channel:
      $ref: '#/channels/schedules'
  publish-energy-bids:
    action: send
    channel:
      $ref: '#/channels/energy-bids'
  publish-operations:
    action: send
    channel:
      $ref: '#/channels/operations'
  publish-system-scans:
    action: send
    channel:
      $ref: '#/channels/system-scans'
  publish-contracts:
    action: send
    channel:
      $ref: '#/channels/contracts'
  publish-published-prices:
    action: send
    channel:
      $ref: '#/channels/published-prices'
  publish-meter:
    action: send
    channel:
      $ref: '#/channels/meter'
  publish-telemetry:
    action: send
    channel:
      $ref: '#/channels/telemetry'
  publish-awards:
    action: send
    channel:
      $ref: '#/channels/awards'
  publish-capacity-postings:
    action: send
    channel:
      $ref: '#/channels/capacity-postings'
  publish-procurement-audit:
    action: send
    channel:
      $ref: '#/channels/procurement-audit'
  publish-instructions:
    action: send
    channel:
      $ref: '#/channels/instructions'
  publish-energy-postings:
    action: send
    channel:
      $ref: '#/channels/energy-postings'
  publish-deployment-audit:
    action: send
    channel:
      $ref: '#/channels/deployment-audit'
  publish-scores:
    action: send
    channel:
      $ref: '#/channels/scores'
  publish-performance-audit:
    action: send
    channel:
      $ref: '#/channels/performance-audit'
  publish-ledger:
    action: send
    channel:
      $ref: '#/channels/ledger'
  publish-settlement-audit:
    action: send
    channel:
      $ref: '#/channels/settlement-audit'
components:
  parameters:
    prefix:
      description: The log's name.
      default: opday
  schemas:
    headers:
      type: object
      properties:
        day:
          type: string
          format: date
          description: The event's `day`.
  messages:
    ancillary-only-awards:
      name: ancillary-only-awards
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/ancillary-only-awards.json
    ancillary-trades:
      name: ancillary-trades
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/ancillary-trades.json
    annulment:
      name: annulment
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/annulment.json
    availability-brought-forward:
      name: availability-brought-forward
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/availability-brought-forward.json
    availability-record:
      name: availability-record
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/availability-record.json
    award:
      name: award
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/award.json
    balancing-need:
      name: balancing-need
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/balancing-need.json
    base-points:
      name: base-points
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/base-points.json
    bid-breach:
      name: bid-breach
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/bid-breach.json
    bid-stack:
      name: bid-stack
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/bid-stack.json
    bid-withdrawal:
      name: bid-withdrawal
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/bid-withdrawal.json
    black-start-agreements:
      name: black-start-agreements
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/black-start-agreements.json
    black-start-award:
      name: black-start-award
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/black-start-award.json
    black-start-bid:
      name: black-start-bid
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/black-start-bid.json
    black-start-contract:
      name: black-start-contract
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/black-start-contract.json
    black-start-requirement:
      name: black-start-requirement
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/black-start-requirement.json
    black-start-result:
      name: black-start-result
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/black-start-result.json
    block-bid:
      name: block-bid
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/block-bid.json
    buy-back:
      name: buy-back
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/buy-back.json
    buy-back-dispute:
      name: buy-back-dispute
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/buy-back-dispute.json
    capacity-bid:
      name: capacity-bid
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/capacity-bid.json
    capacity-price:
      name: capacity-price
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/capacity-price.json
    capacity-price-reason:
      name: capacity-price-reason
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/capacity-price-reason.json
    capacity-snapshot:
      name: capacity-snapshot
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/capacity-snapshot.json
    capacity-solution:
      name: capacity-solution
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/capacity-solution.json
    certificate:
      name: certificate
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/certificate.json
    citation:
      name: citation
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `event_key`.
      payload:
        $ref: ./schemas/citation.json
    closing-evening:
      name: closing-evening
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/closing-evening.json
    closing-statuses:
      name: closing-statuses
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/closing-statuses.json
    commitment-call:
      name: commitment-call
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/commitment-call.json
    commitment-change:
      name: commitment-change
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/commitment-change.json
    comparison-award:
      name: comparison-award
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/comparison-award.json
    comparison-price:
      name: comparison-price
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/comparison-price.json
    completed:
      name: completed
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/completed.json
    condenser-contract:
      name: condenser-contract
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/condenser-contract.json
    condenser-operation:
      name: condenser-operation
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/condenser-operation.json
    congestion-right:
      name: congestion-right
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/congestion-right.json
    constant-frequency-call:
      name: constant-frequency-call
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/constant-frequency-call.json
    csc-factor:
      name: csc-factor
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/csc-factor.json
    csc-flow:
      name: csc-flow
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/csc-flow.json
    cutoff:
      name: cutoff
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/cutoff.json
    day-ahead-bid:
      name: day-ahead-bid
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/day-ahead-bid.json
    day-ahead-commitment:
      name: day-ahead-commitment
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/day-ahead-commitment.json
    day-ahead-lmps:
      name: day-ahead-lmps
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/day-ahead-lmps.json
    day-ahead-offer:
      name: day-ahead-offer
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/day-ahead-offer.json
    day-ahead-prices:
      name: day-ahead-prices
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/day-ahead-prices.json
    day-ahead-resource:
      name: day-ahead-resource
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/day-ahead-resource.json
    declined-instruction:
      name: declined-instruction
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/declined-instruction.json
    decommitment-answer:
      name: decommitment-answer
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/decommitment-answer.json
    decommitment-request:
      name: decommitment-request
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/decommitment-request.json
    default:
      name: default
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/default.json
    default-output-schedule:
      name: default-output-schedule
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/default-output-schedule.json
    demand-curve:
      name: demand-curve
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/demand-curve.json
    deployment-performance:
      name: deployment-performance
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/deployment-performance.json
    deselected-capacity:
      name: deselected-capacity
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/deselected-capacity.json
    deselection:
      name: deselection
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/deselection.json
    deviation-exemption:
      name: deviation-exemption
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/deviation-exemption.json
    digest:
      name: digest
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `subject`.
      payload:
        $ref: ./schemas/digest.json
    dispatch-summary:
      name: dispatch-summary
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/dispatch-summary.json
    down-bid-posting:
      name: down-bid-posting
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/down-bid-posting.json
    down-bid-requirement:
      name: down-bid-requirement
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/down-bid-requirement.json
    earlier-bands:
      name: earlier-bands
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/earlier-bands.json
    earlier-conditions:
      name: earlier-conditions
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/earlier-conditions.json
    earlier-evening:
      name: earlier-evening
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/earlier-evening.json
    earlier-records:
      name: earlier-records
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/earlier-records.json
    earlier-rmr-usage:
      name: earlier-rmr-usage
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/earlier-rmr-usage.json
    earlier-run:
      name: earlier-run
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/earlier-run.json
    earlier-scorecards:
      name: earlier-scorecards
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/earlier-scorecards.json
    earlier-statuses:
      name: earlier-statuses
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/earlier-statuses.json
    emergency-award:
      name: emergency-award
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/emergency-award.json
    emergency-capacity:
      name: emergency-capacity
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/emergency-capacity.json
    energy-award:
      name: energy-award
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/energy-award.json
    energy-bid:
      name: energy-bid
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/energy-bid.json
    energy-bid-awards:
      name: energy-bid-awards
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/energy-bid-awards.json
    energy-emergency:
      name: energy-emergency
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/energy-emergency.json
    energy-offer-awards:
      name: energy-offer-awards
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/energy-offer-awards.json
    energy-offer-curve:
      name: energy-offer-curve
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/energy-offer-curve.json
    energy-only-offer:
      name: energy-only-offer
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/energy-only-offer.json
    energy-price:
      name: energy-price
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/energy-price.json
    energy-price-reason:
      name: energy-price-reason
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/energy-price-reason.json
    energy-trades:
      name: energy-trades
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/energy-trades.json
    energy-withdrawal:
      name: energy-withdrawal
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/energy-withdrawal.json
    entry:
      name: entry
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/entry.json
    errata:
      name: errata
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/errata.json
    estimate:
      name: estimate
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/estimate.json
    evening-before:
      name: evening-before
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/evening-before.json
    excluded-period:
      name: excluded-period
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/excluded-period.json
    excused-energy:
      name: excused-energy
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/excused-energy.json
    failure:
      name: failure
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/failure.json
    failure-to-provide:
      name: failure-to-provide
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/failure-to-provide.json
    fast-response-limit:
      name: fast-response-limit
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/fast-response-limit.json
    findings-in-force:
      name: findings-in-force
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/findings-in-force.json
    forced-outage:
      name: forced-outage
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/forced-outage.json
    forecast-posting:
      name: forecast-posting
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/forecast-posting.json
    forecast-update:
      name: forecast-update
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/forecast-update.json
    forfeit:
      name: forfeit
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/forfeit.json
    fuel-price:
      name: fuel-price
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/fuel-price.json
    fund-brought-forward:
      name: fund-brought-forward
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/fund-brought-forward.json
    fund-collection:
      name: fund-collection
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/fund-collection.json
    fund-position:
      name: fund-position
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/fund-position.json
    gap:
      name: gap
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/gap.json
    idle-rmr-usage:
      name: idle-rmr-usage
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/idle-rmr-usage.json
    inheritance:
      name: inheritance
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/inheritance.json
    initial-condition:
      name: initial-condition
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/initial-condition.json
    instruction:
      name: instruction
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/instruction.json
    instruction-response:
      name: instruction-response
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/instruction-response.json
    instruction-status:
      name: instruction-status
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/instruction-status.json
    insufficiency:
      name: insufficiency
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/insufficiency.json
    issued-forecast:
      name: issued-forecast
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/issued-forecast.json
    last-run:
      name: last-run
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/last-run.json
    late-non-spin:
      name: late-non-spin
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/late-non-spin.json
    load-deployment:
      name: load-deployment
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/load-deployment.json
    load-forecast:
      name: load-forecast
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/load-forecast.json
    load-history:
      name: load-history
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/load-history.json
    load-outlook:
      name: load-outlook
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/load-outlook.json
    load-outlook-posting:
      name: load-outlook-posting
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/load-outlook-posting.json
    load-reserve:
      name: load-reserve
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/load-reserve.json
    load-resource-waiver:
      name: load-resource-waiver
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/load-resource-waiver.json
    load-share:
      name: load-share
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/load-share.json
    load-summary:
      name: load-summary
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/load-summary.json
    local-constraint:
      name: local-constraint
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/local-constraint.json
    local-factor:
      name: local-factor
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/local-factor.json
    local-relief:
      name: local-relief
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/local-relief.json
    lse:
      name: lse
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/lse.json
    market-announcement:
      name: market-announcement
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/market-announcement.json
    meter-reading:
      name: meter-reading
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/meter-reading.json
    midnight-deployment:
      name: midnight-deployment
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/midnight-deployment.json
    misconduct:
      name: misconduct
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/misconduct.json
    misstated-service:
      name: misstated-service
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/misstated-service.json
    monthly-bands:
      name: monthly-bands
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/monthly-bands.json
    need-forecast:
      name: need-forecast
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/need-forecast.json
    obligation:
      name: obligation
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/obligation.json
    obligation-notice:
      name: obligation-notice
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/obligation-notice.json
    oil-price:
      name: oil-price
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/oil-price.json
    oomc-award:
      name: oomc-award
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/oomc-award.json
    oomc-brought-forward:
      name: oomc-brought-forward
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/oomc-brought-forward.json
    oomc-call:
      name: oomc-call
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/oomc-call.json
    oomc-cost:
      name: oomc-cost
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/oomc-cost.json
    oomc-record:
      name: oomc-record
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/oomc-record.json
    oome-call:
      name: oome-call
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/oome-call.json
    oome-cost:
      name: oome-cost
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/oome-cost.json
    open-registration:
      name: open-registration
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/open-registration.json
    operating-plan:
      name: operating-plan
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/operating-plan.json
    output-schedule:
      name: output-schedule
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/output-schedule.json
    overnight:
      name: overnight
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/overnight.json
    overrun-record:
      name: overrun-record
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/overrun-record.json
    overruns-brought-forward:
      name: overruns-brought-forward
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/overruns-brought-forward.json
    past-availability:
      name: past-availability
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/past-availability.json
    past-oomc-use:
      name: past-oomc-use
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/past-oomc-use.json
    plan:
      name: plan
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/plan.json
    plan-posting:
      name: plan-posting
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/plan-posting.json
    point-factor:
      name: point-factor
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/point-factor.json
    premium:
      name: premium
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/premium.json
    previous-prices:
      name: previous-prices
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/previous-prices.json
    price-correction:
      name: price-correction
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/price-correction.json
    price-substitution:
      name: price-substitution
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/price-substitution.json
    prices-brought-forward:
      name: prices-brought-forward
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/prices-brought-forward.json
    provision:
      name: provision
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/provision.json
    proxy-offer-curve:
      name: proxy-offer-curve
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/proxy-offer-curve.json
    proxy-turbine:
      name: proxy-turbine
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/proxy-turbine.json
    published-award:
      name: published-award
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/published-award.json
    published-capacity-price:
      name: published-capacity-price
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/published-capacity-price.json
    published-energy-price:
      name: published-energy-price
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/published-energy-price.json
    published-replacement-price:
      name: published-replacement-price
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/published-replacement-price.json
    published-shadow-price:
      name: published-shadow-price
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/published-shadow-price.json
    qse:
      name: qse
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/qse.json
    qse-regulation-energy:
      name: qse-regulation-energy
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/qse-regulation-energy.json
    qualification-record:
      name: qualification-record
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/qualification-record.json
    qualification-test:
      name: qualification-test
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/qualification-test.json
    quick-start-breach:
      name: quick-start-breach
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/quick-start-breach.json
    quick-start-run:
      name: quick-start-run
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/quick-start-run.json
    ramp-curve:
      name: ramp-curve
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/ramp-curve.json
    reactive-capability:
      name: reactive-capability
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/reactive-capability.json
    reactive-reading:
      name: reactive-reading
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/reactive-reading.json
    real-time-mcpcs:
      name: real-time-mcpcs
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/real-time-mcpcs.json
    real-time-offer:
      name: real-time-offer
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/real-time-offer.json
    real-time-prices:
      name: real-time-prices
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/real-time-prices.json
    real-time-service-offer:
      name: real-time-service-offer
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/real-time-service-offer.json
    recall:
      name: recall
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/recall.json
    recovery-request:
      name: recovery-request
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/recovery-request.json
    regulation-energy:
      name: regulation-energy
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/regulation-energy.json
    regulation-share:
      name: regulation-share
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/regulation-share.json
    regulation-signal:
      name: regulation-signal
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/regulation-signal.json
    rejection:
      name: rejection
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `fact_key`.
      payload:
        $ref: ./schemas/rejection.json
    replacement-announcement:
      name: replacement-announcement
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/replacement-announcement.json
    replacement-award:
      name: replacement-award
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/replacement-award.json
    replacement-bid:
      name: replacement-bid
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/replacement-bid.json
    replacement-call:
      name: replacement-call
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/replacement-call.json
    replacement-constraint:
      name: replacement-constraint
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/replacement-constraint.json
    replacement-cost:
      name: replacement-cost
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/replacement-cost.json
    replacement-price:
      name: replacement-price
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/replacement-price.json
    replacement-withdrawal:
      name: replacement-withdrawal
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/replacement-withdrawal.json
    requirement-outlook:
      name: requirement-outlook
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/requirement-outlook.json
    requirement-posting:
      name: requirement-posting
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/requirement-posting.json
    reserve-call:
      name: reserve-call
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/reserve-call.json
    reserve-deployment:
      name: reserve-deployment
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/reserve-deployment.json
    resource:
      name: resource
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/resource.json
    resource-call:
      name: resource-call
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/resource-call.json
    resource-energy-awards:
      name: resource-energy-awards
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/resource-energy-awards.json
    resource-exclusion:
      name: resource-exclusion
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/resource-exclusion.json
    resource-meter:
      name: resource-meter
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/resource-meter.json
    resource-parameters:
      name: resource-parameters
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/resource-parameters.json
    resource-plan:
      name: resource-plan
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/resource-plan.json
    resource-state:
      name: resource-state
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/resource-state.json
    revocation:
      name: revocation
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/revocation.json
    rmr-contract:
      name: rmr-contract
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/rmr-contract.json
    rmr-outlook:
      name: rmr-outlook
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/rmr-outlook.json
    rmr-outlook-posting:
      name: rmr-outlook-posting
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/rmr-outlook-posting.json
    rmr-usage:
      name: rmr-usage
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/rmr-usage.json
    ruc-commitment:
      name: ruc-commitment
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/ruc-commitment.json
    ruc-decommitment:
      name: ruc-decommitment
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/ruc-decommitment.json
    ruc-solution:
      name: ruc-solution
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/ruc-solution.json
    rulebook:
      name: rulebook
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/rulebook.json
    scan:
      name: scan
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/scan.json
    scanned-breaker:
      name: scanned-breaker
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/scanned-breaker.json
    sced-adders:
      name: sced-adders
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/sced-adders.json
    sced-dispatch:
      name: sced-dispatch
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/sced-dispatch.json
    sced-lmps:
      name: sced-lmps
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/sced-lmps.json
    sced-load:
      name: sced-load
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/sced-load.json
    sced-mcpcs:
      name: sced-mcpcs
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/sced-mcpcs.json
    sced-prices:
      name: sced-prices
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/sced-prices.json
    sced-reasons:
      name: sced-reasons
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/sced-reasons.json
    sced-resource:
      name: sced-resource
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/sced-resource.json
    sced-solution:
      name: sced-solution
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/sced-solution.json
    schedule:
      name: schedule
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/schedule.json
    schedule-at-procurement:
      name: schedule-at-procurement
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/schedule-at-procurement.json
    schedule-mismatch:
      name: schedule-mismatch
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/schedule-mismatch.json
    schedule-snapshot:
      name: schedule-snapshot
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/schedule-snapshot.json
    score:
      name: score
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/score.json
    scorecard:
      name: scorecard
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/scorecard.json
    seal:
      name: seal
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/seal.json
    self-arrangement:
      name: self-arrangement
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/self-arrangement.json
    self-schedule:
      name: self-schedule
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/self-schedule.json
    service-request:
      name: service-request
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/service-request.json
    set-points:
      name: set-points
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/set-points.json
    settlement-point-price:
      name: settlement-point-price
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/settlement-point-price.json
    shutdown-answer:
      name: shutdown-answer
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/shutdown-answer.json
    shutdown-check:
      name: shutdown-check
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/shutdown-check.json
    simulation:
      name: simulation
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/simulation.json
    stack-position:
      name: stack-position
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/stack-position.json
    standby-availability:
      name: standby-availability
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/standby-availability.json
    standing-data:
      name: standing-data
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/standing-data.json
    statement-awards:
      name: statement-awards
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/statement-awards.json
    statement-mcpcs:
      name: statement-mcpcs
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/statement-mcpcs.json
    statement-obligations:
      name: statement-obligations
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/statement-obligations.json
    statement-set-points:
      name: statement-set-points
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/statement-set-points.json
    status-change:
      name: status-change
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/status-change.json
    supplemental-award:
      name: supplemental-award
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/supplemental-award.json
    supplemental-price:
      name: supplemental-price
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/supplemental-price.json
    system-scan:
      name: system-scan
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/system-scan.json
    telemetry-coverage:
      name: telemetry-coverage
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/telemetry-coverage.json
    three-part-offer:
      name: three-part-offer
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/three-part-offer.json
    total:
      name: total
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/total.json
    trade:
      name: trade
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/trade.json
    trade-overage:
      name: trade-overage
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/trade-overage.json
    transmission-limit:
      name: transmission-limit
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/transmission-limit.json
    undeliverable-service:
      name: undeliverable-service
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/undeliverable-service.json
    undelivered:
      name: undelivered
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/undelivered.json
    unregulated:
      name: unregulated
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/unregulated.json
    unusual-event:
      name: unusual-event
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/unusual-event.json
    up-load-reading:
      name: up-load-reading
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/up-load-reading.json
    verifiable-costs:
      name: verifiable-costs
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/verifiable-costs.json
    withholding:
      name: withholding
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `qse`.
      payload:
        $ref: ./schemas/withholding.json
    zone:
      name: zone
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: ./schemas/zone.json
