asyncapi: 3.0.0
info:
  title: opday
  version: 0.1.0
  description: 'ERCOT''s ancillary services market, as events. Generated from the
    code by `make docs`.


    Each record''s value is one JSON event, whose `type` names its schema. A field
    at its default may be left out.

    The default of a list, a map or an integer is its `x-default`. A `Period` that
    is left out is the whole day.

    Quantities are exact decimals in strings. Ignore types, fields and values that
    you do not know.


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
      with gzip, but those of telemetry with zstd.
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
      day-ahead-resource:
        $ref: '#/components/messages/day-ahead-resource'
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
      completed:
        $ref: '#/components/messages/completed'
      emergency-award:
        $ref: '#/components/messages/emergency-award'
      energy-award:
        $ref: '#/components/messages/energy-award'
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
      capacity-price-reason:
        $ref: '#/components/messages/capacity-price-reason'
      capacity-solution:
        $ref: '#/components/messages/capacity-solution'
      citation:
        $ref: '#/components/messages/citation'
      completed:
        $ref: '#/components/messages/completed'
      digest:
        $ref: '#/components/messages/digest'
      energy-price-reason:
        $ref: '#/components/messages/energy-price-reason'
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
      frequency-excursions:
        $ref: '#/components/messages/frequency-excursions'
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
      sced-reasons:
        $ref: '#/components/messages/sced-reasons'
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
        $ref: '#/components/schemas/AncillaryOnlyAwards'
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
        $ref: '#/components/schemas/AncillaryTrades'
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
        $ref: '#/components/schemas/Annulment'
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
        $ref: '#/components/schemas/AvailabilityBroughtForward'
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
        $ref: '#/components/schemas/AvailabilityRecord'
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
        $ref: '#/components/schemas/Award'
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
        $ref: '#/components/schemas/BalancingNeed'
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
        $ref: '#/components/schemas/BasePoints'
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
        $ref: '#/components/schemas/BidBreach'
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
        $ref: '#/components/schemas/BidStack'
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
        $ref: '#/components/schemas/BidWithdrawal'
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
        $ref: '#/components/schemas/BlackStartAgreements'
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
        $ref: '#/components/schemas/BlackStartAward'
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
        $ref: '#/components/schemas/BlackStartBid'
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
        $ref: '#/components/schemas/BlackStartContract'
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
        $ref: '#/components/schemas/BlackStartRequirement'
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
        $ref: '#/components/schemas/BlackStartResult'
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
        $ref: '#/components/schemas/BlockBid'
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
        $ref: '#/components/schemas/BuyBack'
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
        $ref: '#/components/schemas/BuyBackDispute'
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
        $ref: '#/components/schemas/CapacityBid'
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
        $ref: '#/components/schemas/CapacityPrice'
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
        $ref: '#/components/schemas/CapacityPriceReason'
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
        $ref: '#/components/schemas/CapacitySnapshot'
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
        $ref: '#/components/schemas/CapacitySolution'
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
        $ref: '#/components/schemas/Certificate'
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
        $ref: '#/components/schemas/Citation'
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
        $ref: '#/components/schemas/ClosingEvening'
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
        $ref: '#/components/schemas/ClosingStatuses'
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
        $ref: '#/components/schemas/CommitmentCall'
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
        $ref: '#/components/schemas/CommitmentChange'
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
        $ref: '#/components/schemas/ComparisonAward'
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
        $ref: '#/components/schemas/ComparisonPrice'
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
        $ref: '#/components/schemas/Completed'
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
        $ref: '#/components/schemas/CondenserContract'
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
        $ref: '#/components/schemas/CondenserOperation'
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
        $ref: '#/components/schemas/CongestionRight'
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
        $ref: '#/components/schemas/ConstantFrequencyCall'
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
        $ref: '#/components/schemas/CscFactor'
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
        $ref: '#/components/schemas/CscFlow'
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
        $ref: '#/components/schemas/Cutoff'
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
        $ref: '#/components/schemas/DayAheadBid'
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
        $ref: '#/components/schemas/DayAheadCommitment'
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
        $ref: '#/components/schemas/DayAheadLmps'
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
        $ref: '#/components/schemas/DayAheadOffer'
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
        $ref: '#/components/schemas/DayAheadPrices'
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
        $ref: '#/components/schemas/DayAheadResource'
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
        $ref: '#/components/schemas/DeclinedInstruction'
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
        $ref: '#/components/schemas/DecommitmentAnswer'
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
        $ref: '#/components/schemas/DecommitmentRequest'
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
        $ref: '#/components/schemas/Default'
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
        $ref: '#/components/schemas/DefaultOutputSchedule'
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
        $ref: '#/components/schemas/DemandCurve'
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
        $ref: '#/components/schemas/DeploymentPerformance'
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
        $ref: '#/components/schemas/DeselectedCapacity'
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
        $ref: '#/components/schemas/Deselection'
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
        $ref: '#/components/schemas/DeviationExemption'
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
        $ref: '#/components/schemas/Digest'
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
        $ref: '#/components/schemas/DispatchSummary'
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
        $ref: '#/components/schemas/DownBidPosting'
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
        $ref: '#/components/schemas/DownBidRequirement'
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
        $ref: '#/components/schemas/EarlierBands'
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
        $ref: '#/components/schemas/EarlierConditions'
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
        $ref: '#/components/schemas/EarlierEvening'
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
        $ref: '#/components/schemas/EarlierRecords'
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
        $ref: '#/components/schemas/EarlierRmrUsage'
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
        $ref: '#/components/schemas/EarlierRun'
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
        $ref: '#/components/schemas/EarlierScorecards'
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
        $ref: '#/components/schemas/EarlierStatuses'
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
        $ref: '#/components/schemas/EmergencyAward'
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
        $ref: '#/components/schemas/EmergencyCapacity'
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
        $ref: '#/components/schemas/EnergyAward'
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
        $ref: '#/components/schemas/EnergyBid'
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
        $ref: '#/components/schemas/EnergyBidAwards'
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
        $ref: '#/components/schemas/EnergyEmergency'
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
        $ref: '#/components/schemas/EnergyOfferAwards'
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
        $ref: '#/components/schemas/EnergyOfferCurve'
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
        $ref: '#/components/schemas/EnergyOnlyOffer'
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
        $ref: '#/components/schemas/EnergyPrice'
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
        $ref: '#/components/schemas/EnergyPriceReason'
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
        $ref: '#/components/schemas/EnergyTrades'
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
        $ref: '#/components/schemas/EnergyWithdrawal'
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
        $ref: '#/components/schemas/Entry'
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
        $ref: '#/components/schemas/Errata'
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
        $ref: '#/components/schemas/Estimate'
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
        $ref: '#/components/schemas/EveningBefore'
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
        $ref: '#/components/schemas/ExcludedPeriod'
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
        $ref: '#/components/schemas/ExcusedEnergy'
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
        $ref: '#/components/schemas/Failure'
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
        $ref: '#/components/schemas/FailureToProvide'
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
        $ref: '#/components/schemas/FastResponseLimit'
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
        $ref: '#/components/schemas/FindingsInForce'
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
        $ref: '#/components/schemas/ForcedOutage'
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
        $ref: '#/components/schemas/ForecastPosting'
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
        $ref: '#/components/schemas/ForecastUpdate'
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
        $ref: '#/components/schemas/Forfeit'
    frequency-excursions:
      name: frequency-excursions
      headers:
        $ref: '#/components/schemas/headers'
      bindings:
        kafka:
          key:
            type: string
            description: The event's `type`.
      payload:
        $ref: '#/components/schemas/FrequencyExcursions'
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
        $ref: '#/components/schemas/FuelPrice'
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
        $ref: '#/components/schemas/FundBroughtForward'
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
        $ref: '#/components/schemas/FundCollection'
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
        $ref: '#/components/schemas/FundPosition'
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
        $ref: '#/components/schemas/Gap'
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
        $ref: '#/components/schemas/IdleRmrUsage'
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
        $ref: '#/components/schemas/Inheritance'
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
        $ref: '#/components/schemas/InitialCondition'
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
        $ref: '#/components/schemas/Instruction'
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
        $ref: '#/components/schemas/InstructionResponse'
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
        $ref: '#/components/schemas/InstructionStatus'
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
        $ref: '#/components/schemas/Insufficiency'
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
        $ref: '#/components/schemas/IssuedForecast'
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
        $ref: '#/components/schemas/LastRun'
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
        $ref: '#/components/schemas/LateNonSpin'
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
        $ref: '#/components/schemas/LoadDeployment'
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
        $ref: '#/components/schemas/LoadForecast'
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
        $ref: '#/components/schemas/LoadHistory'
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
        $ref: '#/components/schemas/LoadOutlook'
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
        $ref: '#/components/schemas/LoadOutlookPosting'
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
        $ref: '#/components/schemas/LoadReserve'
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
        $ref: '#/components/schemas/LoadResourceWaiver'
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
        $ref: '#/components/schemas/LoadShare'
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
        $ref: '#/components/schemas/LoadSummary'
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
        $ref: '#/components/schemas/LocalConstraint'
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
        $ref: '#/components/schemas/LocalFactor'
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
        $ref: '#/components/schemas/LocalRelief'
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
        $ref: '#/components/schemas/Lse'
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
        $ref: '#/components/schemas/MarketAnnouncement'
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
        $ref: '#/components/schemas/MeterReading'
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
        $ref: '#/components/schemas/MidnightDeployment'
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
        $ref: '#/components/schemas/Misconduct'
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
        $ref: '#/components/schemas/MisstatedService'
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
        $ref: '#/components/schemas/MonthlyBands'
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
        $ref: '#/components/schemas/NeedForecast'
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
        $ref: '#/components/schemas/Obligation'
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
        $ref: '#/components/schemas/ObligationNotice'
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
        $ref: '#/components/schemas/OilPrice'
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
        $ref: '#/components/schemas/OutOfMeritAward'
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
        $ref: '#/components/schemas/OomcBroughtForward'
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
        $ref: '#/components/schemas/OutOfMeritCapacityCall'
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
        $ref: '#/components/schemas/OomcCost'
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
        $ref: '#/components/schemas/OomcRecord'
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
        $ref: '#/components/schemas/OomeCall'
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
        $ref: '#/components/schemas/OomeCost'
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
        $ref: '#/components/schemas/OpenRegistration'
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
        $ref: '#/components/schemas/OperatingPlan'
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
        $ref: '#/components/schemas/OutputSchedule'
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
        $ref: '#/components/schemas/Overnight'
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
        $ref: '#/components/schemas/OverrunRecord'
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
        $ref: '#/components/schemas/OverrunsBroughtForward'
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
        $ref: '#/components/schemas/PastAvailability'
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
        $ref: '#/components/schemas/PastOomcUse'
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
        $ref: '#/components/schemas/Plan'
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
        $ref: '#/components/schemas/PlanPosting'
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
        $ref: '#/components/schemas/PointFactor'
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
        $ref: '#/components/schemas/Premium'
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
        $ref: '#/components/schemas/PreviousPrices'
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
        $ref: '#/components/schemas/PriceCorrection'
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
        $ref: '#/components/schemas/PriceSubstitution'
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
        $ref: '#/components/schemas/PricesBroughtForward'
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
        $ref: '#/components/schemas/Provision'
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
        $ref: '#/components/schemas/ProxyOfferCurve'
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
        $ref: '#/components/schemas/ProxyTurbine'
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
        $ref: '#/components/schemas/PublishedAward'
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
        $ref: '#/components/schemas/PublishedCapacityPrice'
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
        $ref: '#/components/schemas/PublishedEnergyPrice'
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
        $ref: '#/components/schemas/PublishedReplacementPrice'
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
        $ref: '#/components/schemas/PublishedShadowPrice'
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
        $ref: '#/components/schemas/Qse'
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
        $ref: '#/components/schemas/QseRegulationEnergy'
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
        $ref: '#/components/schemas/QualificationRecord'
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
        $ref: '#/components/schemas/QualificationTest'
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
        $ref: '#/components/schemas/QuickStartBreach'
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
        $ref: '#/components/schemas/QuickStartRun'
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
        $ref: '#/components/schemas/RampCurve'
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
        $ref: '#/components/schemas/ReactiveCapability'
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
        $ref: '#/components/schemas/ReactiveReading'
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
        $ref: '#/components/schemas/RealTimeMcpcs'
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
        $ref: '#/components/schemas/RealTimeOffer'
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
        $ref: '#/components/schemas/RealTimePrices'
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
        $ref: '#/components/schemas/RealTimeServiceOffer'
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
        $ref: '#/components/schemas/Recall'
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
        $ref: '#/components/schemas/RecoveryRequest'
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
        $ref: '#/components/schemas/RegulationEnergy'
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
        $ref: '#/components/schemas/RegulationShare'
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
        $ref: '#/components/schemas/RegulationSignal'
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
        $ref: '#/components/schemas/Rejection'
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
        $ref: '#/components/schemas/ReplacementAnnouncement'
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
        $ref: '#/components/schemas/ReplacementAward'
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
        $ref: '#/components/schemas/ReplacementBid'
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
        $ref: '#/components/schemas/ReplacementCall'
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
        $ref: '#/components/schemas/ReplacementConstraint'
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
        $ref: '#/components/schemas/ReplacementCost'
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
        $ref: '#/components/schemas/ReplacementPrice'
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
        $ref: '#/components/schemas/ReplacementWithdrawal'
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
        $ref: '#/components/schemas/RequirementOutlook'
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
        $ref: '#/components/schemas/RequirementPosting'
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
        $ref: '#/components/schemas/ReserveCall'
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
        $ref: '#/components/schemas/ReserveDeployment'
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
        $ref: '#/components/schemas/Resource'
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
        $ref: '#/components/schemas/ResourceCall'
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
        $ref: '#/components/schemas/ResourceEnergyAwards'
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
        $ref: '#/components/schemas/ResourceExclusion'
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
        $ref: '#/components/schemas/ResourceMeter'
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
        $ref: '#/components/schemas/ResourceParameters'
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
        $ref: '#/components/schemas/ResourcePlan'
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
        $ref: '#/components/schemas/ResourceState'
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
        $ref: '#/components/schemas/Revocation'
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
        $ref: '#/components/schemas/RmrContract'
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
        $ref: '#/components/schemas/RmrOutlook'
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
        $ref: '#/components/schemas/RmrOutlookPosting'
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
        $ref: '#/components/schemas/RmrUsage'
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
        $ref: '#/components/schemas/RucCommitment'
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
        $ref: '#/components/schemas/RucDecommitment'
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
        $ref: '#/components/schemas/RucSolution'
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
        $ref: '#/components/schemas/Rulebook'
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
        $ref: '#/components/schemas/Scan'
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
        $ref: '#/components/schemas/ScannedBreaker'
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
        $ref: '#/components/schemas/ScedAdders'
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
        $ref: '#/components/schemas/ScedDispatch'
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
        $ref: '#/components/schemas/ScedLmps'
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
        $ref: '#/components/schemas/ScedLoad'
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
        $ref: '#/components/schemas/ScedMcpcs'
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
        $ref: '#/components/schemas/ScedPrices'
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
        $ref: '#/components/schemas/ScedReasons'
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
        $ref: '#/components/schemas/ScedResource'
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
        $ref: '#/components/schemas/ScedSolution'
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
        $ref: '#/components/schemas/Schedule'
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
        $ref: '#/components/schemas/ScheduleAtProcurement'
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
        $ref: '#/components/schemas/ScheduleMismatch'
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
        $ref: '#/components/schemas/ScheduleSnapshot'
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
        $ref: '#/components/schemas/Score'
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
        $ref: '#/components/schemas/Scorecard'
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
        $ref: '#/components/schemas/Seal'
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
        $ref: '#/components/schemas/SelfArrangement'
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
        $ref: '#/components/schemas/SelfSchedule'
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
        $ref: '#/components/schemas/ServiceRequest'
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
        $ref: '#/components/schemas/SetPoints'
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
        $ref: '#/components/schemas/SettlementPointPrice'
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
        $ref: '#/components/schemas/ShutdownAnswer'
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
        $ref: '#/components/schemas/ShutdownCheck'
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
        $ref: '#/components/schemas/Simulation'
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
        $ref: '#/components/schemas/StackPosition'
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
        $ref: '#/components/schemas/StandbyAvailability'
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
        $ref: '#/components/schemas/StandingData'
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
        $ref: '#/components/schemas/StatementAwards'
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
        $ref: '#/components/schemas/StatementMcpcs'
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
        $ref: '#/components/schemas/StatementObligations'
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
        $ref: '#/components/schemas/StatementSetPoints'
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
        $ref: '#/components/schemas/StatusChange'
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
        $ref: '#/components/schemas/SupplementalAward'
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
        $ref: '#/components/schemas/SupplementalPrice'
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
        $ref: '#/components/schemas/SystemScan'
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
        $ref: '#/components/schemas/TelemetryCoverage'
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
        $ref: '#/components/schemas/ThreePartOffer'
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
        $ref: '#/components/schemas/Total'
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
        $ref: '#/components/schemas/Trade'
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
        $ref: '#/components/schemas/TradeOverage'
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
        $ref: '#/components/schemas/TransmissionLimit'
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
        $ref: '#/components/schemas/UndeliverableService'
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
        $ref: '#/components/schemas/Undelivered'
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
        $ref: '#/components/schemas/Unregulated'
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
        $ref: '#/components/schemas/UnusualEvent'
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
        $ref: '#/components/schemas/UpLoadReading'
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
        $ref: '#/components/schemas/VerifiableCosts'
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
        $ref: '#/components/schemas/Withholding'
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
        $ref: '#/components/schemas/Zone'
  schemas:
    {
      "headers": {
        "title": "Headers",
        "type": "object",
        "properties": {"day": {"type": "string", "format": "date", "description": "The event's `day`."}}
      },
      "Ability": {
        "title": "Ability",
        "type": "string",
        "enum": ["REGDN", "REGUP", "RRS", "ECRS", "NSRS", "RPRS", "BES", "BUL", "capability", "interruption", "telemetry", "lagging", "leading", "voltage-regulator", "basic-starting", "line-energizing", "load-carrying"]
      },
      "AncillaryOnlyAwards": {
        "title": "AncillaryOnlyAwards",
        "description": "DARUOAWD and its like: a service that a QSE sold in each hour with no resource (4.6.4.1).",
        "x-kind": "revisable fact",
        "x-topics": ["contracts"],
        "x-key": "qse",
        "x-identity": ["qse", "service", "bid"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "qse", "service"],
        "properties": {
          "type": {"type": "string", "const": "ancillary-only-awards", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "seconds": {"type": "array", "items": {"type": "integer", "format": "int64"}, "maxItems": 1500, "description": "When each entry starts, as seconds elapsed in the operating day, in rising order.", "x-default": []},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "service": {"$ref": "#/components/schemas/CapacityService"},
          "bid": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "description": "The offer's id. With none, the figures are the sums of the QSE's offers of the service.", "default": ""},
          "kw": {"type": "array", "items": {"type": ["integer", "null"], "format": "int64", "minimum": 0, "maximum": 999999999999}, "x-default": []}
        }
      },
      "AncillaryTrades": {
        "title": "AncillaryTrades",
        "description": "RUTP, RUTS and their like: the MW of a service that a QSE bought and sold in each hour. A `counterparty` takes the other side, wherever it has no figure of its own for this QSE.",
        "x-kind": "revisable fact",
        "x-topics": ["contracts"],
        "x-key": "qse",
        "x-identity": ["qse", "counterparty", "service"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "qse", "service"],
        "properties": {
          "type": {"type": "string", "const": "ancillary-trades", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "seconds": {"type": "array", "items": {"type": "integer", "format": "int64"}, "maxItems": 1500, "description": "When each entry starts, as seconds elapsed in the operating day, in rising order.", "x-default": []},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "counterparty": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "default": ""},
          "bought_kw": {"type": "array", "items": {"type": ["integer", "null"], "format": "int64", "minimum": 0, "maximum": 999999999999}, "x-default": []},
          "sold_kw": {"type": "array", "items": {"type": ["integer", "null"], "format": "int64", "minimum": 0, "maximum": 999999999999}, "x-default": []},
          "service": {"$ref": "#/components/schemas/CapacityService"}
        }
      },
      "Annulment": {
        "title": "Annulment",
        "description": "The operator takes some `facts`, by id, out of force, so that a day can resume. The processor that failed rejects them at the `cutoff` where it stopped, and those after it follow. Those before it may have decided more by then, so they drop the facts only from here on.",
        "x-kind": "revisable fact",
        "x-topics": ["carry-ins"],
        "x-key": "type",
        "x-identity": ["stage", "cutoff"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "stage", "cutoff", "facts", "reason"],
        "properties": {
          "type": {"type": "string", "const": "annulment", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "stage": {"$ref": "#/components/schemas/Stage"},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "facts": {"type": "array", "items": {"type": "string"}},
          "reason": {"type": "string", "minLength": 1, "maxLength": 500}
        }
      },
      "Answer": {"title": "Answer", "type": "string", "enum": ["acknowledged", "declined"]},
      "Availability": {"title": "Availability", "type": "string", "enum": ["on", "off", "out"]},
      "AvailabilityBroughtForward": {
        "title": "AvailabilityBroughtForward",
        "description": "What was reported of the 4,380 hours before this day.",
        "x-kind": "revisable fact",
        "x-topics": ["carry-ins"],
        "x-key": "type",
        "x-identity": [],
        "type": "object",
        "required": ["type", "version", "id", "day", "at"],
        "properties": {
          "type": {"type": "string", "const": "availability-brought-forward", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "before": {"type": "string", "default": ""},
          "sources": {"type": "array", "items": {"$ref": "#/components/schemas/Source"}, "x-default": []},
          "errata": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "settled": {"type": "boolean", "default": false},
          "unsettled": {"type": ["string", "null"], "format": "date", "default": null},
          "spells": {"type": "array", "items": {"$ref": "#/components/schemas/Spell"}, "x-default": []}
        }
      },
      "AvailabilityRecord": {
        "title": "AvailabilityRecord",
        "description": "What was reported of the last 4,380 hours.",
        "x-kind": "decision",
        "x-topics": ["settlement-audit"],
        "x-key": "type",
        "x-identity": [],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff"],
        "properties": {
          "type": {"type": "string", "const": "availability-record", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "unsettled": {"type": ["string", "null"], "format": "date", "default": null},
          "spells": {"type": "array", "items": {"$ref": "#/components/schemas/Spell"}, "x-default": []}
        }
      },
      "Award": {
        "title": "Award",
        "description": "The MW of a bid that an auction accepted.",
        "x-kind": "decision",
        "x-topics": ["awards"],
        "x-key": "qse",
        "x-identity": ["period", "service", "market", "qse", "bid"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "period", "service", "market", "qse", "bid", "mw"],
        "properties": {
          "type": {"type": "string", "const": "award", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "period": {"$ref": "#/components/schemas/Period"},
          "service": {"$ref": "#/components/schemas/CapacityService"},
          "market": {"type": "string", "pattern": "^(DA|AP[1-9][0-9]{0,2})$", "description": "DA, or AP1, AP2, ..."},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "bid": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"},
          "link": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "default": ""},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "default": ""},
          "sources": {"type": "array", "items": {"type": "string"}, "x-default": []}
        }
      },
      "AwardedAgreement": {
        "title": "AwardedAgreement",
        "description": "What an award and its bid come to.",
        "type": "object",
        "required": ["year", "qse", "resource", "price"],
        "properties": {
          "year": {"type": "integer", "format": "int64", "minimum": 1990, "maximum": 2199},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "price": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "$", "description": "$; negative is paid to the QSE"}
        }
      },
      "BalancingNeed": {
        "title": "BalancingNeed",
        "description": "The operator's figure for the MW that a zone is short in an interval (6.7.1.1(6)).",
        "x-kind": "final fact",
        "x-topics": ["operations"],
        "x-key": "type",
        "x-identity": ["period", "zone"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "period", "zone", "mw"],
        "properties": {
          "type": {"type": "string", "const": "balancing-need", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "period": {"$ref": "#/components/schemas/Period"},
          "zone": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "mw": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"}
        }
      },
      "BandCounts": {
        "title": "BandCounts",
        "description": "One resource's five-minute intervals, counted for the posting of 8.1.1.4.1(5).",
        "type": "object",
        "required": ["known", "released", "regulating", "percent", "mw", "regulating_percent", "regulating_mw"],
        "properties": {
          "known": {"type": "integer", "format": "int64", "description": "Those in which its status is known."},
          "released": {"type": "integer", "format": "int64"},
          "regulating": {"type": "integer", "format": "int64"},
          "percent": {"type": "array", "items": [{"type": "integer", "format": "int64"}, {"type": "integer", "format": "int64"}, {"type": "integer", "format": "int64"}], "minItems": 3, "maxItems": 3},
          "mw": {"type": "array", "items": [{"type": "integer", "format": "int64"}, {"type": "integer", "format": "int64"}, {"type": "integer", "format": "int64"}], "minItems": 3, "maxItems": 3},
          "regulating_percent": {"type": "array", "items": [{"type": "integer", "format": "int64"}, {"type": "integer", "format": "int64"}, {"type": "integer", "format": "int64"}], "minItems": 3, "maxItems": 3},
          "regulating_mw": {"type": "array", "items": [{"type": "integer", "format": "int64"}, {"type": "integer", "format": "int64"}, {"type": "integer", "format": "int64"}], "minItems": 3, "maxItems": 3}
        }
      },
      "BasePointKind": {
        "title": "BasePointKind",
        "type": "string",
        "enum": ["sced", "emergency", "test", "override", "inconsistent", "failed"]
      },
      "BasePoints": {
        "title": "BasePoints",
        "description": "A resource's base point at `second`, and at each further step of `every_seconds`. Each holds until the resource's next one, of whatever kind. A live feed sends one at a time; a file or a simulator can send a run of them.",
        "x-kind": "final fact",
        "x-topics": ["operations"],
        "x-key": "qse",
        "x-identity": ["qse", "resource", "second"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "second", "qse", "resource", "mw"],
        "properties": {
          "type": {"type": "string", "const": "base-points", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "second": {"type": "integer", "format": "int64", "description": "seconds elapsed in the operating day"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "mw": {"type": "array", "items": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"}, "minItems": 1, "maxItems": 1500},
          "kind": {"title": "BasePointKind", "type": "string", "enum": ["sced", "emergency", "test", "override", "inconsistent", "failed"], "default": "sced"},
          "every_seconds": {"type": "integer", "format": "int64", "minimum": 1, "maximum": 3600, "x-default": 300},
          "high_mw": {"type": "array", "items": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"}, "maxItems": 1500, "description": "For an intermittent resource, the HSL that SCED used for each.", "x-default": []},
          "dispatch_limit_mw": {"type": "array", "items": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"}, "maxItems": 1500, "description": "And the HDL that it used: the most that the resource could reach in that run.", "x-default": []}
        }
      },
      "BidBreach": {
        "title": "BidBreach",
        "description": "A QSE bid less than it had to (6.5.2(2), 6.7.5(2)). The market runs on regardless.",
        "x-kind": "decision",
        "x-topics": ["instructions"],
        "x-key": "qse",
        "x-identity": ["period", "qse", "zone", "duty"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "period", "qse", "zone", "duty", "required_mw", "bid_mw"],
        "properties": {
          "type": {"type": "string", "const": "bid-breach", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "period": {"$ref": "#/components/schemas/Period"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "zone": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "duty": {"$ref": "#/components/schemas/BidDuty"},
          "required_mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"},
          "bid_mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"},
          "sources": {"type": "array", "items": {"type": "string"}, "x-default": []}
        }
      },
      "BidDuty": {"title": "BidDuty", "type": "string", "enum": ["mandatory-down", "replacement-reserve"]},
      "BidStack": {
        "title": "BidStack",
        "description": "What an auction had to choose from, cheapest first, with no bidder named (6.3.1(12)).",
        "x-kind": "decision",
        "x-topics": ["capacity-postings"],
        "x-key": "type",
        "x-identity": ["period", "service", "market"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "period", "service", "market", "steps"],
        "properties": {
          "type": {"type": "string", "const": "bid-stack", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "period": {"$ref": "#/components/schemas/Period"},
          "service": {"$ref": "#/components/schemas/CapacityService"},
          "market": {"type": "string", "pattern": "^(DA|AP[1-9][0-9]{0,2})$", "description": "DA, or AP1, AP2, ..."},
          "steps": {"type": "array", "items": {"$ref": "#/components/schemas/StackStep"}}
        }
      },
      "BidWithdrawal": {
        "title": "BidWithdrawal",
        "description": "Takes what is left of a bid out of this market and later ones (6.6.2(4)).",
        "x-kind": "final fact",
        "x-topics": ["capacity-bids"],
        "x-key": "qse",
        "x-identity": ["period", "service", "qse", "bid"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "period", "service", "qse", "bid"],
        "properties": {
          "type": {"type": "string", "const": "bid-withdrawal", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "period": {"$ref": "#/components/schemas/Period"},
          "service": {"$ref": "#/components/schemas/CapacityService"},
          "market": {"type": "string", "pattern": "^(DA|AP[1-9][0-9]{0,2})$", "description": "DA, or AP1, AP2, ...", "default": "DA"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "bid": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128}
        }
      },
      "BlackStartAgreements": {
        "title": "BlackStartAgreements",
        "description": "The awards of earlier days, for this calendar year and the next.",
        "x-kind": "revisable fact",
        "x-topics": ["carry-ins"],
        "x-key": "type",
        "x-identity": [],
        "type": "object",
        "required": ["type", "version", "id", "day", "at"],
        "properties": {
          "type": {"type": "string", "const": "black-start-agreements", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "before": {"type": "string", "default": ""},
          "sources": {"type": "array", "items": {"$ref": "#/components/schemas/Source"}, "x-default": []},
          "errata": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "agreements": {"type": "array", "items": {"$ref": "#/components/schemas/AwardedAgreement"}, "x-default": []}
        }
      },
      "BlackStartAward": {
        "title": "BlackStartAward",
        "description": "A resource is contracted for a calendar year, at the price of the bid in `sources`.",
        "x-kind": "decision",
        "x-topics": ["awards"],
        "x-key": "qse",
        "x-identity": ["year", "qse", "resource"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "year", "qse", "resource", "zone"],
        "properties": {
          "type": {"type": "string", "const": "black-start-award", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "year": {"type": "integer", "format": "int64", "minimum": 1990, "maximum": 2199},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "zone": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "sources": {"type": "array", "items": {"type": "string"}, "x-default": []}
        }
      },
      "BlackStartBid": {
        "title": "BlackStartBid",
        "description": "A generator's standby price, in $ an hour, for a calendar year. It stands until that begins. `submitted` is the day on which the operator had it, which must be by 1 October (6.5.8(3)).",
        "x-kind": "final fact",
        "x-topics": ["capacity-bids"],
        "x-key": "qse",
        "x-identity": ["year", "qse", "resource"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "year", "qse", "resource", "price", "submitted"],
        "properties": {
          "type": {"type": "string", "const": "black-start-bid", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "until": {"type": ["string", "null"], "format": "date", "default": null},
          "year": {"type": "integer", "format": "int64", "minimum": 1990, "maximum": 2199},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "price": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,2})?$", "x-unit": "$", "description": "$; a negative one is rejected"},
          "submitted": {"type": "string", "format": "date"}
        }
      },
      "BlackStartContract": {
        "title": "BlackStartContract",
        "description": "An agreement that was made, or amended, outside this log. It prevails over an award.",
        "x-kind": "revisable fact",
        "x-topics": ["contracts"],
        "x-key": "type",
        "x-identity": ["resource"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "resource", "qse", "since", "price"],
        "properties": {
          "type": {"type": "string", "const": "black-start-contract", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "until": {"type": ["string", "null"], "format": "date", "default": null},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "since": {"type": "string", "format": "date"},
          "price": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,2})?$", "x-unit": "$", "description": "BSCP, in $ an hour. ($; a negative one is rejected)"}
        }
      },
      "BlackStartRequirement": {
        "title": "BlackStartRequirement",
        "description": "How many units the operator wants for next year, in a zone or anywhere (6.4.2(7)). The bids are evaluated on this fact's day.",
        "x-kind": "final fact",
        "x-topics": ["plans"],
        "x-key": "type",
        "x-identity": ["zone"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "units"],
        "properties": {
          "type": {"type": "string", "const": "black-start-requirement", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "zone": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "default": ""},
          "units": {"type": "integer", "format": "int64", "minimum": 0, "maximum": 10000},
          "minimum_mw": {"type": ["string", "null"], "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW", "default": null}
        }
      },
      "BlackStartResult": {
        "title": "BlackStartResult",
        "description": "The public outcome of one requirement.",
        "x-kind": "decision",
        "x-topics": ["capacity-postings"],
        "x-key": "type",
        "x-identity": ["year", "zone"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "year", "required_units", "units"],
        "properties": {
          "type": {"type": "string", "const": "black-start-result", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "year": {"type": "integer", "format": "int64", "minimum": 1990, "maximum": 2199},
          "zone": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "default": ""},
          "required_units": {"type": "integer", "format": "int64"},
          "units": {"type": "integer", "format": "int64"},
          "sources": {"type": "array", "items": {"type": "string"}, "x-default": []}
        }
      },
      "BlockBid": {
        "title": "BlockBid",
        "description": "Load to be interrupted whole or not at all. With a `resource`, it is a load acting as a resource (6.7.1.1(11)). Without one, it is Balancing Up Load (6.5.2(1)(b)).",
        "x-kind": "final fact",
        "x-topics": ["energy-bids"],
        "x-key": "qse",
        "x-identity": ["period", "qse", "zone", "bid"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "period", "qse", "zone", "bid", "price", "mw"],
        "properties": {
          "type": {"type": "string", "const": "block-bid", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "period": {"$ref": "#/components/schemas/Period"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "zone": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "bid": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "price": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,2})?$", "x-unit": "$", "description": "$/MW per hour, or $/MWh"},
          "mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "default": ""}
        }
      },
      "BreakerChange": {
        "title": "BreakerChange",
        "description": "A breaker is closed, or open, from `second` on. That is negative before the day begins.",
        "type": "object",
        "required": ["second", "closed"],
        "properties": {"second": {"type": "integer", "format": "int64"}, "closed": {"type": "boolean"}}
      },
      "BuyBack": {
        "title": "BuyBack",
        "description": "A RUC Buy-Back Hour: the QSE took the commitment as its own, by ONOPTOUT (5.5.2(11)(a)).",
        "x-kind": "decision",
        "x-topics": ["energy-postings"],
        "x-key": "type",
        "x-identity": ["period", "resource"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "period", "qse", "resource"],
        "properties": {
          "type": {"type": "string", "const": "buy-back", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "period": {"$ref": "#/components/schemas/Period"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128}
        }
      },
      "BuyBackDispute": {
        "title": "BuyBackDispute",
        "description": "A QSE buys back a commitment because another of its resources failed (5.5.2(11)(b)).",
        "x-kind": "revisable fact",
        "x-topics": ["contracts"],
        "x-key": "qse",
        "x-identity": ["period", "qse", "resource"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "period", "qse", "resource", "failed_resource"],
        "properties": {
          "type": {"type": "string", "const": "buy-back-dispute", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "period": {"$ref": "#/components/schemas/Period"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "failed_resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "approved": {"type": "boolean", "default": true}
        }
      },
      "CapacityBid": {
        "title": "CapacityBid",
        "description": "One block of capacity. A QSE's bids with one `link` offer the same MW (6.6.3.1(4), (6)).",
        "x-kind": "final fact",
        "x-topics": ["capacity-bids"],
        "x-key": "qse",
        "x-identity": ["period", "service", "qse", "bid"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "period", "service", "qse", "bid", "price", "mw"],
        "properties": {
          "type": {"type": "string", "const": "capacity-bid", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "period": {"$ref": "#/components/schemas/Period"},
          "service": {"$ref": "#/components/schemas/CapacityService"},
          "market": {"type": "string", "pattern": "^(DA|AP[1-9][0-9]{0,2})$", "description": "DA, or AP1, AP2, ...", "default": "DA"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "bid": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "price": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,2})?$", "x-unit": "$", "description": "$/MW per hour, or $/MWh"},
          "mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"},
          "link": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "default": ""},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "description": "With none, the bid is from the QSE's portfolio.", "default": ""},
          "last_market": {"type": ["string", "null"], "pattern": "^(DA|AP[1-9][0-9]{0,2})$", "description": "The market after which the bid expires (6.6.2(4)). With none, it lasts until its hour.", "default": null},
          "as_product": {"title": "OptionalProduct", "anyOf": [{"$ref": "#/components/schemas/Product"}, {"type": "null"}], "description": "How it would be provided, for `co-optimisation`. With none, in the service's usual way.", "default": null}
        }
      },
      "CapacityPrice": {
        "title": "CapacityPrice",
        "description": "An auction's result: the MW required and bought, and the MCPC (6.6.3.1(7) to (9)).",
        "x-kind": "decision",
        "x-topics": ["capacity-postings"],
        "x-key": "type",
        "x-identity": ["period", "service", "market"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "period", "service", "market", "required_mw", "mw", "mcpc", "basis"],
        "properties": {
          "type": {"type": "string", "const": "capacity-price", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "period": {"$ref": "#/components/schemas/Period"},
          "service": {"$ref": "#/components/schemas/CapacityService"},
          "market": {"type": "string", "pattern": "^(DA|AP[1-9][0-9]{0,2})$", "description": "DA, or AP1, AP2, ..."},
          "required_mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"},
          "mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"},
          "mcpc": {"type": ["string", "null"], "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "$", "description": "$/MW per hour, or $/MWh"},
          "basis": {"$ref": "#/components/schemas/PriceBasis"},
          "replacing_mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "The part of `required_mw` that replaces defaults (6.6.3.2). (MW)", "default": "0.000"},
          "doubt": {"type": "string", "maxLength": 1000, "description": "Why the price is questionable, if it is (6.3.1(11)).", "default": ""},
          "sources": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "cause": {"title": "OptionalPriceCause", "anyOf": [{"$ref": "#/components/schemas/PriceCause"}, {"type": "null"}], "description": "What set a co-optimised price. Whose offer that was is not public.", "default": null}
        }
      },
      "CapacityPriceReason": {
        "title": "CapacityPriceReason",
        "description": "Why a co-optimised MCPC is what it is: `offered`, plus the amounts of `limits`.",
        "x-kind": "decision",
        "x-topics": ["procurement-audit"],
        "x-key": "type",
        "x-identity": ["period", "service"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "period", "service", "cause", "why", "offered"],
        "properties": {
          "type": {"type": "string", "const": "capacity-price-reason", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "period": {"$ref": "#/components/schemas/Period"},
          "service": {"$ref": "#/components/schemas/CapacityService"},
          "cause": {"$ref": "#/components/schemas/PriceCause"},
          "why": {"type": "string", "maxLength": 1000, "description": "All of this in a sentence."},
          "offered": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "$", "description": "$/MW per hour, or $/MWh"},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "default": ""},
          "limits": {"type": "array", "items": {"$ref": "#/components/schemas/LimitCost"}, "x-default": []},
          "sources": {"type": "array", "items": {"type": "string"}, "x-default": []}
        }
      },
      "CapacityService": {"title": "CapacityService", "type": "string", "enum": ["REGDN", "REGUP", "RRS", "ECRS", "NSRS"]},
      "CapacitySnapshot": {
        "title": "CapacitySnapshot",
        "description": "A QSE's capacity for an hour, as a RUC process or the Adjustment Period saw it (5.7.4.1.1). Trades are purchases less sales. A QSE with no plan and no trade has no snapshot.",
        "x-kind": "decision",
        "x-topics": ["instructions"],
        "x-key": "qse",
        "x-identity": ["period", "snapshot", "qse"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "period", "snapshot", "qse", "hasl_mw", "wind_mw", "capacity_trades_mw", "day_ahead_mw", "energy_trades_mw", "dc_imports_mw", "dc_exports_mw"],
        "properties": {
          "type": {"type": "string", "const": "capacity-snapshot", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "period": {"$ref": "#/components/schemas/Period"},
          "snapshot": {"type": "string", "pattern": "^(DRUC|HRUC(0[1-9]|1[0-9]|2[0-4]|02R)|ADJ)$", "description": "DRUC, HRUC01 to HRUC24, or ADJ"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "hasl_mw": {"type": "object", "propertyNames": {"type": "string"}, "additionalProperties": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"}, "description": "By resource: those that are not wind, and are QSE-committed or available as quick-start."},
          "wind_mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "The HSL of its wind resources. (MW)"},
          "capacity_trades_mw": {"type": "array", "items": [{"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"}, {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"}, {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"}, {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"}], "minItems": 4, "maxItems": 4},
          "day_ahead_mw": {"type": "array", "items": [{"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"}, {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"}, {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"}, {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"}], "minItems": 4, "maxItems": 4},
          "energy_trades_mw": {"type": "array", "items": [{"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"}, {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"}, {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"}, {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"}], "minItems": 4, "maxItems": 4},
          "dc_imports_mw": {"type": "object", "propertyNames": {"type": "string"}, "additionalProperties": {"type": "array", "items": [{"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"}, {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"}, {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"}, {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"}], "minItems": 4, "maxItems": 4}, "description": "By tie."},
          "dc_exports_mw": {"type": "array", "items": [{"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"}, {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"}, {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"}, {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"}], "minItems": 4, "maxItems": 4, "description": "Those under the Oklaunion Exemption."}
        }
      },
      "CapacitySolution": {
        "title": "CapacitySolution",
        "description": "The proof that an hour's co-optimised awards and prices are the right ones. With none, the solver gave up, and the hour was cleared in merit order.",
        "x-kind": "decision",
        "x-topics": ["procurement-audit"],
        "x-key": "type",
        "x-identity": ["period"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "period"],
        "properties": {
          "type": {"type": "string", "const": "capacity-solution", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "period": {"$ref": "#/components/schemas/Period"},
          "proof": {"title": "OptionalProof", "anyOf": [{"$ref": "#/components/schemas/Proof"}, {"type": "null"}], "default": null}
        }
      },
      "CarriedMonthlyBands": {
        "title": "CarriedMonthlyBands",
        "description": "A QSE's counts for the month through this day, by resource.",
        "type": "object",
        "required": ["qse", "counts"],
        "properties": {
          "version": {"type": "integer", "format": "int64", "x-default": 0},
          "id": {"type": "string", "maxLength": 200, "default": ""},
          "day": {"type": "string", "format": "date", "default": "0001-01-01"},
          "at": {"type": "string", "format": "date-time", "default": "0001-01-01T00:00:00Z"},
          "cutoff": {"type": "string", "default": ""},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "counts": {"type": "object", "propertyNames": {"type": "string"}, "additionalProperties": {"$ref": "#/components/schemas/BandCounts"}},
          "alert_failures": {"type": "object", "propertyNames": {"type": "string"}, "additionalProperties": {"type": "integer", "format": "int64"}, "description": "The failures so far in an Energy Emergency Alert that lasted until midnight.", "x-default": {}}
        }
      },
      "CarriedOvernight": {
        "title": "CarriedOvernight",
        "description": "What bears on a QSE's scores after midnight. Like a score, it lapses at the next run.",
        "type": "object",
        "required": ["qse"],
        "properties": {
          "version": {"type": "integer", "format": "int64", "x-default": 0},
          "id": {"type": "string", "maxLength": 200, "default": ""},
          "day": {"type": "string", "format": "date", "default": "0001-01-01"},
          "at": {"type": "string", "format": "date-time", "default": "0001-01-01T00:00:00Z"},
          "cutoff": {"type": "string", "default": ""},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "excused": {"type": "array", "items": {"$ref": "#/components/schemas/Excused"}, "x-default": []},
          "late_outages": {"type": "array", "items": {"type": "integer", "format": "int64"}, "description": "The seconds before midnight of the outages after which the frequency might yet stray.", "x-default": []},
          "deployed": {"type": "array", "items": {"$ref": "#/components/schemas/Deployed"}, "x-default": []},
          "ramps": {"type": "array", "items": {"$ref": "#/components/schemas/Ramp"}, "x-default": []}
        }
      },
      "CarriedQualificationRecord": {
        "title": "CarriedQualificationRecord",
        "description": "The latest finding on each ability of a QSE and its resources, through this day.",
        "type": "object",
        "required": ["qse"],
        "properties": {
          "version": {"type": "integer", "format": "int64", "x-default": 0},
          "id": {"type": "string", "maxLength": 200, "default": ""},
          "day": {"type": "string", "format": "date", "default": "0001-01-01"},
          "at": {"type": "string", "format": "date-time", "default": "0001-01-01T00:00:00Z"},
          "cutoff": {"type": "string", "default": ""},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "findings": {"type": "array", "items": {"$ref": "#/components/schemas/Finding"}, "x-default": []},
          "runs": {"type": "array", "items": {"$ref": "#/components/schemas/SeasonRun"}, "x-default": []},
          "up_load_failures": {"type": "array", "items": {"type": "string", "format": "date"}, "description": "The days of this calendar year on which its Balancing Up Load was disqualified.", "x-default": []}
        }
      },
      "CarriedScorecard": {
        "title": "CarriedScorecard",
        "description": "What later days need of a QSE's scores through this day.",
        "type": "object",
        "required": ["qse"],
        "properties": {
          "version": {"type": "integer", "format": "int64", "x-default": 0},
          "id": {"type": "string", "maxLength": 200, "default": ""},
          "day": {"type": "string", "format": "date", "default": "0001-01-01"},
          "at": {"type": "string", "format": "date-time", "default": "0001-01-01T00:00:00Z"},
          "cutoff": {"type": "string", "default": ""},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128},
          "tallies": {"type": "array", "items": {"$ref": "#/components/schemas/Tally"}, "x-default": []},
          "failed_months": {"type": "object", "propertyNames": {"type": "string"}, "additionalProperties": {"type": "integer", "format": "int64"}, "description": "By measure, how many months in a row have ended in failure.", "x-default": {}}
        }
      },
      "Cause": {"title": "Cause", "type": "string", "enum": ["insufficiency", "zonal", "local", "operator"]},
      "Certificate": {
        "title": "Certificate",
        "description": "A test that was passed outside this log, on the day `since`, and the MW that it showed.",
        "x-kind": "final fact",
        "x-topics": ["reference"],
        "x-key": "qse",
        "x-identity": ["qse", "ability", "resource"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "qse", "ability", "since"],
        "properties": {
          "type": {"type": "string", "const": "certificate", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "until": {"type": ["string", "null"], "format": "date", "default": null},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "ability": {"$ref": "#/components/schemas/Ability"},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "default": ""},
          "since": {"type": "string", "format": "date"},
          "mw": {"type": ["string", "null"], "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW", "default": null}
        }
      },
      "Chain": {
        "title": "Chain",
        "description": "The count and the chained SHA-256 of one key's events in one topic.",
        "type": "object",
        "required": ["topic", "count", "sha256"],
        "properties": {
          "topic": {"$ref": "#/components/schemas/Topic"},
          "count": {"type": "integer", "format": "int64"},
          "sha256": {"type": "string"}
        }
      },
      "Citation": {
        "title": "Citation",
        "description": "All that another decision cites, where its own topic's readers may not know of some of it. An id is a hash, so whoever has one can test guesses at the event. A book of the day puts these fields back into the decision whose id is `event` and whose key is `event_key`.",
        "x-kind": "decision",
        "x-topics": ["procurement-audit", "deployment-audit", "performance-audit", "settlement-audit"],
        "x-key": "event_key",
        "x-identity": ["event"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "stage", "event", "event_key"],
        "properties": {
          "type": {"type": "string", "const": "citation", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "stage": {"$ref": "#/components/schemas/Stage"},
          "event": {"type": "string"},
          "event_key": {"type": "string"},
          "sources": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "reference_bid": {"type": "string", "default": ""}
        }
      },
      "ClosingEvening": {
        "title": "ClosingEvening",
        "description": "What the next day's settlement needs of this one. Each settlement run posts it afresh.",
        "x-kind": "decision",
        "x-topics": ["settlement-audit"],
        "x-key": "type",
        "x-identity": [],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "evening"],
        "properties": {
          "type": {"type": "string", "const": "closing-evening", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "evening": {"$ref": "#/components/schemas/Evening"}
        }
      },
      "ClosingStatuses": {
        "title": "ClosingStatuses",
        "description": "Every resource of which anything is known as the day closes.",
        "x-kind": "decision",
        "x-topics": ["deployment-audit"],
        "x-key": "type",
        "x-identity": [],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "statuses"],
        "properties": {
          "type": {"type": "string", "const": "closing-statuses", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "statuses": {"type": "array", "items": {"$ref": "#/components/schemas/MidnightStatus"}}
        }
      },
      "CommitmentCall": {
        "title": "CommitmentCall",
        "description": "The operator commits a resource for an hour, whatever the process recommends (5.5.2(3)). With a `service`, the resource is committed to provide `mw` of it (5.5.2(10)).",
        "x-kind": "final fact",
        "x-topics": ["plans"],
        "x-key": "type",
        "x-identity": ["period", "resource", "before"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "period", "resource"],
        "properties": {
          "type": {"type": "string", "const": "commitment-call", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "before": {"type": "string", "pattern": "^(DRUC|HRUC(0[1-9]|1[0-9]|2[0-4]|02R)|ADJ)$", "description": "DRUC, HRUC01 to HRUC24, or ADJ", "default": "DRUC"},
          "period": {"$ref": "#/components/schemas/Period"},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "service": {"title": "OptionalCapacityService", "anyOf": [{"$ref": "#/components/schemas/CapacityService"}, {"type": "null"}], "default": null},
          "mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW", "default": "0.000"},
          "reason": {"type": "string", "maxLength": 1000, "default": ""}
        }
      },
      "CommitmentChange": {
        "title": "CommitmentChange",
        "description": "A change that the operator made to a process's recommendation, and why (5.5.2(3)).",
        "x-kind": "decision",
        "x-topics": ["energy-postings"],
        "x-key": "type",
        "x-identity": ["process", "resource", "added"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "process", "resource", "added", "hours", "reason"],
        "properties": {
          "type": {"type": "string", "const": "commitment-change", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "process": {"type": "string", "pattern": "^(DRUC|HRUC(0[1-9]|1[0-9]|2[0-4]|02R))$", "description": "DRUC, or HRUC01 to HRUC24"},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "added": {"type": "boolean"},
          "hours": {"type": "array", "items": {"$ref": "#/components/schemas/Period"}},
          "reason": {"type": "string", "maxLength": 1000}
        }
      },
      "CommittedHour": {
        "title": "CommittedHour",
        "description": "An hour to be on line. `mw` is the HSL.",
        "type": "object",
        "required": ["period", "qse", "resource", "low_mw", "mw", "plan", "purpose"],
        "properties": {
          "period": {"$ref": "#/components/schemas/Period"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "low_mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"},
          "mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"},
          "plan": {"type": "string", "description": "The id of its Current Operating Plan."},
          "purpose": {"$ref": "#/components/schemas/Purpose"},
          "start": {"title": "OptionalStartType", "anyOf": [{"$ref": "#/components/schemas/StartType"}, {"type": "null"}], "default": null},
          "services_mw": {"type": ["object", "null"], "propertyNames": {"title": "CapacityService", "type": "string", "enum": ["REGDN", "REGUP", "RRS", "ECRS", "NSRS"]}, "additionalProperties": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"}, "default": null},
          "reason": {"type": "string", "maxLength": 1000, "description": "The operator's, if the operator added or deselected it.", "default": ""}
        }
      },
      "ComparisonAward": {
        "title": "ComparisonAward",
        "description": "What ERCOT awarded a resource, kept only to be shown beside the awards cleared here.",
        "x-kind": "revisable fact",
        "x-topics": ["published-prices"],
        "x-key": "type",
        "x-identity": ["period", "resource"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "period", "resource"],
        "properties": {
          "type": {"type": "string", "const": "comparison-award", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "period": {"$ref": "#/components/schemas/Period"},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "regdn_mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW", "default": "0.000"},
          "regup_mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW", "default": "0.000"},
          "rrs_mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW", "default": "0.000"},
          "ecrs_mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW", "default": "0.000"},
          "nsrs_mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW", "default": "0.000"},
          "fast_rrs_mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "The part of `rrs_mw` that is RRSFFR or RRSUFR. (MW)", "default": "0.000"}
        }
      },
      "ComparisonPrice": {
        "title": "ComparisonPrice",
        "description": "An MCPC that ERCOT published, kept only to be shown beside the one cleared here.",
        "x-kind": "revisable fact",
        "x-topics": ["published-prices"],
        "x-key": "type",
        "x-identity": ["period", "service"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "period", "service", "mcpc"],
        "properties": {
          "type": {"type": "string", "const": "comparison-price", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "period": {"$ref": "#/components/schemas/Period"},
          "service": {"$ref": "#/components/schemas/CapacityService"},
          "mcpc": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,2})?$", "x-unit": "$", "description": "$/MW per hour, or $/MWh"}
        }
      },
      "Completed": {
        "title": "Completed",
        "description": "Follows a processor's last decision for a cutoff, in every partition that it writes. `code` is the release that decided. Where settlement signs a run's seal, `signer` is the Ed25519 public key and `signature` its signature on `opday seal DAY RUN DIGEST`, both in hexadecimal. The three are in no digest, and a completion that differs only in them is a repeat.",
        "x-kind": "decision",
        "x-topics": ["awards", "capacity-postings", "procurement-audit", "instructions", "energy-postings", "deployment-audit", "scores", "performance-audit", "ledger", "settlement-audit"],
        "x-key": "type",
        "x-identity": ["stage", "cutoff"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "stage"],
        "properties": {
          "type": {"type": "string", "const": "completed", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "stage": {"$ref": "#/components/schemas/Stage"},
          "code": {"type": "string", "default": ""},
          "signer": {"type": "string", "default": ""},
          "signature": {"type": "string", "default": ""}
        }
      },
      "CondenserContract": {
        "title": "CondenserContract",
        "description": "A Synchronous Condenser Agreement (6.8.3.2, 6.8.3.4, 6.8.3.6).",
        "x-kind": "revisable fact",
        "x-topics": ["contracts"],
        "x-key": "type",
        "x-identity": ["resource"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "resource", "qse", "since", "mva", "running_price", "start_price"],
        "properties": {
          "type": {"type": "string", "const": "condenser-contract", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "until": {"type": ["string", "null"], "format": "date", "default": null},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "since": {"type": "string", "format": "date"},
          "mva": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"},
          "standby_price": {"type": ["string", "null"], "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,2})?$", "x-unit": "$", "description": "$ an hour. Without it, the model of 6.8.3.2(1) and (2) gives the price.", "default": null},
          "running_price": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,2})?$", "x-unit": "$", "description": "$ an hour. ($; a negative one is rejected)"},
          "start_price": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,2})?$", "x-unit": "$", "description": "$; a negative one is rejected"}
        }
      },
      "CondenserOperation": {
        "title": "CondenserOperation",
        "description": "Whether a condenser was synchronized in an hour, and started in it at the operator's call.",
        "x-kind": "revisable fact",
        "x-topics": ["contracts"],
        "x-key": "type",
        "x-identity": ["period", "resource"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "period", "resource"],
        "properties": {
          "type": {"type": "string", "const": "condenser-operation", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "period": {"$ref": "#/components/schemas/Period"},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "running": {"type": "boolean", "default": true},
          "started": {"type": "boolean", "default": false}
        }
      },
      "CongestionRight": {
        "title": "CongestionRight",
        "description": "The MW of a CSC on which a QSE is paid the shadow price. An hour's beats the day's.",
        "x-kind": "revisable fact",
        "x-topics": ["contracts"],
        "x-key": "qse",
        "x-identity": ["period", "qse", "csc"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "qse", "csc", "mw"],
        "properties": {
          "type": {"type": "string", "const": "congestion-right", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "period": {"$ref": "#/components/schemas/Period"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "csc": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"}
        }
      },
      "ConstantFrequencyCall": {
        "title": "ConstantFrequencyCall",
        "description": "Hands the control of frequency to one QSE (6.5.3(3)).",
        "x-kind": "final fact",
        "x-topics": ["operations"],
        "x-key": "qse",
        "x-identity": ["second", "qse"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "second", "qse"],
        "properties": {
          "type": {"type": "string", "const": "constant-frequency-call", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "second": {"type": "integer", "format": "int64", "description": "seconds elapsed in the operating day"},
          "reason": {"type": "string", "maxLength": 1000, "default": ""},
          "until_second": {"type": ["integer", "null"], "format": "int64", "description": "seconds elapsed in the operating day", "default": null},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128}
        }
      },
      "CscFactor": {
        "title": "CscFactor",
        "description": "A Commercially Significant Constraint's limit, and one zone's shift factor on it.",
        "x-kind": "final fact",
        "x-topics": ["reference"],
        "x-key": "type",
        "x-identity": ["csc", "zone"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "csc", "limit_mw", "zone", "shift_factor"],
        "properties": {
          "type": {"type": "string", "const": "csc-factor", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "until": {"type": ["string", "null"], "format": "date", "default": null},
          "csc": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "limit_mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"},
          "zone": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "shift_factor": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,6})?$"}
        }
      },
      "CscFlow": {
        "title": "CscFlow",
        "description": "A Commercially Significant Constraint after a dispatch. Any `excess_mw` breaks its limit.",
        "x-kind": "decision",
        "x-topics": ["energy-postings"],
        "x-key": "type",
        "x-identity": ["period", "csc"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "period", "csc", "flow_mw", "limit_mw", "excess_mw", "shadow_price"],
        "properties": {
          "type": {"type": "string", "const": "csc-flow", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "period": {"$ref": "#/components/schemas/Period"},
          "csc": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "flow_mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"},
          "limit_mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"},
          "excess_mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"},
          "shadow_price": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "$", "description": "$/MW per hour, or $/MWh"},
          "sources": {"type": "array", "items": {"type": "string"}, "x-default": []}
        }
      },
      "Cutoff": {
        "title": "Cutoff",
        "description": "A step of the day. It goes to the control topic, then to every partition of every fact topic. `label` is its market, run or request. On a `live` day `at` is a deadline on the wall clock, and a fact received from then on is late wherever it stands in its partition. `contract` says which types, fields and values the facts before it are read with: 1 for those of release 0.1.0.",
        "x-kind": "cutoff",
        "x-topics": ["control", "carry-ins", "reference", "plans", "capacity-bids", "schedules", "energy-bids", "operations", "system-scans", "contracts", "published-prices", "meter", "telemetry"],
        "x-key": "type",
        "x-identity": ["kind", "label", "period"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "kind"],
        "properties": {
          "type": {"type": "string", "const": "cutoff", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "kind": {"$ref": "#/components/schemas/Kind"},
          "label": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "default": ""},
          "period": {"$ref": "#/components/schemas/Period"},
          "live": {"type": "boolean", "default": false},
          "contract": {"type": "integer", "format": "int64", "x-default": 1}
        }
      },
      "DayAheadBid": {
        "title": "DayAheadBid",
        "description": "A bid to buy energy day-ahead at a settlement point, at up to its price (4.4.9.6).",
        "x-kind": "final fact",
        "x-topics": ["capacity-bids"],
        "x-key": "qse",
        "x-identity": ["period", "qse", "bid"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "period", "qse", "bid", "settlement_point", "price", "mw"],
        "properties": {
          "type": {"type": "string", "const": "day-ahead-bid", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "period": {"$ref": "#/components/schemas/Period"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "bid": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "settlement_point": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "price": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,2})?$", "x-unit": "$", "description": "$/MW per hour, or $/MWh"},
          "mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"}
        }
      },
      "DayAheadCommitment": {
        "title": "DayAheadCommitment",
        "description": "A generator's costs in each hour for which the market committed it (4.6.2.3). Hours that follow each other are one commitment, even in a train's different configurations. `low` is DALSL, `startup` DASUO, and `minimum_energy` DAMEO, each of the last two with its cap. `incremental_cost` is DAAIEC. Whether the start is eligible is read in a commitment's first hour, and its cost there and wherever the configuration changes.",
        "x-kind": "revisable fact",
        "x-topics": ["contracts"],
        "x-key": "type",
        "x-identity": ["resource"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "qse", "resource"],
        "properties": {
          "type": {"type": "string", "const": "day-ahead-commitment", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "seconds": {"type": "array", "items": {"type": "integer", "format": "int64"}, "maxItems": 1500, "description": "When each entry starts, as seconds elapsed in the operating day, in rising order.", "x-default": []},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "low_kw": {"type": "array", "items": {"type": ["integer", "null"], "format": "int64", "minimum": 0, "maximum": 999999999999}, "x-default": []},
          "start_eligible": {"type": "array", "items": {"type": ["boolean", "null"]}, "x-default": []},
          "startup_cents": {"type": "array", "items": {"type": ["integer", "null"], "format": "int64", "minimum": -999999999999, "maximum": 999999999999}, "x-default": []},
          "startup_cap_cents": {"type": "array", "items": {"type": ["integer", "null"], "format": "int64", "minimum": -999999999999, "maximum": 999999999999}, "x-default": []},
          "minimum_energy_cents": {"type": "array", "items": {"type": ["integer", "null"], "format": "int64", "minimum": -999999999999, "maximum": 999999999999}, "x-default": []},
          "minimum_energy_cap_cents": {"type": "array", "items": {"type": ["integer", "null"], "format": "int64", "minimum": -999999999999, "maximum": 999999999999}, "x-default": []},
          "incremental_cost_microdollars": {"type": "array", "items": {"type": ["integer", "null"], "format": "int64", "minimum": -999999999999, "maximum": 999999999999}, "x-default": []}
        }
      },
      "DayAheadLmps": {
        "title": "DayAheadLmps",
        "description": "An hour's day-ahead prices of energy. A point that `lmps` lacks has system lambda.",
        "x-kind": "decision",
        "x-topics": ["capacity-postings"],
        "x-key": "type",
        "x-identity": ["period"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "system_lambda", "lmps", "shadow_prices", "period", "cause"],
        "properties": {
          "type": {"type": "string", "const": "day-ahead-lmps", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "system_lambda": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "$", "description": "$/MW per hour, or $/MWh"},
          "lmps": {"type": "object", "propertyNames": {"type": "string"}, "additionalProperties": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "$", "description": "$/MW per hour, or $/MWh"}},
          "shadow_prices": {"type": "object", "propertyNames": {"type": "string"}, "additionalProperties": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "$", "description": "$/MW per hour, or $/MWh"}, "description": "Of each constraint that binds."},
          "sources": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "period": {"$ref": "#/components/schemas/Period"},
          "cause": {"$ref": "#/components/schemas/PriceCause"}
        }
      },
      "DayAheadOffer": {
        "title": "DayAheadOffer",
        "description": "A resource's energy, offered day-ahead (4.4.9.3). Each of `prices` holds up to its point of `mw`, from the point before or from `from_mw`. Below zero it is a battery's bid to charge. An offer for an hour beats one for the day.",
        "x-kind": "final fact",
        "x-topics": ["capacity-bids"],
        "x-key": "qse",
        "x-identity": ["period", "qse", "resource"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "qse", "resource", "mw", "prices"],
        "properties": {
          "type": {"type": "string", "const": "day-ahead-offer", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "period": {"$ref": "#/components/schemas/Period"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "from_mw": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW", "default": "0.000"},
          "mw": {"type": "array", "items": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"}, "minItems": 1, "maxItems": 10},
          "prices": {"type": "array", "items": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,2})?$", "x-unit": "$", "description": "$/MW per hour, or $/MWh"}, "minItems": 1, "maxItems": 10},
          "high_mw": {"type": ["string", "null"], "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "The HSL, which energy and services share. With none, the registered one.", "default": null}
        }
      },
      "DayAheadPrices": {
        "title": "DayAheadPrices",
        "description": "DASPP: the day-ahead price in each hour at a resource node, load zone or hub (4.6.1).",
        "x-kind": "revisable fact",
        "x-topics": ["published-prices"],
        "x-key": "type",
        "x-identity": ["settlement_point"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "settlement_point"],
        "properties": {
          "type": {"type": "string", "const": "day-ahead-prices", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "seconds": {"type": "array", "items": {"type": "integer", "format": "int64"}, "maxItems": 1500, "description": "When each entry starts, as seconds elapsed in the operating day, in rising order.", "x-default": []},
          "settlement_point": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "price_cents": {"type": "array", "items": {"type": ["integer", "null"], "format": "int64", "minimum": -999999999999, "maximum": 999999999999}, "x-default": []}
        }
      },
      "DayAheadResource": {
        "title": "DayAheadResource",
        "description": "A resource's limits and energy offer in an hour, and what the energy market made of them. Only the switch `co-optimisation` reads it. For a load, the limits are on its consumption.",
        "x-kind": "final fact",
        "x-topics": ["capacity-bids"],
        "x-key": "type",
        "x-identity": ["period", "resource"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "period", "resource", "hsl"],
        "properties": {
          "type": {"type": "string", "const": "day-ahead-resource", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "period": {"$ref": "#/components/schemas/Period"},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "technology": {"title": "Technology", "type": "string", "enum": ["generator", "battery", "load"], "default": "generator"},
          "status": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "description": "As in its operating plan, such as ON, OFF or ONTEST.", "default": ""},
          "hsl": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"},
          "lsl": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW", "default": "0.000"},
          "minimum_energy": {"type": ["string", "null"], "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,2})?$", "x-unit": "$", "description": "Its Minimum-Energy Offer. With one, the market commits it. With none, it commits itself.", "default": null},
          "curve_mw": {"type": "array", "items": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"}, "maxItems": 10, "x-default": []},
          "curve_prices": {"type": "array", "items": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,2})?$", "x-unit": "$", "description": "$/MW per hour, or $/MWh"}, "maxItems": 10, "description": "Its energy offer curve: a price at each of `curve_mw`, with straight lines between.", "x-default": []},
          "energy_price": {"type": ["string", "null"], "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,2})?$", "x-unit": "$", "description": "The day-ahead price at its settlement point, which a resource with a curve must have.", "default": null},
          "energy_mw": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "Its award of energy, which says only whether it is running. (MW)", "default": "0.000"}
        }
      },
      "DeclinedInstruction": {
        "title": "DeclinedInstruction",
        "description": "The public notice that a QSE declined OOMC or OOME (6.5.10(6)).",
        "x-kind": "decision",
        "x-topics": ["energy-postings"],
        "x-key": "qse",
        "x-identity": ["second", "service", "qse", "resource"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "second", "service", "qse", "resource", "reason"],
        "properties": {
          "type": {"type": "string", "const": "declined-instruction", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "second": {"type": "integer", "format": "int64", "description": "seconds elapsed in the operating day"},
          "service": {"$ref": "#/components/schemas/InstructedService"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128},
          "reason": {"type": "string", "maxLength": 1000},
          "sources": {"type": "array", "items": {"type": "string"}, "x-default": []}
        }
      },
      "DecommitmentAnswer": {
        "title": "DecommitmentAnswer",
        "description": "Whether the system can do without a resource that its QSE asked to take off line.",
        "x-kind": "decision",
        "x-topics": ["instructions"],
        "x-key": "qse",
        "x-identity": ["period", "qse", "resource"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "period", "qse", "resource", "process", "approved"],
        "properties": {
          "type": {"type": "string", "const": "decommitment-answer", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "period": {"$ref": "#/components/schemas/Period"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "process": {"type": "string", "pattern": "^(DRUC|HRUC(0[1-9]|1[0-9]|2[0-4]|02R))$", "description": "DRUC, or HRUC01 to HRUC24"},
          "approved": {"type": "boolean"}
        }
      },
      "DecommitmentRequest": {
        "title": "DecommitmentRequest",
        "description": "A QSE asks to take a resource off line in an hour for which it had committed (5.5.2(2)).",
        "x-kind": "final fact",
        "x-topics": ["plans"],
        "x-key": "qse",
        "x-identity": ["period", "qse", "resource", "before"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "period", "qse", "resource"],
        "properties": {
          "type": {"type": "string", "const": "decommitment-request", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "before": {"type": "string", "pattern": "^(DRUC|HRUC(0[1-9]|1[0-9]|2[0-4]|02R)|ADJ)$", "description": "DRUC, HRUC01 to HRUC24, or ADJ", "default": "DRUC"},
          "period": {"$ref": "#/components/schemas/Period"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128}
        }
      },
      "Default": {
        "title": "Default",
        "description": "A QSE will not provide some MW that it committed. `market` is opened to replace them.",
        "x-kind": "final fact",
        "x-topics": ["plans"],
        "x-key": "qse",
        "x-identity": ["period", "service", "market", "qse"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "period", "service", "market", "qse", "mw"],
        "properties": {
          "type": {"type": "string", "const": "default", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "period": {"$ref": "#/components/schemas/Period"},
          "service": {"$ref": "#/components/schemas/CapacityService"},
          "market": {"type": "string", "pattern": "^(DA|AP[1-9][0-9]{0,2})$", "description": "DA, or AP1, AP2, ..."},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"}
        }
      },
      "DefaultOutputSchedule": {
        "title": "DefaultOutputSchedule",
        "description": "Tells a QSE that a unit with no offer and no schedule is held at its output (3.8.3(6)).",
        "x-kind": "decision",
        "x-topics": ["instructions"],
        "x-key": "qse",
        "x-identity": ["period", "qse", "resource"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "period", "qse", "resource", "mw"],
        "properties": {
          "type": {"type": "string", "const": "default-output-schedule", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "period": {"$ref": "#/components/schemas/Period"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"}
        }
      },
      "DemandCurve": {
        "title": "DemandCurve",
        "description": "What a service is worth, in place of the curve that is derived from the plan (4.4.12). Each of `prices` holds up to its point of `mw`. A curve for an hour beats one for the day.",
        "x-kind": "final fact",
        "x-topics": ["plans"],
        "x-key": "type",
        "x-identity": ["period", "service"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "service", "mw", "prices"],
        "properties": {
          "type": {"type": "string", "const": "demand-curve", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "period": {"$ref": "#/components/schemas/Period"},
          "service": {"$ref": "#/components/schemas/CapacityService"},
          "mw": {"type": "array", "items": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"}, "minItems": 1, "maxItems": 10000},
          "prices": {"type": "array", "items": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,2})?$", "x-unit": "$", "description": "$/MW per hour, or $/MWh"}, "minItems": 1, "maxItems": 10000}
        }
      },
      "Deployed": {
        "title": "Deployed",
        "description": "What is deployed of one of a load's reserves.",
        "type": "object",
        "required": ["resource", "service", "mw", "dsr_load"],
        "properties": {
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "service": {"$ref": "#/components/schemas/Reserve"},
          "mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"},
          "dsr_load": {"type": "boolean"}
        }
      },
      "DeploymentPerformance": {
        "title": "DeploymentPerformance",
        "description": "A day of five-minute averages for one resource, wind group or DSR portfolio. `outcomes` has an `Outcome` for each five minutes. The arrays have an entry for each `P`, `F` and `U` in it, or are empty if all would be zero. Like a score, it lapses at the next run.",
        "x-kind": "decision",
        "x-topics": ["scores"],
        "x-key": "qse",
        "x-identity": ["qse", "resource"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "qse", "resource", "kind", "outcomes"],
        "properties": {
          "type": {"type": "string", "const": "deployment-performance", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "kind": {"$ref": "#/components/schemas/Scored"},
          "outcomes": {"type": "string"},
          "telemetered_kw": {"type": "array", "items": {"type": "integer", "format": "int64"}, "description": "ATG, or a load's ATPC.", "x-default": []},
          "base_kw": {"type": "array", "items": {"type": "integer", "format": "int64"}, "description": "ABP, a DSR portfolio's ATDSRL, or a load's ASPC.", "x-default": []},
          "regulation_kw": {"type": "array", "items": {"type": "integer", "format": "int64"}, "description": "ARI.", "x-default": []},
          "response_kw": {"type": "array", "items": {"type": "integer", "format": "int64"}, "description": "AEPFR.", "x-default": []},
          "offset_kw": {"type": "array", "items": {"type": "integer", "format": "int64"}, "description": "ARRD + ANSD. For a DSR portfolio, also DBPOS and its intra-QSE sales less purchases.", "x-default": []}
        }
      },
      "DeselectedCapacity": {
        "title": "DeselectedCapacity",
        "description": "The HSL that a process recommended for an hour, and the operator left for later (NPRR207).",
        "x-kind": "decision",
        "x-topics": ["energy-postings"],
        "x-key": "type",
        "x-identity": ["period", "process"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "period", "process", "mw"],
        "properties": {
          "type": {"type": "string", "const": "deselected-capacity", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "period": {"$ref": "#/components/schemas/Period"},
          "process": {"type": "string", "pattern": "^(DRUC|HRUC(0[1-9]|1[0-9]|2[0-4]|02R))$", "description": "DRUC, or HRUC01 to HRUC24"},
          "mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"}
        }
      },
      "Deselection": {
        "title": "Deselection",
        "description": "The operator leaves a recommended resource to a later process, if one has time (5.5.2(3)). With no `resource`, it leaves every one that can wait.",
        "x-kind": "final fact",
        "x-topics": ["plans"],
        "x-key": "type",
        "x-identity": ["before", "resource"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at"],
        "properties": {
          "type": {"type": "string", "const": "deselection", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "before": {"type": "string", "pattern": "^(DRUC|HRUC(0[1-9]|1[0-9]|2[0-4]|02R)|ADJ)$", "description": "DRUC, HRUC01 to HRUC24, or ADJ", "default": "DRUC"},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "default": ""},
          "reason": {"type": "string", "maxLength": 1000, "default": ""}
        }
      },
      "Design": {"title": "Design", "type": "string", "enum": ["zonal", "nodal", "rtc"]},
      "Determinant": {
        "title": "Determinant",
        "description": "A named number in a formula. `value` is exact: a decimal, or a ratio such as `1/3`. It was either read from the events and statement lines in `sources`, or worked out by `formula` from `parts`.",
        "type": "object",
        "required": ["name", "value"],
        "properties": {
          "name": {"type": "string"},
          "value": {"type": "string"},
          "unit": {"type": "string", "default": ""},
          "sources": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "formula": {"type": "string", "default": ""},
          "parts": {"type": "array", "items": {"$ref": "#/components/schemas/Determinant"}, "x-default": []},
          "estimated": {"type": "boolean", "description": "Whether it stands in for a reading or price that has not come, or rests on one that does.", "default": false},
          "derived": {"type": "string", "description": "Where `value` is a QSE's own figure, the one that would have been used without it.", "default": ""},
          "note": {"type": "string", "default": ""}
        }
      },
      "DeviationExemption": {
        "title": "DeviationExemption",
        "description": "An interval in which a resource, or with none named every resource, pays for no deviation. A later row with `exempt` N withdraws it.",
        "x-kind": "revisable fact",
        "x-topics": ["operations"],
        "x-key": "type",
        "x-identity": ["period", "resource", "ground"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "period", "ground"],
        "properties": {
          "type": {"type": "string", "const": "deviation-exemption", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "period": {"$ref": "#/components/schemas/Period"},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "default": ""},
          "ground": {"$ref": "#/components/schemas/ExemptionGround"},
          "exempt": {"type": "boolean", "default": true}
        }
      },
      "Digest": {
        "title": "Digest",
        "description": "One key's events up to a settlement run, in each topic that one processor answers for.",
        "x-kind": "decision",
        "x-topics": ["procurement-audit", "deployment-audit", "performance-audit", "settlement-audit"],
        "x-key": "subject",
        "x-identity": ["cutoff", "stage", "subject"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "stage", "subject", "chains"],
        "properties": {
          "type": {"type": "string", "const": "digest", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "stage": {"$ref": "#/components/schemas/Stage"},
          "subject": {"type": "string"},
          "chains": {"type": "array", "items": {"$ref": "#/components/schemas/Chain"}}
        }
      },
      "Direction": {"title": "Direction", "type": "string", "enum": ["up", "down"]},
      "DispatchSummary": {
        "title": "DispatchSummary",
        "description": "A generator's mean power in each settlement interval of the day, in watts; null if unknown. Each settlement run posts it afresh, so that settlement never reads a scan.",
        "x-kind": "decision",
        "x-topics": ["scores"],
        "x-key": "qse",
        "x-identity": ["qse", "resource"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "qse", "resource", "output", "base_point", "regulation"],
        "properties": {
          "type": {"type": "string", "const": "dispatch-summary", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "output": {"type": "array", "items": {"type": ["integer", "null"], "format": "int64"}},
          "base_point": {"type": "array", "items": {"type": ["integer", "null"], "format": "int64"}},
          "regulation": {"type": "array", "items": {"type": ["integer", "null"], "format": "int64"}},
          "dispatched": {"type": "array", "items": {"type": "integer", "format": "int64"}, "description": "The intervals, counted from zero, in which it was given a base point.", "x-default": []},
          "excused_over": {"type": "array", "items": {"type": "integer", "format": "int64"}, "x-default": []},
          "excused_under": {"type": "array", "items": {"type": "integer", "format": "int64"}, "description": "Those in which its telemetered status, or the frequency, excuses a deviation that way.", "x-default": []},
          "high_limits": {"type": "array", "items": {"type": "array", "items": [{"type": "integer", "format": "int64"}, {"type": "integer", "format": "int64"}], "minItems": 2, "maxItems": 2}, "description": "For an intermittent resource's base points that came with no limit, the second of each and the HSL that it then telemetered.", "x-default": []}
        }
      },
      "Dispatched": {
        "title": "Dispatched",
        "description": "One resource in one run. Its figures are those of `sced-resource`, in kW and kWh.",
        "type": "object",
        "required": ["resource", "technology", "settlement_point"],
        "properties": {
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "technology": {"$ref": "#/components/schemas/ScedTechnology"},
          "settlement_point": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "status": {"title": "ScedStatus", "type": "string", "enum": ["ON", "ONEMR", "ONHOLD", "ONOPTOUT", "ONOS", "ONRUC", "ONSC", "ONTEST", "STARTUP", "SHUTDOWN", "OFF", "OFFQS", "EMR", "EMRSWGR", "OUT", "ONL", "OUTL"], "default": "ON"},
          "state": {"type": "string", "description": "The id of the `resource-state` that the run saw.", "default": ""},
          "base_point_kw": {"type": "integer", "format": "int64", "x-default": 0},
          "output_kw": {"type": "integer", "format": "int64", "x-default": 0},
          "high_kw": {"type": "integer", "format": "int64", "x-default": 0},
          "low_kw": {"type": "integer", "format": "int64", "x-default": 0},
          "high_dispatch_kw": {"type": "integer", "format": "int64", "x-default": 0},
          "soc_kwh": {"type": ["integer", "null"], "format": "int64", "default": null},
          "regdn_kw": {"type": "integer", "format": "int64", "x-default": 0},
          "regup_kw": {"type": "integer", "format": "int64", "x-default": 0},
          "rrs_kw": {"type": "integer", "format": "int64", "x-default": 0},
          "ecrs_kw": {"type": "integer", "format": "int64", "x-default": 0},
          "nsrs_kw": {"type": "integer", "format": "int64", "x-default": 0}
        }
      },
      "DownBidPosting": {
        "title": "DownBidPosting",
        "description": "The percentage of its scheduled resources that each QSE must bid Down (6.5.2(2)).",
        "x-kind": "decision",
        "x-topics": ["capacity-postings"],
        "x-key": "type",
        "x-identity": ["period", "zone"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "percent"],
        "properties": {
          "type": {"type": "string", "const": "down-bid-posting", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "period": {"$ref": "#/components/schemas/Period"},
          "zone": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "default": ""},
          "percent": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$"},
          "sources": {"type": "array", "items": {"type": "string"}, "x-default": []}
        }
      },
      "DownBidRequirement": {
        "title": "DownBidRequirement",
        "description": "The percentage of its scheduled resources that each QSE must bid Down (6.5.2(2)). One for a zone beats one for every zone, and then one for an hour beats one for the day.",
        "x-kind": "final fact",
        "x-topics": ["plans"],
        "x-key": "type",
        "x-identity": ["period", "zone"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "percent"],
        "properties": {
          "type": {"type": "string", "const": "down-bid-requirement", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "period": {"$ref": "#/components/schemas/Period"},
          "zone": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "default": ""},
          "percent": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,20})?(E-[0-9]+)?$"}
        }
      },
      "EarlierBands": {
        "title": "EarlierBands",
        "description": "Each QSE's counts, from the last earlier day that had been settled.",
        "x-kind": "revisable fact",
        "x-topics": ["carry-ins"],
        "x-key": "type",
        "x-identity": [],
        "type": "object",
        "required": ["type", "version", "id", "day", "at"],
        "properties": {
          "type": {"type": "string", "const": "earlier-bands", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "before": {"type": "string", "default": ""},
          "sources": {"type": "array", "items": {"$ref": "#/components/schemas/Source"}, "x-default": []},
          "errata": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "postings": {"type": "array", "items": {"$ref": "#/components/schemas/CarriedMonthlyBands"}, "x-default": []},
          "overnight": {"type": "array", "items": {"$ref": "#/components/schemas/CarriedOvernight"}, "description": "Only if that was the day before.", "x-default": []}
        }
      },
      "EarlierConditions": {
        "title": "EarlierConditions",
        "description": "RUC's initial conditions (5.5.2(9)(a)), as far as the day before had settled them.",
        "x-kind": "revisable fact",
        "x-topics": ["carry-ins"],
        "x-key": "type",
        "x-identity": [],
        "type": "object",
        "required": ["type", "version", "id", "day", "at"],
        "properties": {
          "type": {"type": "string", "const": "earlier-conditions", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "before": {"type": "string", "default": ""},
          "sources": {"type": "array", "items": {"$ref": "#/components/schemas/Source"}, "x-default": []},
          "errata": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "conditions": {"type": "array", "items": {"$ref": "#/components/schemas/MidnightCondition"}, "x-default": []}
        }
      },
      "EarlierEvening": {
        "title": "EarlierEvening",
        "description": "How the day before ended. Of an older day, it has only the fuel prices.",
        "x-kind": "revisable fact",
        "x-topics": ["carry-ins"],
        "x-key": "type",
        "x-identity": [],
        "type": "object",
        "required": ["type", "version", "id", "day", "at"],
        "properties": {
          "type": {"type": "string", "const": "earlier-evening", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "before": {"type": "string", "default": ""},
          "sources": {"type": "array", "items": {"$ref": "#/components/schemas/Source"}, "x-default": []},
          "errata": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "evening": {"title": "OptionalEvening", "anyOf": [{"$ref": "#/components/schemas/Evening"}, {"type": "null"}], "default": null}
        }
      },
      "EarlierRecords": {
        "title": "EarlierRecords",
        "description": "Each QSE's record, from the last earlier day that had been settled, for a run to add to.",
        "x-kind": "revisable fact",
        "x-topics": ["carry-ins"],
        "x-key": "type",
        "x-identity": [],
        "type": "object",
        "required": ["type", "version", "id", "day", "at"],
        "properties": {
          "type": {"type": "string", "const": "earlier-records", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "before": {"type": "string", "default": ""},
          "sources": {"type": "array", "items": {"$ref": "#/components/schemas/Source"}, "x-default": []},
          "errata": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "records": {"type": "array", "items": {"$ref": "#/components/schemas/CarriedQualificationRecord"}, "x-default": []}
        }
      },
      "EarlierRmrUsage": {
        "title": "EarlierRmrUsage",
        "description": "The use of every RMR unit before this day, brought in for the day's first call.",
        "x-kind": "revisable fact",
        "x-topics": ["carry-ins"],
        "x-key": "type",
        "x-identity": [],
        "type": "object",
        "required": ["type", "version", "id", "day", "at"],
        "properties": {
          "type": {"type": "string", "const": "earlier-rmr-usage", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "before": {"type": "string", "default": ""},
          "sources": {"type": "array", "items": {"$ref": "#/components/schemas/Source"}, "x-default": []},
          "errata": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "units": {"type": "array", "items": {"$ref": "#/components/schemas/RmrUse"}, "x-default": []}
        }
      },
      "EarlierRun": {
        "title": "EarlierRun",
        "description": "The last run of the day before, if the log has settled that day.",
        "x-kind": "revisable fact",
        "x-topics": ["carry-ins"],
        "x-key": "type",
        "x-identity": [],
        "type": "object",
        "required": ["type", "version", "id", "day", "at"],
        "properties": {
          "type": {"type": "string", "const": "earlier-run", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "before": {"type": "string", "default": ""},
          "sources": {"type": "array", "items": {"$ref": "#/components/schemas/Source"}, "x-default": []},
          "errata": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "run": {"title": "OptionalHeldRun", "anyOf": [{"$ref": "#/components/schemas/HeldRun"}, {"type": "null"}], "default": null}
        }
      },
      "EarlierScorecards": {
        "title": "EarlierScorecards",
        "description": "Each QSE's scorecard, from the last earlier day that had been settled.",
        "x-kind": "revisable fact",
        "x-topics": ["carry-ins"],
        "x-key": "type",
        "x-identity": [],
        "type": "object",
        "required": ["type", "version", "id", "day", "at"],
        "properties": {
          "type": {"type": "string", "const": "earlier-scorecards", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "before": {"type": "string", "default": ""},
          "sources": {"type": "array", "items": {"$ref": "#/components/schemas/Source"}, "x-default": []},
          "errata": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "cards": {"type": "array", "items": {"$ref": "#/components/schemas/CarriedScorecard"}, "x-default": []}
        }
      },
      "EarlierStatuses": {
        "title": "EarlierStatuses",
        "description": "Those of the day before. They come at the close, when that day is sure to be over.",
        "x-kind": "revisable fact",
        "x-topics": ["carry-ins"],
        "x-key": "type",
        "x-identity": [],
        "type": "object",
        "required": ["type", "version", "id", "day", "at"],
        "properties": {
          "type": {"type": "string", "const": "earlier-statuses", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "before": {"type": "string", "default": ""},
          "sources": {"type": "array", "items": {"$ref": "#/components/schemas/Source"}, "x-default": []},
          "errata": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "statuses": {"type": "array", "items": {"$ref": "#/components/schemas/MidnightStatus"}, "x-default": []}
        }
      },
      "EmergencyAward": {
        "title": "EmergencyAward",
        "description": "Emergency capacity that followed a declared insufficiency, and so is paid for.",
        "x-kind": "decision",
        "x-topics": ["awards"],
        "x-key": "qse",
        "x-identity": ["period", "service", "qse"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "period", "service", "qse", "mw"],
        "properties": {
          "type": {"type": "string", "const": "emergency-award", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "period": {"$ref": "#/components/schemas/Period"},
          "service": {"$ref": "#/components/schemas/CapacityService"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"},
          "sources": {"type": "array", "items": {"type": "string"}, "x-default": []}
        }
      },
      "EmergencyCapacity": {
        "title": "EmergencyCapacity",
        "description": "The MW that the operator called on from a QSE after insufficiency (6.6.7.1).",
        "x-kind": "final fact",
        "x-topics": ["plans"],
        "x-key": "qse",
        "x-identity": ["period", "service", "qse"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "period", "service", "qse", "mw"],
        "properties": {
          "type": {"type": "string", "const": "emergency-capacity", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "period": {"$ref": "#/components/schemas/Period"},
          "service": {"$ref": "#/components/schemas/CapacityService"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"}
        }
      },
      "EnergyAward": {
        "title": "EnergyAward",
        "description": "The energy that a resource, an offer or a bid cleared day-ahead. A purchase is negative.",
        "x-kind": "decision",
        "x-topics": ["awards"],
        "x-key": "qse",
        "x-identity": ["period", "qse", "resource", "bid", "is_bid"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "period", "qse", "settlement_point", "mw"],
        "properties": {
          "type": {"type": "string", "const": "energy-award", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "period": {"$ref": "#/components/schemas/Period"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "default": ""},
          "bid": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "default": ""},
          "is_bid": {"type": "boolean", "default": false},
          "settlement_point": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"},
          "sources": {"type": "array", "items": {"type": "string"}, "x-default": []}
        }
      },
      "EnergyBid": {
        "title": "EnergyBid",
        "description": "One step of a QSE's curve in a zone. `mw` is cumulative, and `ramp` is in MW a minute. A curve is for the QSE's portfolio, unless it names the RMR unit whose spare MW it offers.",
        "x-kind": "final fact",
        "x-topics": ["energy-bids"],
        "x-key": "qse",
        "x-identity": ["period", "qse", "zone", "direction", "resource", "mw"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "period", "qse", "zone", "direction", "price", "mw", "ramp"],
        "properties": {
          "type": {"type": "string", "const": "energy-bid", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "period": {"$ref": "#/components/schemas/Period"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "zone": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "direction": {"$ref": "#/components/schemas/Direction"},
          "price": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,2})?$", "x-unit": "$", "description": "$/MW per hour, or $/MWh"},
          "mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"},
          "ramp": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "default": ""}
        }
      },
      "EnergyBidAwards": {
        "title": "EnergyBidAwards",
        "description": "The energy that a QSE bought day-ahead in each hour by energy bids (4.4.9.6). ERCOT's disclosure writes these MW as negative. Here they are positive.",
        "x-kind": "revisable fact",
        "x-topics": ["contracts"],
        "x-key": "qse",
        "x-identity": ["qse", "settlement_point", "bid"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "qse", "settlement_point"],
        "properties": {
          "type": {"type": "string", "const": "energy-bid-awards", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "seconds": {"type": "array", "items": {"type": "integer", "format": "int64"}, "maxItems": 1500, "description": "When each entry starts, as seconds elapsed in the operating day, in rising order.", "x-default": []},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "settlement_point": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "bid": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "description": "The id of the offer or bid. With none, the figures are the sums of the QSE's at the point.", "default": ""},
          "kw": {"type": "array", "items": {"type": ["integer", "null"], "format": "int64", "minimum": 0, "maximum": 999999999999}, "x-default": []}
        }
      },
      "EnergyEmergency": {
        "title": "EnergyEmergency",
        "description": "An Energy Emergency Alert. With no `end_second`, it lasts to the end of the day.",
        "x-kind": "final fact",
        "x-topics": ["operations"],
        "x-key": "type",
        "x-identity": ["second"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "second"],
        "properties": {
          "type": {"type": "string", "const": "energy-emergency", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "second": {"type": "integer", "format": "int64", "description": "seconds elapsed in the operating day"},
          "end_second": {"type": ["integer", "null"], "format": "int64", "description": "seconds elapsed in the operating day", "default": null},
          "level": {"type": "integer", "format": "int64", "minimum": 1, "maximum": 3, "x-default": 1}
        }
      },
      "EnergyOfferAwards": {
        "title": "EnergyOfferAwards",
        "description": "The energy that a QSE sold day-ahead in each hour by energy-only offers (4.4.9.5).",
        "x-kind": "revisable fact",
        "x-topics": ["contracts"],
        "x-key": "qse",
        "x-identity": ["qse", "settlement_point", "bid"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "qse", "settlement_point"],
        "properties": {
          "type": {"type": "string", "const": "energy-offer-awards", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "seconds": {"type": "array", "items": {"type": "integer", "format": "int64"}, "maxItems": 1500, "description": "When each entry starts, as seconds elapsed in the operating day, in rising order.", "x-default": []},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "settlement_point": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "bid": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "description": "The id of the offer or bid. With none, the figures are the sums of the QSE's at the point.", "default": ""},
          "kw": {"type": "array", "items": {"type": ["integer", "null"], "format": "int64", "minimum": 0, "maximum": 999999999999}, "x-default": []}
        }
      },
      "EnergyOfferCurve": {
        "title": "EnergyOfferCurve",
        "description": "A price in `prices` at each point of `mw`, with straight lines between. A curve for an hour beats one for the day.",
        "x-kind": "final fact",
        "x-topics": ["energy-bids"],
        "x-key": "qse",
        "x-identity": ["period", "qse", "resource"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "qse", "resource", "mw", "prices"],
        "properties": {
          "type": {"type": "string", "const": "energy-offer-curve", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "period": {"$ref": "#/components/schemas/Period"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "mw": {"type": "array", "items": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"}, "minItems": 1, "maxItems": 10},
          "prices": {"type": "array", "items": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,2})?$", "x-unit": "$", "description": "$/MW per hour, or $/MWh"}, "minItems": 1, "maxItems": 10}
        }
      },
      "EnergyOnlyOffer": {
        "title": "EnergyOnlyOffer",
        "description": "An offer to sell energy day-ahead at a settlement point, with no resource (4.4.9.5).",
        "x-kind": "final fact",
        "x-topics": ["capacity-bids"],
        "x-key": "qse",
        "x-identity": ["period", "qse", "bid"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "period", "qse", "bid", "settlement_point", "price", "mw"],
        "properties": {
          "type": {"type": "string", "const": "energy-only-offer", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "period": {"$ref": "#/components/schemas/Period"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "bid": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "settlement_point": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "price": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,2})?$", "x-unit": "$", "description": "$/MW per hour, or $/MWh"},
          "mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"}
        }
      },
      "EnergyPrice": {
        "title": "EnergyPrice",
        "description": "The Market Clearing Price of Energy in a zone (6.9.5.1), or none if no bid could set one.",
        "x-kind": "decision",
        "x-topics": ["energy-postings"],
        "x-key": "type",
        "x-identity": ["period", "zone"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "period", "zone", "mcpe"],
        "properties": {
          "type": {"type": "string", "const": "energy-price", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "period": {"$ref": "#/components/schemas/Period"},
          "zone": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "mcpe": {"type": ["string", "null"], "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "$", "description": "$/MW per hour, or $/MWh"},
          "sources": {"type": "array", "items": {"type": "string"}, "x-default": []}
        }
      },
      "EnergyPriceReason": {
        "title": "EnergyPriceReason",
        "description": "Why an hour's day-ahead system lambda is what it is.",
        "x-kind": "decision",
        "x-topics": ["procurement-audit"],
        "x-key": "type",
        "x-identity": ["period"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "period", "why", "reason"],
        "properties": {
          "type": {"type": "string", "const": "energy-price-reason", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "period": {"$ref": "#/components/schemas/Period"},
          "why": {"type": "string"},
          "reason": {"$ref": "#/components/schemas/PriceReason"}
        }
      },
      "EnergyTable": {
        "title": "EnergyTable",
        "description": "Metered energy in some hours of a day.",
        "type": "object",
        "required": ["day", "hours", "rows"],
        "properties": {
          "day": {"type": "string", "format": "date"},
          "hours": {"type": "array", "items": {"$ref": "#/components/schemas/Period"}},
          "rows": {"type": "array", "items": {"$ref": "#/components/schemas/HourlyEnergy"}}
        }
      },
      "EnergyTrades": {
        "title": "EnergyTrades",
        "description": "RTQQEP and RTQQES: the energy that a QSE bought and sold at a point in each interval. A `counterparty` takes the other side, wherever it has no figure of its own for this QSE.",
        "x-kind": "revisable fact",
        "x-topics": ["contracts"],
        "x-key": "qse",
        "x-identity": ["qse", "counterparty", "settlement_point"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "qse", "settlement_point"],
        "properties": {
          "type": {"type": "string", "const": "energy-trades", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "seconds": {"type": "array", "items": {"type": "integer", "format": "int64"}, "maxItems": 1500, "description": "When each entry starts, as seconds elapsed in the operating day, in rising order.", "x-default": []},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "counterparty": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "default": ""},
          "bought_kw": {"type": "array", "items": {"type": ["integer", "null"], "format": "int64", "minimum": 0, "maximum": 999999999999}, "x-default": []},
          "sold_kw": {"type": "array", "items": {"type": ["integer", "null"], "format": "int64", "minimum": 0, "maximum": 999999999999}, "x-default": []},
          "settlement_point": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128}
        }
      },
      "EnergyWithdrawal": {
        "title": "EnergyWithdrawal",
        "description": "Withdraws the curves and blocks of one direction sent before it, or just the block `bid`.",
        "x-kind": "final fact",
        "x-topics": ["energy-bids"],
        "x-key": "qse",
        "x-identity": ["period", "qse", "zone", "direction", "bid"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "period", "qse", "zone", "direction"],
        "properties": {
          "type": {"type": "string", "const": "energy-withdrawal", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "period": {"$ref": "#/components/schemas/Period"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "zone": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "direction": {"$ref": "#/components/schemas/Direction"},
          "bid": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "default": ""}
        }
      },
      "Entry": {
        "title": "Entry",
        "description": "A run's change to one statement line, in double entry. `posted` is debited to the QSE, or to the named `fund`, and credited to the operator's clearing account `pool`, which nets to zero in every run. `amount` is the line as it now stands: `formula` over `determinants`, rounded to the cent. With no formula, the line has lapsed.",
        "x-kind": "decision",
        "x-topics": ["ledger"],
        "x-key": "qse",
        "x-identity": ["period", "qse", "fund", "charge", "zone", "resource"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "run", "line", "period", "qse", "charge", "pool", "posted", "amount"],
        "properties": {
          "type": {"type": "string", "const": "entry", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "run": {"type": "string"},
          "line": {"type": "string"},
          "period": {"$ref": "#/components/schemas/Period"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128},
          "fund": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "default": ""},
          "charge": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "zone": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "default": ""},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "default": ""},
          "pool": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "posted": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "$", "description": "$; negative is paid to the QSE"},
          "amount": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "$", "description": "$; negative is paid to the QSE"},
          "formula": {"type": "string", "default": ""},
          "determinants": {"type": "array", "items": {"$ref": "#/components/schemas/Determinant"}, "x-default": []},
          "estimated": {"type": "boolean", "description": "Whether any determinant is. A later run replaces the line once the readings have come.", "default": false}
        }
      },
      "Errata": {
        "title": "Errata",
        "description": "The mended rules that a day follows. With no such event, it follows those of release 0.1.0. A day adopts all as it opens. A resettlement adds those that change only scores and amounts.",
        "x-kind": "revisable fact",
        "x-topics": ["reference"],
        "x-key": "type",
        "x-identity": [],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "names"],
        "properties": {
          "type": {"type": "string", "const": "errata", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "names": {"type": "array", "items": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128}}
        }
      },
      "Estimate": {
        "title": "Estimate",
        "description": "What a QSE's day is so far expected to come to, for one charge. It is never posted. `accrued` is what this cutoff added to `amount`. The first settlement run replaces them all.",
        "x-kind": "decision",
        "x-topics": ["ledger"],
        "x-key": "qse",
        "x-identity": ["qse", "charge"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "qse", "charge", "accrued", "amount"],
        "properties": {
          "type": {"type": "string", "const": "estimate", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "charge": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "accrued": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "$", "description": "$; negative is paid to the QSE"},
          "amount": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "$", "description": "$; negative is paid to the QSE"}
        }
      },
      "Evening": {
        "title": "Evening",
        "description": "The last fuel prices and, by resource, what was under way as a day ended.",
        "type": "object",
        "required": [],
        "properties": {
          "fuel_price": {"type": ["string", "null"], "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "default": null},
          "oil_price": {"type": ["string", "null"], "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "default": null},
          "base_points": {"type": "object", "propertyNames": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128}, "additionalProperties": {"$ref": "#/components/schemas/LastBasePoint"}, "x-default": {}},
          "exempt_statuses": {"type": "object", "propertyNames": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128}, "additionalProperties": {"$ref": "#/components/schemas/ResourceStatus"}, "description": "Those that excuse a deviation (6.6.5).", "x-default": {}},
          "outages": {"type": "object", "propertyNames": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128}, "additionalProperties": {"type": "integer", "format": "int64"}, "description": "The seconds since a Forced Outage, if that was two hours or less (5.7.4.1.1(3)).", "x-default": {}},
          "decommitted": {"type": "array", "items": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128}, "x-default": []},
          "bought_back": {"type": "array", "items": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128}, "x-default": []},
          "self_committed": {"type": "object", "propertyNames": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128}, "additionalProperties": {"type": "string", "pattern": "^(DRUC|HRUC(0[1-9]|1[0-9]|2[0-4]|02R))$", "description": "DRUC, or HRUC01 to HRUC24"}, "description": "The first of the next day's processes to find that its QSE had planned the last hour.", "x-default": {}}
        }
      },
      "EveningBefore": {
        "title": "EveningBefore",
        "description": "What began in the last hours of the day before, and is settled in this one.",
        "x-kind": "revisable fact",
        "x-topics": ["carry-ins"],
        "x-key": "type",
        "x-identity": [],
        "type": "object",
        "required": ["type", "version", "id", "day", "at"],
        "properties": {
          "type": {"type": "string", "const": "evening-before", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "before": {"type": "string", "default": ""},
          "sources": {"type": "array", "items": {"$ref": "#/components/schemas/Source"}, "x-default": []},
          "errata": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "up_load": {"type": "array", "items": {"$ref": "#/components/schemas/LateUpLoad"}, "x-default": []},
          "up_load_readings": {"type": "array", "items": {"$ref": "#/components/schemas/LastHourReading"}, "x-default": []},
          "waivers": {"type": "array", "items": {"$ref": "#/components/schemas/LateWaiver"}, "x-default": []}
        }
      },
      "ExcludedPeriod": {
        "title": "ExcludedPeriod",
        "description": "The operator leaves a time out of one QSE's scores, or with no QSE out of all (6.10.6). Without `until_second` it lasts to the end of the day.",
        "x-kind": "revisable fact",
        "x-topics": ["operations"],
        "x-key": "qse",
        "x-identity": ["second", "qse"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "second"],
        "properties": {
          "type": {"type": "string", "const": "excluded-period", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "second": {"type": "integer", "format": "int64", "description": "seconds elapsed in the operating day"},
          "until_second": {"type": ["integer", "null"], "format": "int64", "description": "seconds elapsed in the operating day", "default": null},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "default": ""},
          "cause": {"title": "ExclusionCause", "type": "string", "enum": ["fast-ramp", "abnormal", "withdrawn"], "default": "abnormal"},
          "reason": {"type": "string", "maxLength": 1000, "default": ""}
        }
      },
      "Excused": {
        "title": "Excused",
        "description": "An exclusion that lasts `seconds` into the next day. With no `resource` it is everyone's.",
        "type": "object",
        "required": ["resource", "outcome", "seconds"],
        "properties": {
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128},
          "outcome": {"title": "Outcome", "type": "string", "pattern": "^(P|F|U|-|\\?|a|b|c|d|e|f|g|h|r|s)$"},
          "seconds": {"type": "integer", "format": "int64"}
        }
      },
      "ExcusedEnergy": {
        "title": "ExcusedEnergy",
        "description": "Energy by which a QSE left its schedule for a reason that the rules allow.",
        "x-kind": "revisable fact",
        "x-topics": ["meter"],
        "x-key": "qse",
        "x-identity": ["period", "qse"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "period", "qse"],
        "properties": {
          "type": {"type": "string", "const": "excused-energy", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "period": {"$ref": "#/components/schemas/Period"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "governor_mwh": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,6})?$", "x-unit": "MWh", "description": "What its governors added in answer to frequency (6.7.3(2)). (MWh)", "default": "0"},
          "interrupted_mwh": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,6})?$", "x-unit": "MWh", "description": "DSBUL: the dynamically scheduled load that it interrupted as Balancing Up Load. (MWh)", "default": "0"}
        }
      },
      "ExemptionGround": {
        "title": "ExemptionGround",
        "type": "string",
        "enum": ["rrs-deployed", "ecrs-deployed", "frequency-both-ways", "helped-frequency", "rmr", "emergency-base-point", "constant-frequency", "testing", "below-lsl", "starting", "quick-start", "qualifying-facility"]
      },
      "ExpectedLoad": {
        "title": "ExpectedLoad",
        "description": "A zone's mean MW in each of a day's 23, 24 or 25 hours.",
        "type": "object",
        "required": ["day", "zone", "mw"],
        "properties": {
          "day": {"type": "string", "format": "date"},
          "zone": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "mw": {"type": "array", "items": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"}, "minItems": 1, "maxItems": 25}
        }
      },
      "Failure": {
        "title": "Failure",
        "description": "A processor met an error at a cutoff. Its day is set aside until it completes that cutoff. `code` is the release that failed, and `annulments` how many it had been given. It is a note of what befell one process, so it is in no digest and no archive.",
        "x-kind": "failure",
        "x-topics": ["procurement-audit", "deployment-audit", "performance-audit", "settlement-audit"],
        "x-key": "type",
        "x-identity": ["stage", "cutoff"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "stage", "cutoff", "cause"],
        "properties": {
          "type": {"type": "string", "const": "failure", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "stage": {"$ref": "#/components/schemas/Stage"},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "cause": {"type": "string"},
          "code": {"type": "string", "default": ""},
          "annulments": {"type": "integer", "format": "int64", "x-default": 0}
        }
      },
      "FailureToProvide": {
        "title": "FailureToProvide",
        "description": "RUFQ and its like: the MW of a service that ERCOT found a QSE to have failed to provide. It takes the place of any defaults of that QSE, service and hour in the markets cleared here.",
        "x-kind": "revisable fact",
        "x-topics": ["contracts"],
        "x-key": "qse",
        "x-identity": ["period", "service", "qse"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "period", "service", "qse", "mw"],
        "properties": {
          "type": {"type": "string", "const": "failure-to-provide", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "period": {"$ref": "#/components/schemas/Period"},
          "service": {"$ref": "#/components/schemas/CapacityService"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"}
        }
      },
      "FastResponseLimit": {
        "title": "FastResponseLimit",
        "description": "The most RRS that `co-optimisation` buys as RRSFFR and RRSUFR together, in an hour.",
        "x-kind": "final fact",
        "x-topics": ["plans"],
        "x-key": "type",
        "x-identity": ["period"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "period", "mw"],
        "properties": {
          "type": {"type": "string", "const": "fast-response-limit", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "period": {"$ref": "#/components/schemas/Period"},
          "mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"}
        }
      },
      "Finding": {
        "title": "Finding",
        "description": "An ability was shown on a day or, for the `reason` given, was found wanting.",
        "type": "object",
        "required": ["ability", "resource", "day", "passed"],
        "properties": {
          "ability": {"$ref": "#/components/schemas/Ability"},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128},
          "day": {"type": "string", "format": "date"},
          "passed": {"type": "boolean"},
          "mw": {"type": ["string", "null"], "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW", "default": null},
          "reason": {"type": "string", "maxLength": 1000, "default": ""},
          "retest_from": {"type": ["string", "null"], "format": "date", "description": "The end of a waiting period, before which no test restores it (6.10.5.2).", "default": null}
        }
      },
      "FindingsInForce": {
        "title": "FindingsInForce",
        "description": "By QSE or resource, the findings on record as the day opened. They hold throughout it.",
        "x-kind": "revisable fact",
        "x-topics": ["carry-ins"],
        "x-key": "type",
        "x-identity": [],
        "type": "object",
        "required": ["type", "version", "id", "day", "at"],
        "properties": {
          "type": {"type": "string", "const": "findings-in-force", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "before": {"type": "string", "default": ""},
          "sources": {"type": "array", "items": {"$ref": "#/components/schemas/Source"}, "x-default": []},
          "errata": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "findings": {"type": "object", "propertyNames": {"type": "string"}, "additionalProperties": {"type": "array", "items": {"$ref": "#/components/schemas/Finding"}}, "x-default": {}}
        }
      },
      "ForcedOutage": {
        "title": "ForcedOutage",
        "description": "A unit tripped, and the system lost `mw`.",
        "x-kind": "final fact",
        "x-topics": ["operations"],
        "x-key": "qse",
        "x-identity": ["second", "qse", "resource"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "second", "qse", "resource", "mw"],
        "properties": {
          "type": {"type": "string", "const": "forced-outage", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "second": {"type": "integer", "format": "int64", "description": "seconds elapsed in the operating day"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"}
        }
      },
      "ForecastPosting": {
        "title": "ForecastPosting",
        "description": "The day's load forecast.",
        "x-kind": "decision",
        "x-topics": ["capacity-postings"],
        "x-key": "type",
        "x-identity": [],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "loads"],
        "properties": {
          "type": {"type": "string", "const": "forecast-posting", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "loads": {"type": "array", "items": {"$ref": "#/components/schemas/ZonalLoad"}}
        }
      },
      "ForecastUpdate": {
        "title": "ForecastUpdate",
        "description": "A zone's load as one process expects it, in place of the day-ahead forecast (5.5.2(9)).",
        "x-kind": "final fact",
        "x-topics": ["plans"],
        "x-key": "type",
        "x-identity": ["period", "zone", "before"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "period", "zone", "mw"],
        "properties": {
          "type": {"type": "string", "const": "forecast-update", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "before": {"type": "string", "pattern": "^(DRUC|HRUC(0[1-9]|1[0-9]|2[0-4]|02R)|ADJ)$", "description": "DRUC, HRUC01 to HRUC24, or ADJ", "default": "DRUC"},
          "period": {"$ref": "#/components/schemas/Period"},
          "zone": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"}
        }
      },
      "Forfeit": {
        "title": "Forfeit",
        "description": "The MW that a defaulter no longer holds, from `market` on.",
        "x-kind": "decision",
        "x-topics": ["awards"],
        "x-key": "qse",
        "x-identity": ["period", "service", "market", "qse"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "period", "service", "market", "qse", "mw"],
        "properties": {
          "type": {"type": "string", "const": "forfeit", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "period": {"$ref": "#/components/schemas/Period"},
          "service": {"$ref": "#/components/schemas/CapacityService"},
          "market": {"type": "string", "pattern": "^(DA|AP[1-9][0-9]{0,2})$", "description": "DA, or AP1, AP2, ..."},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"},
          "sources": {"type": "array", "items": {"type": "string"}, "x-default": []}
        }
      },
      "FrequencyExcursions": {
        "title": "FrequencyExcursions",
        "description": "The intervals, counted from zero, in which frequency strayed far enough to excuse (6.6.5.6). A settlement run posts it from the system's scans, so that settlement never reads a scan.",
        "x-kind": "decision",
        "x-topics": ["energy-postings"],
        "x-key": "type",
        "x-identity": [],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff"],
        "properties": {
          "type": {"type": "string", "const": "frequency-excursions", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "low": {"type": "array", "items": {"type": "integer", "format": "int64"}, "x-default": []},
          "high": {"type": "array", "items": {"type": "integer", "format": "int64"}, "x-default": []}
        }
      },
      "FuelPrice": {
        "title": "FuelPrice",
        "description": "The day's fuel index in $/MMBtu: the Houston Ship Channel gas price (6.8.2.2(1)).",
        "x-kind": "revisable fact",
        "x-topics": ["published-prices"],
        "x-key": "type",
        "x-identity": [],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "price"],
        "properties": {
          "type": {"type": "string", "const": "fuel-price", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "price": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,6})?$"}
        }
      },
      "FundBroughtForward": {
        "title": "FundBroughtForward",
        "description": "All that the System Congestion Fund had paid and collected before this day.",
        "x-kind": "revisable fact",
        "x-topics": ["carry-ins"],
        "x-key": "type",
        "x-identity": [],
        "type": "object",
        "required": ["type", "version", "id", "day", "at"],
        "properties": {
          "type": {"type": "string", "const": "fund-brought-forward", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "before": {"type": "string", "default": ""},
          "sources": {"type": "array", "items": {"$ref": "#/components/schemas/Source"}, "x-default": []},
          "errata": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "paid": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "$", "description": "$; negative is paid to the QSE", "default": "0.00"},
          "collected": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "$", "description": "$; negative is paid to the QSE", "default": "0.00"},
          "unknown": {"type": "boolean", "description": "Whether unsettled days hide those totals.", "default": false}
        }
      },
      "FundCollection": {
        "title": "FundCollection",
        "description": "Dollars to collect for the System Congestion Fund from the load of a period (6.9.5.3(1)).",
        "x-kind": "revisable fact",
        "x-topics": ["contracts"],
        "x-key": "type",
        "x-identity": ["period"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "amount"],
        "properties": {
          "type": {"type": "string", "const": "fund-collection", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "period": {"$ref": "#/components/schemas/Period"},
          "amount": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,2})?$", "x-unit": "$", "description": "$; a negative one is rejected"}
        }
      },
      "FundPosition": {
        "title": "FundPosition",
        "description": "All that the System Congestion Fund has paid and collected, through this day's run.",
        "x-kind": "decision",
        "x-topics": ["settlement-audit"],
        "x-key": "type",
        "x-identity": [],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "run", "paid", "collected"],
        "properties": {
          "type": {"type": "string", "const": "fund-position", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "run": {"type": "string"},
          "paid": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "$", "description": "$; negative is paid to the QSE"},
          "collected": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "$", "description": "$; negative is paid to the QSE"},
          "unknown": {"type": "boolean", "description": "Whether unsettled days hid the totals, so that these leave something out.", "default": false}
        }
      },
      "Gap": {
        "title": "Gap",
        "description": "A line that a run left waiting, and the input that it waits for.",
        "x-kind": "decision",
        "x-topics": ["ledger"],
        "x-key": "qse",
        "x-identity": ["run", "period", "qse", "charge", "missing"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "run", "period", "qse", "charge", "missing"],
        "properties": {
          "type": {"type": "string", "const": "gap", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "run": {"type": "string"},
          "period": {"$ref": "#/components/schemas/Period"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128},
          "charge": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "missing": {"type": "string"}
        }
      },
      "Ground": {
        "title": "Ground",
        "type": "string",
        "enum": ["forced-derate", "startup-loading-failure", "ramp-sharing", "dsr-outage", "withdrawn"]
      },
      "HeldResource": {
        "title": "HeldResource",
        "description": "A resource in that run. `entries` are those of `sced-resource` that settlement needs.",
        "type": "object",
        "required": ["qse", "entries"],
        "properties": {
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "entries": {"type": "object", "propertyNames": {"type": "string"}, "additionalProperties": {"type": "integer", "format": "int64"}},
          "technology": {"title": "OptionalScedTechnology", "anyOf": [{"$ref": "#/components/schemas/ScedTechnology"}, {"type": "null"}], "default": null},
          "settlement_point": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "default": ""}
        }
      },
      "HeldRun": {
        "title": "HeldRun",
        "description": "One run's figures, in the units of their series.",
        "type": "object",
        "required": ["second"],
        "properties": {
          "second": {"type": "integer", "format": "int64", "description": "Its stamp, counted in the next day's seconds, and so negative."},
          "adders": {"type": "object", "propertyNames": {"type": "string"}, "additionalProperties": {"type": "integer", "format": "int64"}, "description": "By the names of the arrays of `sced-adders`.", "x-default": {}},
          "mcpcs": {"type": "object", "propertyNames": {"type": "string"}, "additionalProperties": {"type": "integer", "format": "int64"}, "description": "By service.", "x-default": {}},
          "lmps": {"type": "object", "propertyNames": {"type": "string"}, "additionalProperties": {"type": "integer", "format": "int64"}, "description": "By settlement point.", "x-default": {}},
          "resources": {"type": "object", "propertyNames": {"type": "string"}, "additionalProperties": {"$ref": "#/components/schemas/HeldResource"}, "x-default": {}}
        }
      },
      "Horizon": {"title": "Horizon", "type": "string", "enum": ["year", "month", "week"]},
      "HourlyEnergy": {
        "title": "HourlyEnergy",
        "description": "A QSE's load, or one renewable's output, in each of a table's hours. `name` is the LSE or resource that the meter readings named, if they named one.",
        "type": "object",
        "required": ["qse", "mwh"],
        "properties": {
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "mwh": {"type": "array", "items": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MWh", "description": "MWh"}},
          "name": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "default": ""},
          "renewable": {"type": "boolean", "default": false}
        }
      },
      "HourlyPrice": {
        "title": "HourlyPrice",
        "description": "A service's price for an hour.",
        "type": "object",
        "required": ["period", "service", "mcpc"],
        "properties": {
          "period": {"$ref": "#/components/schemas/Period"},
          "service": {"$ref": "#/components/schemas/CapacityService"},
          "mcpc": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "$", "description": "$/MW per hour, or $/MWh"}
        }
      },
      "IdleRmrUsage": {
        "title": "IdleRmrUsage",
        "description": "The same, brought in at the close, so that a day without calls still passes it on.",
        "x-kind": "revisable fact",
        "x-topics": ["carry-ins"],
        "x-key": "type",
        "x-identity": [],
        "type": "object",
        "required": ["type", "version", "id", "day", "at"],
        "properties": {
          "type": {"type": "string", "const": "idle-rmr-usage", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "before": {"type": "string", "default": ""},
          "sources": {"type": "array", "items": {"$ref": "#/components/schemas/Source"}, "x-default": []},
          "errata": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "units": {"type": "array", "items": {"$ref": "#/components/schemas/RmrUse"}, "x-default": []}
        }
      },
      "Inheritance": {
        "title": "Inheritance",
        "description": "Which of this day's standing facts are copies of those that were sent for an earlier day. With `passed`, that day has others which came too late for this one, and are for later days. A later version adds to the one before. No rule reads it, so it calls for no settlement run.",
        "x-kind": "revisable fact",
        "x-topics": ["carry-ins"],
        "x-key": "type",
        "x-identity": ["origin"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "origin"],
        "properties": {
          "type": {"type": "string", "const": "inheritance", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "origin": {"type": "string", "format": "date"},
          "copies": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "passed": {"type": "boolean", "default": false}
        }
      },
      "InitialCondition": {
        "title": "InitialCondition",
        "description": "How a resource is expected to enter the first hour that its QSE has planned.",
        "x-kind": "final fact",
        "x-topics": ["plans"],
        "x-key": "type",
        "x-identity": ["resource", "before"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "resource", "on_line", "held_hours"],
        "properties": {
          "type": {"type": "string", "const": "initial-condition", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "before": {"type": "string", "pattern": "^(DRUC|HRUC(0[1-9]|1[0-9]|2[0-4]|02R)|ADJ)$", "description": "DRUC, HRUC01 to HRUC24, or ADJ", "default": "DRUC"},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "on_line": {"type": "boolean"},
          "held_hours": {"type": "integer", "format": "int64", "minimum": 0, "maximum": 8760, "description": "How long it will have been on line, or off. (whole hours)"},
          "mw": {"type": ["string", "null"], "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW", "default": null}
        }
      },
      "InstructedService": {
        "title": "InstructedService",
        "type": "string",
        "enum": ["BES", "BUL", "LBES", "RRS", "NSRS", "OOMC", "OOME", "RMR", "VSS", "BSS", "CFC"]
      },
      "Instruction": {
        "title": "Instruction",
        "description": "The MW that a QSE is to deliver in one interval. Down is negative. It holds from `second` to the end of the interval, or until a later event with the same identity revises or recalls it. A deployment that lasts longer has one for each interval. `at` is when it was sent. `mw` is energy beyond the QSE's schedule, so it is zero in a recall, and in an instruction that asks only for capacity, reactive power or a way of operating.",
        "x-kind": "decision",
        "x-topics": ["instructions"],
        "x-key": "qse",
        "x-identity": ["period", "service", "qse", "zone", "resource"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "period", "service", "qse", "second", "mw", "reason"],
        "properties": {
          "type": {"type": "string", "const": "instruction", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "period": {"$ref": "#/components/schemas/Period"},
          "service": {"$ref": "#/components/schemas/InstructedService"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "zone": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "default": ""},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "default": ""},
          "change": {"title": "Change", "type": "string", "enum": ["issued", "revised", "recalled"], "default": "issued"},
          "second": {"type": "integer", "format": "int64", "description": "seconds elapsed in the operating day"},
          "mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"},
          "level_mw": {"type": ["string", "null"], "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "The output at which one resource is to run; for OOMC, the capacity to have on line.", "default": null},
          "low_mw": {"type": ["string", "null"], "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW", "default": null},
          "high_mw": {"type": ["string", "null"], "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "The limits within which one resource is to stay (6.10.7).", "default": null},
          "ramp": {"type": ["string", "null"], "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW a minute.", "default": null},
          "mvar": {"type": ["string", "null"], "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MVAR", "description": "MVAR; absorbing is negative", "default": null},
          "start": {"type": "boolean", "description": "Whether the unit has to be started for it (6.8.3.5).", "default": false},
          "reason": {"type": "string", "maxLength": 1000},
          "sources": {"type": "array", "items": {"type": "string"}, "x-default": []}
        }
      },
      "InstructionResponse": {
        "title": "InstructionResponse",
        "description": "A QSE's answer to each instruction for a service that it holds at that second. A `zone` or a `resource` narrows it to the instructions that name them.",
        "x-kind": "final fact",
        "x-topics": ["operations"],
        "x-key": "qse",
        "x-identity": ["second", "qse", "service", "zone", "resource"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "second", "qse", "service", "answer"],
        "properties": {
          "type": {"type": "string", "const": "instruction-response", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "second": {"type": "integer", "format": "int64", "description": "seconds elapsed in the operating day"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "service": {"$ref": "#/components/schemas/InstructedService"},
          "zone": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "default": ""},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "default": ""},
          "answer": {"$ref": "#/components/schemas/Answer"},
          "reason": {"type": "string", "maxLength": 1000, "default": ""}
        }
      },
      "InstructionStatus": {
        "title": "InstructionStatus",
        "description": "A step in the life of the instruction whose id is `instruction`. One that expires with the day has the day's length as its `second`.",
        "x-kind": "decision",
        "x-topics": ["instructions"],
        "x-key": "qse",
        "x-identity": ["period", "qse", "instruction", "status"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "period", "qse", "instruction", "status", "second"],
        "properties": {
          "type": {"type": "string", "const": "instruction-status", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "period": {"$ref": "#/components/schemas/Period"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "instruction": {"type": "string"},
          "status": {"$ref": "#/components/schemas/Status"},
          "second": {"type": "integer", "format": "int64", "description": "seconds elapsed in the operating day"},
          "sources": {"type": "array", "items": {"type": "string"}, "x-default": []}
        }
      },
      "Insufficiency": {
        "title": "Insufficiency",
        "description": "Bids fell short in `market`, which closes the service's hour to further bids (6.6.7). `derived_price` is what emergency capacity earns. With nothing accepted there is none.",
        "x-kind": "decision",
        "x-topics": ["capacity-postings"],
        "x-key": "type",
        "x-identity": ["period", "service"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "period", "service", "market", "short_mw", "derived_price"],
        "properties": {
          "type": {"type": "string", "const": "insufficiency", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "period": {"$ref": "#/components/schemas/Period"},
          "service": {"$ref": "#/components/schemas/CapacityService"},
          "market": {"type": "string", "pattern": "^(DA|AP[1-9][0-9]{0,2})$", "description": "DA, or AP1, AP2, ..."},
          "short_mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"},
          "derived_price": {"type": ["string", "null"], "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "$", "description": "$/MW per hour, or $/MWh"},
          "sources": {"type": "array", "items": {"type": "string"}, "x-default": []}
        }
      },
      "Issue": {"title": "Issue", "type": "string", "enum": ["0600", "1100", "midnight"]},
      "IssuedForecast": {
        "title": "IssuedForecast",
        "description": "The system's mean load over an hour, as one issue of the forecast had it (6.10.11).",
        "x-kind": "final fact",
        "x-topics": ["plans"],
        "x-key": "type",
        "x-identity": ["period", "issue"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "period", "issue", "mw"],
        "properties": {
          "type": {"type": "string", "const": "issued-forecast", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "period": {"$ref": "#/components/schemas/Period"},
          "issue": {"$ref": "#/components/schemas/Issue"},
          "mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"}
        }
      },
      "Kind": {
        "title": "Kind",
        "type": "string",
        "enum": ["open", "market", "replacement", "commitment", "adjustment", "dispatch", "request", "close", "settlement", "review"]
      },
      "LastBasePoint": {
        "title": "LastBasePoint",
        "description": "The base point that was in force at midnight, and came so many `seconds` before it.",
        "type": "object",
        "required": ["qse", "seconds", "mw", "kind"],
        "properties": {
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "seconds": {"type": "integer", "format": "int64"},
          "mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"},
          "kind": {"$ref": "#/components/schemas/BasePointKind"},
          "limit_mw": {"type": ["string", "null"], "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "The HDL that SCED used, or else the HSL.", "default": null},
          "sced_mw": {"type": ["string", "null"], "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "The last one that SCED set in the ordinary way (6.6.9.1).", "default": null}
        }
      },
      "LastHourReading": {
        "title": "LastHourReading",
        "description": "BMR in one of the four intervals before midnight.",
        "type": "object",
        "required": ["qse", "place", "mwh"],
        "properties": {
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "place": {"type": "integer", "format": "int64"},
          "mwh": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MWh", "description": "MWh"}
        }
      },
      "LastRamp": {
        "title": "LastRamp",
        "description": "A curve's last change of level: from `second` on, it goes from one kW to another.",
        "type": "object",
        "required": ["service", "zone", "resource", "second", "from_kw", "to_kw"],
        "properties": {
          "service": {"$ref": "#/components/schemas/InstructedService"},
          "zone": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128},
          "second": {"type": "integer", "format": "int64"},
          "from_kw": {"type": "integer", "format": "int64"},
          "to_kw": {"type": "integer", "format": "int64"},
          "rate": {"type": ["string", "null"], "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW", "default": null}
        }
      },
      "LastRun": {
        "title": "LastRun",
        "description": "Posted by a settlement run, so that the next day need not read all of this one's runs.",
        "x-kind": "decision",
        "x-topics": ["settlement-audit"],
        "x-key": "type",
        "x-identity": [],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "run"],
        "properties": {
          "type": {"type": "string", "const": "last-run", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "run": {"$ref": "#/components/schemas/HeldRun"}
        }
      },
      "LateNonSpin": {
        "title": "LateNonSpin",
        "description": "The previous day's non-spin once that day is over, if any was still deployed (6.7.4(8)).",
        "x-kind": "revisable fact",
        "x-topics": ["carry-ins"],
        "x-key": "type",
        "x-identity": [],
        "type": "object",
        "required": ["type", "version", "id", "day", "at"],
        "properties": {
          "type": {"type": "string", "const": "late-non-spin", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "before": {"type": "string", "default": ""},
          "sources": {"type": "array", "items": {"$ref": "#/components/schemas/Source"}, "x-default": []},
          "errata": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "non_spin": {"type": "array", "items": {"$ref": "#/components/schemas/NonSpinSpan"}, "x-default": []}
        }
      },
      "LateReserve": {
        "title": "LateReserve",
        "description": "Responsive reserve or non-spin that was instructed from `start` up to `end`.",
        "type": "object",
        "required": ["service", "start", "end", "mw"],
        "properties": {
          "service": {"$ref": "#/components/schemas/InstructedService"},
          "start": {"type": "integer", "format": "int64"},
          "end": {"type": "integer", "format": "int64"},
          "mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"}
        }
      },
      "LateUpLoad": {
        "title": "LateUpLoad",
        "description": "A QSE's last deployment of Balancing Up Load. Its `first` and `last` count intervals.",
        "type": "object",
        "required": ["qse", "first", "last", "mw"],
        "properties": {
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "first": {"type": "integer", "format": "int64"},
          "last": {"type": "integer", "format": "int64"},
          "mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "That of its last instruction. (MW)"},
          "baseline_mwh": {"type": ["string", "null"], "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MWh", "description": "The load in the hour before that day's first deployment, if that hour was in the day.", "default": null},
          "unread": {"type": "boolean", "description": "Whether that hour lacks a reading.", "default": false}
        }
      },
      "LateWaiver": {
        "title": "LateWaiver",
        "description": "A request to leave a load's energy out, made in one of the four intervals before midnight.",
        "type": "object",
        "required": ["qse", "resource", "place"],
        "properties": {
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "place": {"type": "integer", "format": "int64"}
        }
      },
      "LimitCost": {
        "title": "LimitCost",
        "description": "What one limit adds to the cost of the last MW.",
        "type": "object",
        "required": ["limit", "amount"],
        "properties": {
          "limit": {"type": "string"},
          "amount": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "$", "description": "$/MW per hour, or $/MWh"}
        }
      },
      "LoadDeployment": {
        "title": "LoadDeployment",
        "description": "A Load Resource's telemetered responsibility and schedule for a reserve, from `second` on. It holds past midnight. Where the day before is not known, a row at midnight restates it.",
        "x-kind": "revisable fact",
        "x-topics": ["operations"],
        "x-key": "qse",
        "x-identity": ["qse", "resource", "service", "second"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "second", "qse", "resource", "service", "responsibility_mw", "schedule_mw"],
        "properties": {
          "type": {"type": "string", "const": "load-deployment", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "second": {"type": "integer", "format": "int64", "description": "seconds elapsed in the operating day"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "service": {"$ref": "#/components/schemas/Reserve"},
          "responsibility_mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"},
          "schedule_mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"},
          "dsr_load": {"type": "boolean", "description": "Whether the resource is part of its QSE's DSR Load.", "default": false}
        }
      },
      "LoadForecast": {
        "title": "LoadForecast",
        "description": "The operator's forecast of a zone's mean load over an hour (6.4.2).",
        "x-kind": "final fact",
        "x-topics": ["plans"],
        "x-key": "type",
        "x-identity": ["period", "zone"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "period", "zone", "mw"],
        "properties": {
          "type": {"type": "string", "const": "load-forecast", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "period": {"$ref": "#/components/schemas/Period"},
          "zone": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"}
        }
      },
      "LoadHistory": {
        "title": "LoadHistory",
        "description": "The load summaries of each earlier day that any rulebook takes obligations from.",
        "x-kind": "revisable fact",
        "x-topics": ["carry-ins"],
        "x-key": "type",
        "x-identity": [],
        "type": "object",
        "required": ["type", "version", "id", "day", "at"],
        "properties": {
          "type": {"type": "string", "const": "load-history", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "before": {"type": "string", "default": ""},
          "sources": {"type": "array", "items": {"$ref": "#/components/schemas/Source"}, "x-default": []},
          "errata": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "tables": {"type": "array", "items": {"$ref": "#/components/schemas/EnergyTable"}, "x-default": []}
        }
      },
      "LoadOutlook": {
        "title": "LoadOutlook",
        "description": "A zone's load on one of the six days after the operating day: MW for each hour (6.4.2).",
        "x-kind": "final fact",
        "x-topics": ["plans"],
        "x-key": "type",
        "x-identity": ["for_day", "zone"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "for_day", "zone", "mw"],
        "properties": {
          "type": {"type": "string", "const": "load-outlook", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "for_day": {"type": "string", "format": "date"},
          "zone": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "mw": {"type": "array", "items": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"}, "minItems": 1, "maxItems": 25}
        }
      },
      "LoadOutlookPosting": {
        "title": "LoadOutlookPosting",
        "description": "The days that follow the operating day's own forecast, to make up seven.",
        "x-kind": "decision",
        "x-topics": ["capacity-postings"],
        "x-key": "type",
        "x-identity": [],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "loads"],
        "properties": {
          "type": {"type": "string", "const": "load-outlook-posting", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "loads": {"type": "array", "items": {"$ref": "#/components/schemas/ExpectedLoad"}},
          "sources": {"type": "array", "items": {"type": "string"}, "x-default": []}
        }
      },
      "LoadReserve": {
        "title": "LoadReserve",
        "description": "The part of a QSE's reserve that a load carries. Generators carry the rest (6.7.3(4)). With `block`, a load that provides non-spin asks to be deployed whole or not at all (6.7.4(11)).",
        "x-kind": "final fact",
        "x-topics": ["schedules"],
        "x-key": "qse",
        "x-identity": ["period", "service", "qse", "resource"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "period", "service", "qse", "resource", "mw"],
        "properties": {
          "type": {"type": "string", "const": "load-reserve", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "period": {"$ref": "#/components/schemas/Period"},
          "service": {"$ref": "#/components/schemas/Reserve"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"},
          "block": {"type": "boolean", "default": false}
        }
      },
      "LoadResourceWaiver": {
        "title": "LoadResourceWaiver",
        "description": "A QSE asks that a load's energy be left out of the four intervals after this (6.8.1.15.3).",
        "x-kind": "revisable fact",
        "x-topics": ["meter"],
        "x-key": "qse",
        "x-identity": ["period", "qse", "resource"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "period", "qse", "resource"],
        "properties": {
          "type": {"type": "string", "const": "load-resource-waiver", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "period": {"$ref": "#/components/schemas/Period"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128}
        }
      },
      "LoadShare": {
        "title": "LoadShare",
        "description": "A QSE's weight for obligations, in place of settlement history (6.3.1(1)).",
        "x-kind": "final fact",
        "x-topics": ["plans"],
        "x-key": "qse",
        "x-identity": ["period", "qse"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "qse", "share"],
        "properties": {
          "type": {"type": "string", "const": "load-share", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "period": {"$ref": "#/components/schemas/Period"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "share": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,20})?(E-[0-9]+)?$"}
        }
      },
      "LoadSummary": {
        "title": "LoadSummary",
        "description": "The hours whose load a run was the first to have in full. Later runs do not revise them.",
        "x-kind": "decision",
        "x-topics": ["settlement-audit"],
        "x-key": "type",
        "x-identity": ["run"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "run", "table"],
        "properties": {
          "type": {"type": "string", "const": "load-summary", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "run": {"type": "string"},
          "table": {"$ref": "#/components/schemas/EnergyTable"}
        }
      },
      "LocalConstraint": {
        "title": "LocalConstraint",
        "description": "A line within a zone: its limit, and its flow if every resource runs as planned.",
        "x-kind": "final fact",
        "x-topics": ["plans"],
        "x-key": "type",
        "x-identity": ["period", "constraint"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "period", "constraint", "flow_mw", "limit_mw"],
        "properties": {
          "type": {"type": "string", "const": "local-constraint", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "period": {"$ref": "#/components/schemas/Period"},
          "constraint": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "flow_mw": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"},
          "limit_mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"}
        }
      },
      "LocalFactor": {
        "title": "LocalFactor",
        "description": "The MW that flow on a local constraint for each further MW from one resource.",
        "x-kind": "final fact",
        "x-topics": ["reference"],
        "x-key": "type",
        "x-identity": ["constraint", "resource"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "constraint", "resource", "shift_factor"],
        "properties": {
          "type": {"type": "string", "const": "local-factor", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "until": {"type": ["string", "null"], "format": "date", "default": null},
          "constraint": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "shift_factor": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,6})?$"}
        }
      },
      "LocalRelief": {
        "title": "LocalRelief",
        "description": "An overloaded local constraint before and after redispatch. Any `excess_mw` remains.",
        "x-kind": "decision",
        "x-topics": ["instructions"],
        "x-key": "type",
        "x-identity": ["period", "constraint"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "period", "constraint", "remedy", "unrelieved_mw", "flow_mw", "limit_mw", "excess_mw"],
        "properties": {
          "type": {"type": "string", "const": "local-relief", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "period": {"$ref": "#/components/schemas/Period"},
          "constraint": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "remedy": {"$ref": "#/components/schemas/Remedy"},
          "unrelieved_mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"},
          "flow_mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"},
          "limit_mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"},
          "excess_mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"},
          "sources": {"type": "array", "items": {"type": "string"}, "x-default": []}
        }
      },
      "Lse": {
        "title": "Lse",
        "description": "A Load Serving Entity, and the QSE that represents it.",
        "x-kind": "final fact",
        "x-topics": ["reference"],
        "x-key": "type",
        "x-identity": ["lse"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "lse", "qse"],
        "properties": {
          "type": {"type": "string", "const": "lse", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "until": {"type": ["string", "null"], "format": "date", "default": null},
          "lse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128}
        }
      },
      "MarketAnnouncement": {
        "title": "MarketAnnouncement",
        "description": "A capacity market takes bids for `lots` until `closes_at`. A later one supersedes it.",
        "x-kind": "final fact",
        "x-topics": ["published-prices"],
        "x-key": "type",
        "x-identity": ["market"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "market", "closes_at", "lots"],
        "properties": {
          "type": {"type": "string", "const": "market-announcement", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "market": {"type": "string", "pattern": "^(DA|AP[1-9][0-9]{0,2})$", "description": "DA, or AP1, AP2, ..."},
          "closes_at": {"type": "string", "format": "date-time"},
          "lots": {"type": "array", "items": {"$ref": "#/components/schemas/OpenLot"}}
        }
      },
      "MeterKind": {"title": "MeterKind", "type": "string", "enum": ["generation", "load"]},
      "MeterReading": {
        "title": "MeterReading",
        "description": "Metered energy. A QSE's readings in a zone add up, whether or not they name a resource.",
        "x-kind": "revisable fact",
        "x-topics": ["meter"],
        "x-key": "qse",
        "x-identity": ["period", "qse", "zone", "kind", "resource"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "period", "qse", "zone", "kind", "mwh"],
        "properties": {
          "type": {"type": "string", "const": "meter-reading", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "period": {"$ref": "#/components/schemas/Period"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "zone": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "kind": {"$ref": "#/components/schemas/MeterKind"},
          "mwh": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,6})?$", "x-unit": "MWh", "description": "MWh"},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "default": ""}
        }
      },
      "MidnightCondition": {
        "title": "MidnightCondition",
        "description": "Whether a resource was on line, for how long that had been so, and at what output.",
        "type": "object",
        "required": ["resource", "on_line", "held_hours"],
        "properties": {
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "on_line": {"type": "boolean"},
          "held_hours": {"type": "integer", "format": "int64", "minimum": 0, "maximum": 8760, "description": "whole hours"},
          "mw": {"type": ["string", "null"], "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW", "default": null},
          "owed_hours": {"type": "integer", "format": "int64", "minimum": 0, "maximum": 8760, "description": "What is left of its minimum up time, if it was RUC that started it. (whole hours)", "x-default": 0}
        }
      },
      "MidnightDeployment": {
        "title": "MidnightDeployment",
        "description": "What was deployed as the previous day ended. Ramps start from its `positions`.",
        "x-kind": "revisable fact",
        "x-topics": ["carry-ins"],
        "x-key": "type",
        "x-identity": [],
        "type": "object",
        "required": ["type", "version", "id", "day", "at"],
        "properties": {
          "type": {"type": "string", "const": "midnight-deployment", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "before": {"type": "string", "default": ""},
          "sources": {"type": "array", "items": {"$ref": "#/components/schemas/Source"}, "x-default": []},
          "errata": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "positions": {"type": "array", "items": {"$ref": "#/components/schemas/RampPosition"}, "x-default": []},
          "forecast_error_mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "That of the same interval. It stands until the day has a finished interval of its own. (MW)", "default": "0.000"},
          "non_spin": {"type": "array", "items": {"$ref": "#/components/schemas/NonSpinSpan"}, "description": "That day's, in order of time, if any was still deployed: its hour runs on (6.7.4(8)).", "x-default": []},
          "eecp": {"type": "boolean", "default": false}
        }
      },
      "MidnightStatus": {
        "title": "MidnightStatus",
        "description": "What the next day needs in order to tell a start from a run that goes on (5.6.2).",
        "type": "object",
        "required": ["qse", "resource"],
        "properties": {
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "breaker": {"type": "array", "items": {"$ref": "#/components/schemas/BreakerChange"}, "description": "Back to six hours before midnight, or further, counted in the next day's seconds.", "x-default": []},
          "committed": {"type": "boolean", "description": "Whether RUC or its QSE had committed it for the last hour.", "default": false},
          "run": {"title": "OptionalOpenRun", "anyOf": [{"$ref": "#/components/schemas/OpenRun"}, {"type": "null"}], "default": null}
        }
      },
      "Misconduct": {
        "title": "Misconduct",
        "description": "An RMR unit's misconduct on this day, and whether it was excused (6.8.3.8).",
        "x-kind": "revisable fact",
        "x-topics": ["contracts"],
        "x-key": "type",
        "x-identity": ["period", "resource"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "period", "resource"],
        "properties": {
          "type": {"type": "string", "const": "misconduct", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "period": {"$ref": "#/components/schemas/Period"},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "excused": {"type": "boolean", "default": false},
          "reason": {"type": "string", "maxLength": 1000, "default": ""}
        }
      },
      "MisstatedService": {
        "title": "MisstatedService",
        "description": "A committed resource's last plan shows other than it was committed to provide (5.5.2(10)).",
        "x-kind": "decision",
        "x-topics": ["instructions"],
        "x-key": "qse",
        "x-identity": ["period", "qse", "resource", "service"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "period", "qse", "resource", "service", "process", "committed_mw", "planned_mw"],
        "properties": {
          "type": {"type": "string", "const": "misstated-service", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "period": {"$ref": "#/components/schemas/Period"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "service": {"$ref": "#/components/schemas/CapacityService"},
          "process": {"type": "string", "pattern": "^(DRUC|HRUC(0[1-9]|1[0-9]|2[0-4]|02R))$", "description": "DRUC, or HRUC01 to HRUC24"},
          "committed_mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"},
          "planned_mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"}
        }
      },
      "MonthlyBands": {
        "title": "MonthlyBands",
        "description": "A QSE's counts for the month through this day, by resource.",
        "x-kind": "decision",
        "x-topics": ["performance-audit"],
        "x-key": "qse",
        "x-identity": ["qse"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "qse", "counts"],
        "properties": {
          "type": {"type": "string", "const": "monthly-bands", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "counts": {"type": "object", "propertyNames": {"type": "string"}, "additionalProperties": {"$ref": "#/components/schemas/BandCounts"}},
          "alert_failures": {"type": "object", "propertyNames": {"type": "string"}, "additionalProperties": {"type": "integer", "format": "int64"}, "description": "The failures so far in an Energy Emergency Alert that lasted until midnight.", "x-default": {}}
        }
      },
      "NeedForecast": {
        "title": "NeedForecast",
        "description": "The public forecast of the MW that a zone is short (6.7.1.1(6), under `pip138`).",
        "x-kind": "decision",
        "x-topics": ["energy-postings"],
        "x-key": "type",
        "x-identity": ["period", "zone"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "period", "zone", "mw"],
        "properties": {
          "type": {"type": "string", "const": "need-forecast", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "period": {"$ref": "#/components/schemas/Period"},
          "zone": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"},
          "sources": {"type": "array", "items": {"type": "string"}, "x-default": []}
        }
      },
      "NonSpinSpan": {
        "title": "NonSpinSpan",
        "description": "Non-spin that a provider held from `start` up to `end`: seconds, negative before midnight.",
        "type": "object",
        "required": ["qse", "start", "end", "mw"],
        "properties": {
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "start": {"type": "integer", "format": "int64"},
          "end": {"type": "integer", "format": "int64"},
          "mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"},
          "zone": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "default": ""},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "default": ""}
        }
      },
      "Obligation": {
        "title": "Obligation",
        "description": "A QSE's share of the plan in one market, and the self-arranged MW that count against it.",
        "x-kind": "decision",
        "x-topics": ["awards"],
        "x-key": "qse",
        "x-identity": ["period", "service", "market", "qse"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "period", "service", "market", "qse", "mw", "self_arranged_mw"],
        "properties": {
          "type": {"type": "string", "const": "obligation", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "period": {"$ref": "#/components/schemas/Period"},
          "service": {"$ref": "#/components/schemas/CapacityService"},
          "market": {"type": "string", "pattern": "^(DA|AP[1-9][0-9]{0,2})$", "description": "DA, or AP1, AP2, ..."},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"},
          "self_arranged_mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"},
          "for_others_mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "What it took on for other QSEs, less what they took on for it (6.6.1(5)). (MW)", "default": "0.000"},
          "excess_mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "What it self-arranged beyond what can count. (MW)", "default": "0.000"},
          "by_lse": {"type": ["object", "null"], "propertyNames": {"type": "string"}, "additionalProperties": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"}, "description": "The parts of `mw` that were allocated to its LSEs (PIP144).", "default": null},
          "sources": {"type": "array", "items": {"type": "string"}, "x-default": []}
        }
      },
      "ObligationNotice": {
        "title": "ObligationNotice",
        "description": "Tells a QSE its share of the day-ahead plan, in time for it to self-arrange (6.4.2).",
        "x-kind": "decision",
        "x-topics": ["awards"],
        "x-key": "qse",
        "x-identity": ["qse"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "qse", "requirements"],
        "properties": {
          "type": {"type": "string", "const": "obligation-notice", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "requirements": {"type": "array", "items": {"$ref": "#/components/schemas/Requirement"}}
        }
      },
      "OilPrice": {
        "title": "OilPrice",
        "description": "FOP: the day's fuel oil price, in $/MMBtu.",
        "x-kind": "revisable fact",
        "x-topics": ["published-prices"],
        "x-key": "type",
        "x-identity": [],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "price"],
        "properties": {
          "type": {"type": "string", "const": "oil-price", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "price": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,6})?$"}
        }
      },
      "OomcBroughtForward": {
        "title": "OomcBroughtForward",
        "description": "The uses of the 90 days before this one.",
        "x-kind": "revisable fact",
        "x-topics": ["carry-ins"],
        "x-key": "type",
        "x-identity": [],
        "type": "object",
        "required": ["type", "version", "id", "day", "at"],
        "properties": {
          "type": {"type": "string", "const": "oomc-brought-forward", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "before": {"type": "string", "default": ""},
          "sources": {"type": "array", "items": {"$ref": "#/components/schemas/Source"}, "x-default": []},
          "errata": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "settled": {"type": "boolean", "default": false},
          "unsettled": {"type": ["string", "null"], "format": "date", "default": null},
          "usage": {"type": "array", "items": {"$ref": "#/components/schemas/Usage"}, "x-default": []},
          "at_midnight": {"type": "array", "items": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128}, "description": "The resources that were in use in the hour before this day.", "x-default": []}
        }
      },
      "OomcCost": {
        "title": "OomcCost",
        "description": "The whole verified cost of a resource's OOMC on this day (6.8.2.1(6)).",
        "x-kind": "revisable fact",
        "x-topics": ["contracts"],
        "x-key": "type",
        "x-identity": ["resource"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "resource", "cost"],
        "properties": {
          "type": {"type": "string", "const": "oomc-cost", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "cost": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,2})?$", "x-unit": "$", "description": "$; a negative one is rejected"}
        }
      },
      "OomcRecord": {
        "title": "OomcRecord",
        "description": "The uses of the last 90 days.",
        "x-kind": "decision",
        "x-topics": ["settlement-audit"],
        "x-key": "type",
        "x-identity": [],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff"],
        "properties": {
          "type": {"type": "string", "const": "oomc-record", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "unsettled": {"type": ["string", "null"], "format": "date", "default": null},
          "usage": {"type": "array", "items": {"$ref": "#/components/schemas/Usage"}, "x-default": []},
          "at_midnight": {"type": "array", "items": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128}, "description": "The resources that were in use in the day's last hour.", "x-default": []}
        }
      },
      "OomeCall": {
        "title": "OomeCall",
        "description": "Moves one resource `mw` up or down out of merit, for `intervals` counting the current one. It replaces the resource's earlier call, so 0 MW recalls it. `level_mw` is the resource's output at the time; without it, the Resource Plan gives that.",
        "x-kind": "final fact",
        "x-topics": ["operations"],
        "x-key": "type",
        "x-identity": ["second", "resource"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "second", "resource", "mw"],
        "properties": {
          "type": {"type": "string", "const": "oome-call", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "second": {"type": "integer", "format": "int64", "description": "seconds elapsed in the operating day"},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "mw": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"},
          "intervals": {"type": "integer", "format": "int64", "minimum": 1, "maximum": 100, "x-default": 1},
          "level_mw": {"type": ["string", "null"], "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW", "default": null},
          "reason": {"type": "string", "maxLength": 1000, "default": ""}
        }
      },
      "OomeCost": {
        "title": "OomeCost",
        "description": "The whole verified cost of a resource's OOME Up in an interval (6.8.2.2(3)).",
        "x-kind": "revisable fact",
        "x-topics": ["contracts"],
        "x-key": "type",
        "x-identity": ["period", "resource"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "period", "resource", "cost"],
        "properties": {
          "type": {"type": "string", "const": "oome-cost", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "period": {"$ref": "#/components/schemas/Period"},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "cost": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,2})?$", "x-unit": "$", "description": "$; a negative one is rejected"}
        }
      },
      "OpenLot": {
        "title": "OpenLot",
        "description": "The MW of a service that are wanted for an hour, before any is self-arranged.",
        "type": "object",
        "required": ["period", "service", "mw"],
        "properties": {
          "period": {"$ref": "#/components/schemas/Period"},
          "service": {"$ref": "#/components/schemas/CapacityService"},
          "mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"}
        }
      },
      "OpenRegistration": {
        "title": "OpenRegistration",
        "description": "For this day alone, every QSE is registered and qualified, whatever the register says.",
        "x-kind": "final fact",
        "x-topics": ["reference"],
        "x-key": "type",
        "x-identity": [],
        "type": "object",
        "required": ["type", "version", "id", "day", "at"],
        "properties": {
          "type": {"type": "string", "const": "open-registration", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."}
        }
      },
      "OpenRun": {
        "title": "OpenRun",
        "description": "A quick-start run that goes on past midnight.",
        "type": "object",
        "required": ["seconds", "base_point_mw"],
        "properties": {
          "seconds": {"type": "integer", "format": "int64", "description": "How long it has lasted."},
          "base_point_mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"},
          "seconds_waited": {"type": ["integer", "null"], "format": "int64", "description": "Its time at LSL since its last decommitment check, if it has had one (3.8.3(9)).", "default": null}
        }
      },
      "OperatingPlan": {
        "title": "OperatingPlan",
        "description": "A resource's hour in its QSE's Current Operating Plan: status, LSL, HSL and services.",
        "x-kind": "final fact",
        "x-topics": ["plans"],
        "x-key": "qse",
        "x-identity": ["period", "qse", "resource", "before"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "period", "qse", "resource", "status", "low_mw", "high_mw"],
        "properties": {
          "type": {"type": "string", "const": "operating-plan", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "before": {"type": "string", "pattern": "^(DRUC|HRUC(0[1-9]|1[0-9]|2[0-4]|02R)|ADJ)$", "description": "DRUC, HRUC01 to HRUC24, or ADJ", "default": "DRUC"},
          "period": {"$ref": "#/components/schemas/Period"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "status": {"$ref": "#/components/schemas/ResourceStatus"},
          "low_mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"},
          "high_mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"},
          "regdn_mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW", "default": "0.000"},
          "regup_mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW", "default": "0.000"},
          "rrs_mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW", "default": "0.000"},
          "ecrs_mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW", "default": "0.000"},
          "nsrs_mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW", "default": "0.000"}
        }
      },
      "OutOfMeritAward": {
        "title": "OutOfMeritAward",
        "description": "Capacity that was taken with no Market Solution (6.6.3.2.1(6)), or at the operator's call. `reference_bid` is the id of the bid that prices it where no MCPC does (6.8.2.1(4), (5)), with its capacity price spread over `reference_hours`.",
        "x-kind": "decision",
        "x-topics": ["awards"],
        "x-key": "qse",
        "x-identity": ["period", "market", "qse", "resource", "cause"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "period", "market", "qse", "resource", "zone", "mw", "cause", "energy_bid_mw", "hours_needed"],
        "properties": {
          "type": {"type": "string", "const": "oomc-award", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "period": {"$ref": "#/components/schemas/Period"},
          "market": {"type": "string", "pattern": "^(DA|AP[1-9][0-9]{0,2})$", "description": "DA, or AP1, AP2, ..."},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "zone": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"},
          "cause": {"$ref": "#/components/schemas/Cause"},
          "constraint": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "default": ""},
          "energy_bid_mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"},
          "either_direction": {"type": "boolean", "default": false},
          "hours_needed": {"type": "integer", "format": "int64"},
          "bid": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "default": ""},
          "sources": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "reference_bid": {"type": "string", "default": ""},
          "reference_hours": {"type": "integer", "format": "int64", "x-default": 1}
        }
      },
      "OutOfMeritCapacityCall": {
        "title": "OutOfMeritCapacityCall",
        "description": "The operator requires capacity of one resource, whether or not it bid (6.5.10, 6.6.5).",
        "x-kind": "final fact",
        "x-topics": ["plans"],
        "x-key": "type",
        "x-identity": ["period", "market", "resource"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "period", "resource", "mw"],
        "properties": {
          "type": {"type": "string", "const": "oomc-call", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "period": {"$ref": "#/components/schemas/Period"},
          "market": {"type": "string", "pattern": "^(DA|AP[1-9][0-9]{0,2})$", "description": "DA, or AP1, AP2, ...", "default": "DA"},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"},
          "reason": {"type": "string", "maxLength": 1000, "default": ""}
        }
      },
      "OutputSchedule": {
        "title": "OutputSchedule",
        "description": "The level at which a resource means to run: one value for the hour, or one per 5 minutes.",
        "x-kind": "final fact",
        "x-topics": ["schedules"],
        "x-key": "qse",
        "x-identity": ["period", "qse", "resource"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "period", "qse", "resource", "mw"],
        "properties": {
          "type": {"type": "string", "const": "output-schedule", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "period": {"$ref": "#/components/schemas/Period"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "mw": {"type": "array", "items": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"}, "minItems": 1, "maxItems": 12}
        }
      },
      "Overnight": {
        "title": "Overnight",
        "description": "What bears on a QSE's scores after midnight. Like a score, it lapses at the next run.",
        "x-kind": "decision",
        "x-topics": ["performance-audit"],
        "x-key": "qse",
        "x-identity": ["qse"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "qse"],
        "properties": {
          "type": {"type": "string", "const": "overnight", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "excused": {"type": "array", "items": {"$ref": "#/components/schemas/Excused"}, "x-default": []},
          "late_outages": {"type": "array", "items": {"type": "integer", "format": "int64"}, "description": "The seconds before midnight of the outages after which the frequency might yet stray.", "x-default": []},
          "deployed": {"type": "array", "items": {"$ref": "#/components/schemas/Deployed"}, "x-default": []},
          "ramps": {"type": "array", "items": {"$ref": "#/components/schemas/Ramp"}, "x-default": []}
        }
      },
      "Overrun": {
        "title": "Overrun",
        "description": "What a QSE was still in the middle of at midnight.",
        "type": "object",
        "required": [],
        "properties": {
          "ramps": {"type": "array", "items": {"$ref": "#/components/schemas/LastRamp"}, "x-default": []},
          "reserves": {"type": "array", "items": {"$ref": "#/components/schemas/LateReserve"}, "x-default": []},
          "excused_until": {"type": "integer", "format": "int64", "x-default": 0},
          "abnormal_until": {"type": "integer", "format": "int64", "description": "The seconds after midnight that are left out of all its scores, and of those on its SCE.", "x-default": 0}
        }
      },
      "OverrunRecord": {
        "title": "OverrunRecord",
        "description": "A QSE's overrun, for the next day.",
        "x-kind": "decision",
        "x-topics": ["performance-audit"],
        "x-key": "qse",
        "x-identity": ["qse"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "qse", "overrun"],
        "properties": {
          "type": {"type": "string", "const": "overrun-record", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "overrun": {"$ref": "#/components/schemas/Overrun"}
        }
      },
      "OverrunsBroughtForward": {
        "title": "OverrunsBroughtForward",
        "description": "By QSE, the overruns that the latest run of the day before recorded.",
        "x-kind": "revisable fact",
        "x-topics": ["carry-ins"],
        "x-key": "type",
        "x-identity": [],
        "type": "object",
        "required": ["type", "version", "id", "day", "at"],
        "properties": {
          "type": {"type": "string", "const": "overruns-brought-forward", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "before": {"type": "string", "default": ""},
          "sources": {"type": "array", "items": {"$ref": "#/components/schemas/Source"}, "x-default": []},
          "errata": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "overruns": {"type": "object", "propertyNames": {"type": "string"}, "additionalProperties": {"$ref": "#/components/schemas/Overrun"}, "x-default": {}}
        }
      },
      "PastAvailability": {
        "title": "PastAvailability",
        "description": "The MW available on some earlier days, in place of whatever this day was brought of them.",
        "x-kind": "revisable fact",
        "x-topics": ["contracts"],
        "x-key": "type",
        "x-identity": ["resource", "since"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "resource", "since", "through", "mw"],
        "properties": {
          "type": {"type": "string", "const": "past-availability", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "since": {"type": "string", "format": "date"},
          "through": {"type": "string", "format": "date"},
          "mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"}
        }
      },
      "PastOomcUse": {
        "title": "PastOomcUse",
        "description": "A resource's uses on an earlier day, in place of whatever this day was brought of it.",
        "x-kind": "revisable fact",
        "x-topics": ["contracts"],
        "x-key": "type",
        "x-identity": ["resource", "used_on"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "resource", "used_on"],
        "properties": {
          "type": {"type": "string", "const": "past-oomc-use", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "used_on": {"type": "string", "format": "date"},
          "uses": {"type": "integer", "format": "int64", "minimum": 0, "maximum": 25, "x-default": 1}
        }
      },
      "Period": {
        "title": "Period",
        "description": "An hour ending, one of its four settlement intervals, or, with neither, the whole day. Periods sort in the order of the clock. `repeated` marks the hour that comes again when the clocks go back.",
        "type": "object",
        "required": [],
        "properties": {
          "hour": {"type": "integer", "format": "int64", "minimum": 0, "maximum": 24, "x-default": 0},
          "repeated": {"type": "boolean", "default": false},
          "interval": {"type": "integer", "format": "int64", "minimum": 0, "maximum": 4, "x-default": 0}
        }
      },
      "Plan": {
        "title": "Plan",
        "description": "The MW of a service that the operator needs; in a later market, the additional MW (6.4.2).",
        "x-kind": "final fact",
        "x-topics": ["plans"],
        "x-key": "type",
        "x-identity": ["period", "service", "market"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "period", "service", "mw"],
        "properties": {
          "type": {"type": "string", "const": "plan", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "period": {"$ref": "#/components/schemas/Period"},
          "service": {"$ref": "#/components/schemas/CapacityService"},
          "market": {"type": "string", "pattern": "^(DA|AP[1-9][0-9]{0,2})$", "description": "DA, or AP1, AP2, ...", "default": "DA"},
          "mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"},
          "reason": {"type": "string", "maxLength": 1000, "description": "The reliability reason for an increase, which is posted with it (6.4.1(4)).", "default": ""}
        }
      },
      "PlanPosting": {
        "title": "PlanPosting",
        "description": "One market's part of the Ancillary Services Plan. `sources` are its rows, in order.",
        "x-kind": "decision",
        "x-topics": ["capacity-postings"],
        "x-key": "type",
        "x-identity": ["market"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "market", "requirements"],
        "properties": {
          "type": {"type": "string", "const": "plan-posting", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "market": {"type": "string", "pattern": "^(DA|AP[1-9][0-9]{0,2})$", "description": "DA, or AP1, AP2, ..."},
          "requirements": {"type": "array", "items": {"$ref": "#/components/schemas/Requirement"}},
          "sources": {"type": "array", "items": {"type": "string"}, "x-default": []}
        }
      },
      "PointFactor": {
        "title": "PointFactor",
        "description": "The MW that flow on a constraint for each MW put in at a settlement point or a load zone.",
        "x-kind": "final fact",
        "x-topics": ["reference"],
        "x-key": "type",
        "x-identity": ["constraint", "settlement_point"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "constraint", "settlement_point", "shift_factor"],
        "properties": {
          "type": {"type": "string", "const": "point-factor", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "until": {"type": ["string", "null"], "format": "date", "default": null},
          "constraint": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "settlement_point": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "shift_factor": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,6})?$"}
        }
      },
      "Premium": {
        "title": "Premium",
        "description": "A resource's incremental or decremental premium, in $/MWh (6.7.1.2(5)).",
        "x-kind": "final fact",
        "x-topics": ["energy-bids"],
        "x-key": "qse",
        "x-identity": ["period", "qse", "resource", "direction"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "period", "qse", "resource", "direction", "price"],
        "properties": {
          "type": {"type": "string", "const": "premium", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "period": {"$ref": "#/components/schemas/Period"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "direction": {"$ref": "#/components/schemas/Direction"},
          "price": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,2})?$", "x-unit": "$", "description": "$/MW per hour, or $/MWh"}
        }
      },
      "PreviousPrices": {
        "title": "PreviousPrices",
        "description": "The day-ahead MCPCs of the day before, for an auction that sets none (6.6.3.1(8)). Each is given under the hour of this day that it stands in for.",
        "x-kind": "revisable fact",
        "x-topics": ["carry-ins"],
        "x-key": "type",
        "x-identity": [],
        "type": "object",
        "required": ["type", "version", "id", "day", "at"],
        "properties": {
          "type": {"type": "string", "const": "previous-prices", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "before": {"type": "string", "default": ""},
          "sources": {"type": "array", "items": {"$ref": "#/components/schemas/Source"}, "x-default": []},
          "errata": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "prices": {"type": "array", "items": {"$ref": "#/components/schemas/HourlyPrice"}, "x-default": []}
        }
      },
      "PriceBasis": {"title": "PriceBasis", "type": "string", "enum": ["cleared", "previous-day", "substituted", "no-price", "closed"]},
      "PriceCause": {
        "title": "PriceCause",
        "type": "string",
        "enum": ["marginal-offer", "energy-forgone", "service-forgone", "demand-curve", "shortage", "surplus"]
      },
      "PriceCorrection": {
        "title": "PriceCorrection",
        "description": "A corrected MCPC, which settlement prefers to the posted one (6.3.1(11)).",
        "x-kind": "revisable fact",
        "x-topics": ["published-prices"],
        "x-key": "type",
        "x-identity": ["period", "service", "market"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "period", "service", "mcpc"],
        "properties": {
          "type": {"type": "string", "const": "price-correction", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "period": {"$ref": "#/components/schemas/Period"},
          "service": {"$ref": "#/components/schemas/CapacityService"},
          "market": {"type": "string", "pattern": "^(DA|AP[1-9][0-9]{0,2})$", "description": "DA, or AP1, AP2, ...", "default": "DA"},
          "mcpc": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,2})?$", "x-unit": "$", "description": "$/MW per hour, or $/MWh"},
          "reason": {"type": "string", "maxLength": 1000, "default": ""}
        }
      },
      "PriceReason": {
        "title": "PriceReason",
        "description": "Why a service or `ENERGY` has its price, which is `offered` plus the amounts of `limits`. `offered` is the price of the offer, or of the step of the demand curve, that gave the last MW.",
        "type": "object",
        "required": ["product", "price", "cause", "offered"],
        "properties": {
          "product": {"type": "string"},
          "price": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "$", "description": "$/MW per hour, or $/MWh"},
          "cause": {"$ref": "#/components/schemas/PriceCause"},
          "offered": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "$", "description": "$/MW per hour, or $/MWh"},
          "resource": {"type": "string", "default": ""},
          "block": {"type": "string", "default": ""},
          "limits": {"type": "array", "items": {"$ref": "#/components/schemas/LimitCost"}, "x-default": []}
        }
      },
      "PriceSubstitution": {
        "title": "PriceSubstitution",
        "description": "The operator asks for a service to take the MCPC of `priced_as` (6.6.3.1(10)).",
        "x-kind": "final fact",
        "x-topics": ["plans"],
        "x-key": "type",
        "x-identity": ["period", "service", "market"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "period", "service", "priced_as"],
        "properties": {
          "type": {"type": "string", "const": "price-substitution", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "period": {"$ref": "#/components/schemas/Period"},
          "service": {"$ref": "#/components/schemas/CapacityService"},
          "market": {"type": "string", "pattern": "^(DA|AP[1-9][0-9]{0,2})$", "description": "DA, or AP1, AP2, ...", "default": "DA"},
          "priced_as": {"$ref": "#/components/schemas/CapacityService"}
        }
      },
      "PricesBroughtForward": {
        "title": "PricesBroughtForward",
        "description": "The MCPCs of the day before as they now stand, for an hour that has none (6.6.3.1(8)). Each is given under the hour of this day that it stands in for.",
        "x-kind": "revisable fact",
        "x-topics": ["carry-ins"],
        "x-key": "type",
        "x-identity": [],
        "type": "object",
        "required": ["type", "version", "id", "day", "at"],
        "properties": {
          "type": {"type": "string", "const": "prices-brought-forward", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "before": {"type": "string", "default": ""},
          "sources": {"type": "array", "items": {"$ref": "#/components/schemas/Source"}, "x-default": []},
          "errata": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "prices": {"type": "array", "items": {"$ref": "#/components/schemas/HourlyPrice"}, "x-default": []}
        }
      },
      "Product": {
        "title": "Product",
        "type": "string",
        "enum": ["REGDN", "REGUP", "RRS", "RRSFFR", "RRSUFR", "ECRS", "OFFEC", "NSRS", "OFFNS"]
      },
      "Proof": {
        "title": "Proof",
        "description": "A solved programme, from which every award and price follows and can be checked. Each field lists a vector's values that are not zero, as pairs: the number of places since the one before, and the value. `prices` are the rows' shadow prices and `last_mw` is how the columns move when less is needed, in units of 1e-9. `shares` settle ties, in units of 1e-12.",
        "type": "object",
        "required": [],
        "properties": {
          "prices": {"type": "array", "items": {"type": "integer", "format": "int64"}, "x-default": []},
          "shares": {"type": "array", "items": {"type": "integer", "format": "int64"}, "x-default": []},
          "last_mw": {"type": "array", "items": {"type": "integer", "format": "int64"}, "x-default": []}
        }
      },
      "Provision": {
        "title": "Provision",
        "description": "The MW of another QSE's obligation that a QSE takes on (6.6.1(5)).",
        "x-kind": "final fact",
        "x-topics": ["capacity-bids"],
        "x-key": "qse",
        "x-identity": ["period", "service", "market", "qse", "for_qse"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "period", "service", "qse", "for_qse", "mw"],
        "properties": {
          "type": {"type": "string", "const": "provision", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "period": {"$ref": "#/components/schemas/Period"},
          "service": {"$ref": "#/components/schemas/CapacityService"},
          "market": {"type": "string", "pattern": "^(DA|AP[1-9][0-9]{0,2})$", "description": "DA, or AP1, AP2, ...", "default": "DA"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "for_qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"}
        }
      },
      "ProxyOfferCurve": {
        "title": "ProxyOfferCurve",
        "description": "What SCED is given for a unit with no offer (3.8.3(6)), from `second` within its hour.",
        "x-kind": "decision",
        "x-topics": ["instructions"],
        "x-key": "qse",
        "x-identity": ["period", "qse", "resource", "second"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "period", "qse", "resource", "second", "mw", "prices"],
        "properties": {
          "type": {"type": "string", "const": "proxy-offer-curve", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "period": {"$ref": "#/components/schemas/Period"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "second": {"type": "integer", "format": "int64", "description": "seconds elapsed in the operating day"},
          "mw": {"type": "array", "items": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"}},
          "prices": {"type": "array", "items": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "$", "description": "$/MW per hour, or $/MWh"}}
        }
      },
      "ProxyTurbine": {
        "title": "ProxyTurbine",
        "description": "The gas turbine whose carrying cost prices a resource's standby (6.8.3.1(3) to (6)).",
        "x-kind": "revisable fact",
        "x-topics": ["contracts"],
        "x-key": "type",
        "x-identity": ["resource"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "resource", "nameplate", "capital_cost", "fixed_om", "prime_percent"],
        "properties": {
          "type": {"type": "string", "const": "proxy-turbine", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "until": {"type": ["string", "null"], "format": "date", "default": null},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "nameplate": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW, or MVA for a condenser. (MW)"},
          "capital_cost": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,2})?$", "x-unit": "$", "description": "Installed, with any adjustment for land. ($; a negative one is rejected)"},
          "fixed_om": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,2})?$", "x-unit": "$", "description": "$ a year. ($; a negative one is rejected)"},
          "prime_percent": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,20})?(E-[0-9]+)?$"},
          "term_years": {"type": "integer", "format": "int64", "minimum": 1, "maximum": 15, "x-default": 1}
        }
      },
      "PublishedAward": {
        "title": "PublishedAward",
        "description": "What a resource won of each service. An hour that has any is settled from these alone. The QSE is no part of the key, so a later row can say whose a resource is.",
        "x-kind": "revisable fact",
        "x-topics": ["published-prices"],
        "x-key": "type",
        "x-identity": ["period", "resource"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "period", "qse", "resource"],
        "properties": {
          "type": {"type": "string", "const": "published-award", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "period": {"$ref": "#/components/schemas/Period"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "regdn_mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW", "default": "0.000"},
          "regup_mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW", "default": "0.000"},
          "rrs_mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW", "default": "0.000"},
          "ecrs_mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW", "default": "0.000"},
          "nsrs_mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW", "default": "0.000"}
        }
      },
      "PublishedCapacityPrice": {
        "title": "PublishedCapacityPrice",
        "description": "A day-ahead MCPC from outside, at which day-ahead awards are paid.",
        "x-kind": "revisable fact",
        "x-topics": ["published-prices"],
        "x-key": "type",
        "x-identity": ["period", "service"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "period", "service", "mcpc"],
        "properties": {
          "type": {"type": "string", "const": "published-capacity-price", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "period": {"$ref": "#/components/schemas/Period"},
          "service": {"$ref": "#/components/schemas/CapacityService"},
          "mcpc": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,2})?$", "x-unit": "$", "description": "$/MW per hour, or $/MWh"}
        }
      },
      "PublishedEnergyPrice": {
        "title": "PublishedEnergyPrice",
        "description": "An energy price from outside, which settlement prefers to the one cleared here.",
        "x-kind": "revisable fact",
        "x-topics": ["published-prices"],
        "x-key": "type",
        "x-identity": ["period", "zone"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "period", "zone", "price"],
        "properties": {
          "type": {"type": "string", "const": "published-energy-price", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "period": {"$ref": "#/components/schemas/Period"},
          "zone": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "price": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,2})?$", "x-unit": "$", "description": "$/MW per hour, or $/MWh"}
        }
      },
      "PublishedReplacementPrice": {
        "title": "PublishedReplacementPrice",
        "description": "A zone's MCPC from outside, which settlement prefers to those cleared here.",
        "x-kind": "revisable fact",
        "x-topics": ["published-prices"],
        "x-key": "type",
        "x-identity": ["period", "zone"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "period", "zone", "mcpc"],
        "properties": {
          "type": {"type": "string", "const": "published-replacement-price", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "period": {"$ref": "#/components/schemas/Period"},
          "zone": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "mcpc": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,2})?$", "x-unit": "$", "description": "$/MW per hour, or $/MWh"}
        }
      },
      "PublishedShadowPrice": {
        "title": "PublishedShadowPrice",
        "description": "A CSC's shadow price from outside, which settlement prefers to the one cleared here.",
        "x-kind": "revisable fact",
        "x-topics": ["published-prices"],
        "x-key": "type",
        "x-identity": ["period", "csc"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "period", "csc", "price"],
        "properties": {
          "type": {"type": "string", "const": "published-shadow-price", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "period": {"$ref": "#/components/schemas/Period"},
          "csc": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "price": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,2})?$", "x-unit": "$", "description": "$/MW per hour, or $/MWh"}
        }
      },
      "Purpose": {
        "title": "Purpose",
        "type": "string",
        "enum": ["capacity", "transmission", "service", "operator", "quick-start", "minimum-run"]
      },
      "Qse": {
        "title": "Qse",
        "description": "A Qualified Scheduling Entity. It is qualified for `services`, or with no list for all.",
        "x-kind": "final fact",
        "x-topics": ["reference"],
        "x-key": "qse",
        "x-identity": ["qse"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "qse"],
        "properties": {
          "type": {"type": "string", "const": "qse", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "until": {"type": ["string", "null"], "format": "date", "default": null},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "name": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "default": ""},
          "services": {"type": ["array", "null"], "items": {"$ref": "#/components/schemas/QualifiedService"}, "default": null}
        }
      },
      "QseRegulationEnergy": {
        "title": "QseRegulationEnergy",
        "description": "One QSE's part of an interval's regulation energy. The parts add up to the posting.",
        "x-kind": "decision",
        "x-topics": ["instructions"],
        "x-key": "qse",
        "x-identity": ["period", "qse"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "period", "qse", "up_mwh", "down_mwh"],
        "properties": {
          "type": {"type": "string", "const": "qse-regulation-energy", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "period": {"$ref": "#/components/schemas/Period"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "up_mwh": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MWh", "description": "MWh"},
          "down_mwh": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MWh", "description": "MWh"},
          "sources": {"type": "array", "items": {"type": "string"}, "x-default": []}
        }
      },
      "QualificationRecord": {
        "title": "QualificationRecord",
        "description": "The latest finding on each ability of a QSE and its resources, through this day.",
        "x-kind": "decision",
        "x-topics": ["performance-audit"],
        "x-key": "qse",
        "x-identity": ["qse"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "qse"],
        "properties": {
          "type": {"type": "string", "const": "qualification-record", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "findings": {"type": "array", "items": {"$ref": "#/components/schemas/Finding"}, "x-default": []},
          "runs": {"type": "array", "items": {"$ref": "#/components/schemas/SeasonRun"}, "x-default": []},
          "up_load_failures": {"type": "array", "items": {"type": "string", "format": "date"}, "description": "The days of this calendar year on which its Balancing Up Load was disqualified.", "x-default": []}
        }
      },
      "QualificationTest": {
        "title": "QualificationTest",
        "description": "A test that began at `second`, to be scored from telemetry. `mw` is the amount to be shown; for reactive power, in MVAR. A test of regulation or balancing energy also has its `signal`, the MW asked for in each of 60 minutes, and the agreed `ramp` in MW a minute.",
        "x-kind": "revisable fact",
        "x-topics": ["operations"],
        "x-key": "qse",
        "x-identity": ["second", "qse", "ability", "resource"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "second", "qse", "ability"],
        "properties": {
          "type": {"type": "string", "const": "qualification-test", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "second": {"type": "integer", "format": "int64", "description": "seconds elapsed in the operating day"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "ability": {"$ref": "#/components/schemas/Ability"},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "default": ""},
          "mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW", "default": "0.000"},
          "ramp": {"type": ["string", "null"], "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW", "default": null},
          "signal": {"type": "array", "items": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"}, "x-default": []}
        }
      },
      "QualifiedService": {
        "title": "QualifiedService",
        "type": "string",
        "enum": ["REGDN", "REGUP", "RRS", "ECRS", "NSRS", "RPRS", "BES", "BUL"]
      },
      "QuickStartBreach": {
        "title": "QuickStartBreach",
        "description": "Something that a unit telemetered or did, which 3.8.3 does not allow.",
        "x-kind": "decision",
        "x-topics": ["instructions"],
        "x-key": "qse",
        "x-identity": ["qse", "resource", "second", "rule"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "qse", "resource", "second", "rule", "section", "reason"],
        "properties": {
          "type": {"type": "string", "const": "quick-start-breach", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "second": {"type": "integer", "format": "int64", "description": "seconds elapsed in the operating day"},
          "rule": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "section": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "reason": {"type": "string", "maxLength": 1000}
        }
      },
      "QuickStartRun": {
        "title": "QuickStartRun",
        "description": "From the base point that started a unit to the one that began to take it off (3.8.3(7)). It is recorded again when it ends. With no `end_second`, the unit is still running.",
        "x-kind": "decision",
        "x-topics": ["instructions"],
        "x-key": "qse",
        "x-identity": ["qse", "resource", "second"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "qse", "resource", "second"],
        "properties": {
          "type": {"type": "string", "const": "quick-start-run", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "second": {"type": "integer", "format": "int64", "description": "seconds elapsed in the operating day"},
          "end_second": {"type": ["integer", "null"], "format": "int64", "description": "seconds elapsed in the operating day", "default": null},
          "earlier_seconds": {"type": "integer", "format": "int64", "description": "How long it had lasted before the day began. Its `second` is then zero.", "x-default": 0},
          "sources": {"type": "array", "items": {"type": "string"}, "x-default": []}
        }
      },
      "Ramp": {
        "title": "Ramp",
        "description": "A resource's last base point, given `seconds` before midnight, and where its ramp began.",
        "type": "object",
        "required": ["resource", "seconds", "from_mw", "to_mw"],
        "properties": {
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "seconds": {"type": "integer", "format": "int64"},
          "from_mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"},
          "to_mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"}
        }
      },
      "RampCurve": {
        "title": "RampCurve",
        "description": "A resource's rates `up` and `down`, in MW a minute, along its output. Each holds up to its point of `mw`, from the point before or from zero.",
        "x-kind": "final fact",
        "x-topics": ["reference"],
        "x-key": "type",
        "x-identity": ["resource", "kind"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "resource", "kind", "mw", "up", "down"],
        "properties": {
          "type": {"type": "string", "const": "ramp-curve", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "until": {"type": ["string", "null"], "format": "date", "default": null},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "kind": {"$ref": "#/components/schemas/RampKind"},
          "mw": {"type": "array", "items": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"}, "minItems": 1, "maxItems": 10},
          "up": {"type": "array", "items": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"}, "minItems": 1, "maxItems": 10},
          "down": {"type": "array", "items": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"}, "minItems": 1, "maxItems": 10}
        }
      },
      "RampKind": {"title": "RampKind", "type": "string", "enum": ["normal", "emergency"]},
      "RampPosition": {
        "title": "RampPosition",
        "description": "The MW at which a curve was deployed. Down is negative.",
        "type": "object",
        "required": ["qse", "zone", "mw"],
        "properties": {
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "zone": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "default": ""},
          "ramp": {"type": ["string", "null"], "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "The MW a minute of its instruction, at which it is also recalled (6.5.2(19)).", "default": null}
        }
      },
      "ReactiveCapability": {
        "title": "ReactiveCapability",
        "description": "The most MVAR that a unit can give either way, as its QSE declares (6.7.6(1)).",
        "x-kind": "final fact",
        "x-topics": ["reference"],
        "x-key": "type",
        "x-identity": ["resource"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "resource", "mvar"],
        "properties": {
          "type": {"type": "string", "const": "reactive-capability", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "until": {"type": ["string", "null"], "format": "date", "default": null},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "mvar": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"}
        }
      },
      "ReactiveReading": {
        "title": "ReactiveReading",
        "description": "A unit's mean reactive output while it was under instruction in an interval.",
        "x-kind": "revisable fact",
        "x-topics": ["meter"],
        "x-key": "qse",
        "x-identity": ["period", "qse", "resource"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "period", "qse", "resource", "mvar"],
        "properties": {
          "type": {"type": "string", "const": "reactive-reading", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "period": {"$ref": "#/components/schemas/Period"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "mvar": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MVAR", "description": "MVAR; absorbing is negative"}
        }
      },
      "RealTimeMcpcs": {
        "title": "RealTimeMcpcs",
        "description": "RTMCPCRU and its like: a service's price in each interval, with its adder (6.6.1.6).",
        "x-kind": "revisable fact",
        "x-topics": ["published-prices"],
        "x-key": "type",
        "x-identity": ["service"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "service"],
        "properties": {
          "type": {"type": "string", "const": "real-time-mcpcs", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "seconds": {"type": "array", "items": {"type": "integer", "format": "int64"}, "maxItems": 1500, "description": "When each entry starts, as seconds elapsed in the operating day, in rising order.", "x-default": []},
          "service": {"$ref": "#/components/schemas/CapacityService"},
          "mcpc_cents": {"type": "array", "items": {"type": ["integer", "null"], "format": "int64", "minimum": -999999999999, "maximum": 999999999999}, "x-default": []}
        }
      },
      "RealTimeOffer": {
        "title": "RealTimeOffer",
        "description": "A resource's energy, offered to SCED. Each run takes the offer as it then stands. Each of `prices` holds up to its point of `mw`, from the point before or from `from_mw`. Below zero it is a battery's bid to charge. An offer for an hour beats one for the day.",
        "x-kind": "final fact",
        "x-topics": ["energy-bids"],
        "x-key": "qse",
        "x-identity": ["period", "qse", "resource"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "qse", "resource", "mw", "prices"],
        "properties": {
          "type": {"type": "string", "const": "real-time-offer", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "period": {"$ref": "#/components/schemas/Period"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "from_mw": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW", "default": "0.000"},
          "mw": {"type": "array", "items": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"}, "minItems": 1, "maxItems": 10},
          "prices": {"type": "array", "items": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,2})?$", "x-unit": "$", "description": "$/MW per hour, or $/MWh"}, "minItems": 1, "maxItems": 10}
        }
      },
      "RealTimePrices": {
        "title": "RealTimePrices",
        "description": "RTSPP: the price of energy in each interval at a resource node, load zone or hub (6.6.1). A load zone also has RTSPPEW, its `energy_weighted` price, which ERCOT's files mark `LZEW`.",
        "x-kind": "revisable fact",
        "x-topics": ["published-prices"],
        "x-key": "type",
        "x-identity": ["settlement_point"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "settlement_point"],
        "properties": {
          "type": {"type": "string", "const": "real-time-prices", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "seconds": {"type": "array", "items": {"type": "integer", "format": "int64"}, "maxItems": 1500, "description": "When each entry starts, as seconds elapsed in the operating day, in rising order.", "x-default": []},
          "settlement_point": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "price_cents": {"type": "array", "items": {"type": ["integer", "null"], "format": "int64", "minimum": -999999999999, "maximum": 999999999999}, "x-default": []},
          "energy_weighted_cents": {"type": "array", "items": {"type": ["integer", "null"], "format": "int64", "minimum": -999999999999, "maximum": 999999999999}, "x-default": []}
        }
      },
      "RealTimeServiceOffer": {
        "title": "RealTimeServiceOffer",
        "description": "A block of a resource's MW, which SCED may award to any service that it prices (4.4.7.2.1). A block for an hour beats one of the same name for the day.",
        "x-kind": "final fact",
        "x-topics": ["energy-bids"],
        "x-key": "qse",
        "x-identity": ["period", "qse", "resource", "bid"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "qse", "resource", "bid", "mw"],
        "properties": {
          "type": {"type": "string", "const": "real-time-service-offer", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "period": {"$ref": "#/components/schemas/Period"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "bid": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"},
          "regdn": {"type": ["string", "null"], "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,2})?$", "x-unit": "$", "description": "$/MW per hour, or $/MWh", "default": null},
          "regup": {"type": ["string", "null"], "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,2})?$", "x-unit": "$", "description": "$/MW per hour, or $/MWh", "default": null},
          "rrs": {"type": ["string", "null"], "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,2})?$", "x-unit": "$", "description": "$/MW per hour, or $/MWh", "default": null},
          "ecrs": {"type": ["string", "null"], "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,2})?$", "x-unit": "$", "description": "$/MW per hour, or $/MWh", "default": null},
          "nsrs": {"type": ["string", "null"], "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,2})?$", "x-unit": "$", "description": "$/MW per hour, or $/MWh", "default": null}
        }
      },
      "Recall": {
        "title": "Recall",
        "description": "Ends the earlier calls for a service: all, or those for one QSE, zone or resource.",
        "x-kind": "final fact",
        "x-topics": ["operations"],
        "x-key": "qse",
        "x-identity": ["second", "service", "qse", "zone", "resource"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "second", "service"],
        "properties": {
          "type": {"type": "string", "const": "recall", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "second": {"type": "integer", "format": "int64", "description": "seconds elapsed in the operating day"},
          "reason": {"type": "string", "maxLength": 1000, "default": ""},
          "service": {"$ref": "#/components/schemas/InstructedService"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "default": ""},
          "zone": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "default": ""},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "default": ""}
        }
      },
      "RecoveryRequest": {
        "title": "RecoveryRequest",
        "description": "A QSE asks not to be scored while its load comes back from the recall at `second`.",
        "x-kind": "revisable fact",
        "x-topics": ["operations"],
        "x-key": "qse",
        "x-identity": ["second", "qse"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "second", "qse"],
        "properties": {
          "type": {"type": "string", "const": "recovery-request", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "second": {"type": "integer", "format": "int64", "description": "seconds elapsed in the operating day"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128}
        }
      },
      "RegulationEnergy": {
        "title": "RegulationEnergy",
        "description": "The signal's integral over an interval, each way as a magnitude (6.7.2(5) to (7)).",
        "x-kind": "decision",
        "x-topics": ["energy-postings"],
        "x-key": "type",
        "x-identity": ["period"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "period", "up_mwh", "down_mwh"],
        "properties": {
          "type": {"type": "string", "const": "regulation-energy", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "period": {"$ref": "#/components/schemas/Period"},
          "up_mwh": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MWh", "description": "MWh"},
          "down_mwh": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MWh", "description": "MWh"},
          "missing_seconds": {"type": "integer", "format": "int64", "description": "How long there was no signal.", "x-default": 0},
          "sources": {"type": "array", "items": {"type": "string"}, "x-default": []}
        }
      },
      "RegulationShare": {
        "title": "RegulationShare",
        "description": "The regulation that a QSE provides in an hour, beside what all QSEs do (6.7.2(2)).",
        "x-kind": "decision",
        "x-topics": ["instructions"],
        "x-key": "qse",
        "x-identity": ["period", "qse"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "period", "qse", "up_mw", "down_mw", "total_up_mw", "total_down_mw"],
        "properties": {
          "type": {"type": "string", "const": "regulation-share", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "period": {"$ref": "#/components/schemas/Period"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "up_mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"},
          "down_mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"},
          "total_up_mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"},
          "total_down_mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"},
          "sources": {"type": "array", "items": {"type": "string"}, "x-default": []}
        }
      },
      "RegulationSignal": {
        "title": "RegulationSignal",
        "description": "The control signal for the whole system through one interval. Down is negative. Each value holds for `step` seconds. It is `None` where the scans had lapsed.",
        "x-kind": "decision",
        "x-topics": ["energy-postings"],
        "x-key": "type",
        "x-identity": ["period"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "period", "step", "kw", "last_kw", "due"],
        "properties": {
          "type": {"type": "string", "const": "regulation-signal", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "period": {"$ref": "#/components/schemas/Period"},
          "step": {"type": "integer", "format": "int64"},
          "kw": {"type": "array", "items": {"type": ["integer", "null"], "format": "int64"}},
          "last_kw": {"type": "integer", "format": "int64"},
          "due": {"type": "integer", "format": "int64", "description": "The controller's last output, and the second at which its next scan fell due."}
        }
      },
      "Rejection": {
        "title": "Rejection",
        "description": "A fact stays in the log but has no effect. Whatever it would have superseded still stands. `rule` is a stable name for programs, and `reason` a sentence for people. `fact_key` is the rejected fact's partition key.",
        "x-kind": "decision",
        "x-topics": ["procurement-audit", "deployment-audit", "performance-audit", "settlement-audit"],
        "x-key": "fact_key",
        "x-identity": ["event", "rule", "reason"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "stage", "event", "fact_key", "rule", "reason"],
        "properties": {
          "type": {"type": "string", "const": "rejection", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "stage": {"$ref": "#/components/schemas/Stage"},
          "event": {"type": "string"},
          "fact_key": {"type": "string"},
          "qse": {"type": "string", "default": ""},
          "rule": {"type": "string"},
          "section": {"type": "string", "default": ""},
          "reason": {"type": "string"}
        }
      },
      "Remedy": {"title": "Remedy", "type": "string", "enum": ["market-solution", "oome"]},
      "ReplacementAnnouncement": {
        "title": "ReplacementAnnouncement",
        "description": "A replacement reserve market takes bids for `hours`. It works out the MW as it clears.",
        "x-kind": "final fact",
        "x-topics": ["published-prices"],
        "x-key": "type",
        "x-identity": ["market"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "market", "closes_at", "hours"],
        "properties": {
          "type": {"type": "string", "const": "replacement-announcement", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "market": {"type": "string", "pattern": "^(DA|AP[1-9][0-9]{0,2})$", "description": "DA, or AP1, AP2, ..."},
          "closes_at": {"type": "string", "format": "date-time"},
          "hours": {"type": "array", "items": {"$ref": "#/components/schemas/Period"}}
        }
      },
      "ReplacementAward": {
        "title": "ReplacementAward",
        "description": "The MW of a bid that a replacement market accepted.",
        "x-kind": "decision",
        "x-topics": ["awards"],
        "x-key": "qse",
        "x-identity": ["period", "market", "qse", "resource", "cause"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "period", "market", "qse", "resource", "zone", "mw", "cause", "energy_bid_mw", "hours_needed"],
        "properties": {
          "type": {"type": "string", "const": "replacement-award", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "period": {"$ref": "#/components/schemas/Period"},
          "market": {"type": "string", "pattern": "^(DA|AP[1-9][0-9]{0,2})$", "description": "DA, or AP1, AP2, ..."},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "zone": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"},
          "cause": {"$ref": "#/components/schemas/Cause"},
          "constraint": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "default": ""},
          "energy_bid_mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"},
          "either_direction": {"type": "boolean", "default": false},
          "hours_needed": {"type": "integer", "format": "int64"},
          "bid": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "default": ""},
          "sources": {"type": "array", "items": {"type": "string"}, "x-default": []}
        }
      },
      "ReplacementBid": {
        "title": "ReplacementBid",
        "description": "An off-line resource's capacity for one hour. It replaces its bid in an earlier market.",
        "x-kind": "final fact",
        "x-topics": ["capacity-bids"],
        "x-key": "qse",
        "x-identity": ["period", "market", "qse", "resource", "bid"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "period", "qse", "resource", "bid", "mw", "hourly_price"],
        "properties": {
          "type": {"type": "string", "const": "replacement-bid", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "period": {"$ref": "#/components/schemas/Period"},
          "market": {"type": "string", "pattern": "^(DA|AP[1-9][0-9]{0,2})$", "description": "DA, or AP1, AP2, ...", "default": "DA"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "bid": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"},
          "capacity_price": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,2})?$", "x-unit": "$", "description": "$/MW, once, for starting. ($/MW per hour, or $/MWh)", "default": "0.00"},
          "hourly_price": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,2})?$", "x-unit": "$", "description": "$/MW per hour, or $/MWh"}
        }
      },
      "ReplacementCall": {
        "title": "ReplacementCall",
        "description": "The operator's notice that a market will look at an hour (6.6.3.2). A market that has no notice looks at the hours for which bids entered it.",
        "x-kind": "final fact",
        "x-topics": ["plans"],
        "x-key": "type",
        "x-identity": ["period", "market"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "period"],
        "properties": {
          "type": {"type": "string", "const": "replacement-call", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "period": {"$ref": "#/components/schemas/Period"},
          "market": {"type": "string", "pattern": "^(DA|AP[1-9][0-9]{0,2})$", "description": "DA, or AP1, AP2, ...", "default": "DA"}
        }
      },
      "ReplacementConstraint": {
        "title": "ReplacementConstraint",
        "description": "The power balance, a CSC or a local constraint, as a market left it (6.6.3.2.1(7), (8)). `unresolved_mw` is what not even OOMC could cure.",
        "x-kind": "decision",
        "x-topics": ["capacity-postings"],
        "x-key": "type",
        "x-identity": ["period", "market", "cause", "constraint"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "period", "market", "cause", "shadow_price", "unresolved_mw", "market_solution"],
        "properties": {
          "type": {"type": "string", "const": "replacement-constraint", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "period": {"$ref": "#/components/schemas/Period"},
          "market": {"type": "string", "pattern": "^(DA|AP[1-9][0-9]{0,2})$", "description": "DA, or AP1, AP2, ..."},
          "cause": {"$ref": "#/components/schemas/Cause"},
          "constraint": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "default": ""},
          "shadow_price": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "$", "description": "$/MW per hour, or $/MWh"},
          "unresolved_mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"},
          "market_solution": {"type": "boolean"},
          "sources": {"type": "array", "items": {"type": "string"}, "x-default": []}
        }
      },
      "ReplacementCost": {
        "title": "ReplacementCost",
        "description": "What went to resolve a constraint, at the market's own prices (6.6.3.2.1(7), (11)). It is not posted: where one unit cures a constraint, this over its MW is that unit's bid.",
        "x-kind": "decision",
        "x-topics": ["procurement-audit"],
        "x-key": "type",
        "x-identity": ["period", "market", "cause", "constraint"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "period", "market", "cause", "cost"],
        "properties": {
          "type": {"type": "string", "const": "replacement-cost", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "period": {"$ref": "#/components/schemas/Period"},
          "market": {"type": "string", "pattern": "^(DA|AP[1-9][0-9]{0,2})$", "description": "DA, or AP1, AP2, ..."},
          "cause": {"$ref": "#/components/schemas/Cause"},
          "constraint": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "default": ""},
          "cost": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "$", "description": "$; negative is paid to the QSE"}
        }
      },
      "ReplacementPrice": {
        "title": "ReplacementPrice",
        "description": "A zone's MW and MCPC (6.6.3.2.1(15)). A market that accepts no bid for it sets no MCPC. `unsolved` says that the solver gave up, so the hour cleared in merit order, with no limits.",
        "x-kind": "decision",
        "x-topics": ["capacity-postings"],
        "x-key": "type",
        "x-identity": ["period", "market", "zone"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "period", "market", "zone", "mw", "local_mw", "out_of_merit_mw", "mcpc"],
        "properties": {
          "type": {"type": "string", "const": "replacement-price", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "period": {"$ref": "#/components/schemas/Period"},
          "market": {"type": "string", "pattern": "^(DA|AP[1-9][0-9]{0,2})$", "description": "DA, or AP1, AP2, ..."},
          "zone": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "Bought at the MCPC. (MW)"},
          "local_mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"},
          "out_of_merit_mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"},
          "mcpc": {"type": ["string", "null"], "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "$", "description": "$/MW per hour, or $/MWh"},
          "sources": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "unsolved": {"type": "boolean", "default": false}
        }
      },
      "ReplacementWithdrawal": {
        "title": "ReplacementWithdrawal",
        "description": "Takes what is left of a resource's earlier bid out of this market and later ones.",
        "x-kind": "final fact",
        "x-topics": ["capacity-bids"],
        "x-key": "qse",
        "x-identity": ["period", "market", "qse", "resource"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "period", "qse", "resource"],
        "properties": {
          "type": {"type": "string", "const": "replacement-withdrawal", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "period": {"$ref": "#/components/schemas/Period"},
          "market": {"type": "string", "pattern": "^(DA|AP[1-9][0-9]{0,2})$", "description": "DA, or AP1, AP2, ...", "default": "DA"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128}
        }
      },
      "Requirement": {
        "title": "Requirement",
        "description": "The MW of a service in an hour, and any reason that was given for them.",
        "type": "object",
        "required": ["period", "service", "mw"],
        "properties": {
          "period": {"$ref": "#/components/schemas/Period"},
          "service": {"$ref": "#/components/schemas/CapacityService"},
          "mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"},
          "reason": {"type": "string", "maxLength": 1000, "default": ""}
        }
      },
      "RequirementOutlook": {
        "title": "RequirementOutlook",
        "description": "The least MW of a service in a calendar month: one figure, or one for each hour (6.4.2).",
        "x-kind": "final fact",
        "x-topics": ["plans"],
        "x-key": "type",
        "x-identity": ["year", "month", "service"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "year", "month", "service", "mw"],
        "properties": {
          "type": {"type": "string", "const": "requirement-outlook", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "year": {"type": "integer", "format": "int64", "minimum": 1990, "maximum": 2199},
          "month": {"type": "integer", "format": "int64", "minimum": 1, "maximum": 12},
          "service": {"$ref": "#/components/schemas/CapacityService"},
          "mw": {"type": "array", "items": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"}, "minItems": 1, "maxItems": 25}
        }
      },
      "RequirementPosting": {
        "title": "RequirementPosting",
        "description": "A month's minimum, by hour ending. It is `overdue` after the 20th of the month before.",
        "x-kind": "decision",
        "x-topics": ["capacity-postings"],
        "x-key": "type",
        "x-identity": ["year", "month", "service"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "year", "month", "service", "mw"],
        "properties": {
          "type": {"type": "string", "const": "requirement-posting", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "year": {"type": "integer", "format": "int64", "minimum": 1990, "maximum": 2199},
          "month": {"type": "integer", "format": "int64", "minimum": 1, "maximum": 12},
          "service": {"$ref": "#/components/schemas/CapacityService"},
          "mw": {"type": "array", "items": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"}, "minItems": 1, "maxItems": 25},
          "overdue": {"type": "boolean", "default": false},
          "sources": {"type": "array", "items": {"type": "string"}, "x-default": []}
        }
      },
      "Reserve": {"title": "Reserve", "type": "string", "enum": ["RRS", "NSRS"]},
      "ReserveCall": {
        "title": "ReserveCall",
        "description": "The MW of a reserve to deploy in all; for non-spin, perhaps in one zone (6.7.3, 6.7.4).",
        "x-kind": "final fact",
        "x-topics": ["operations"],
        "x-key": "type",
        "x-identity": ["second", "service", "zone"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "second", "service", "mw"],
        "properties": {
          "type": {"type": "string", "const": "reserve-call", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "second": {"type": "integer", "format": "int64", "description": "seconds elapsed in the operating day"},
          "reason": {"type": "string", "maxLength": 1000, "default": ""},
          "until_second": {"type": ["integer", "null"], "format": "int64", "description": "seconds elapsed in the operating day", "default": null},
          "service": {"$ref": "#/components/schemas/Reserve"},
          "mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"},
          "zone": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "default": ""}
        }
      },
      "ReserveDeployment": {
        "title": "ReserveDeployment",
        "description": "How much of a reserve was wanted from `second` to the interval's end, and how much was had. With `eecp`, the Emergency Electric Curtailment Plan is in effect (6.7.3(4)).",
        "x-kind": "decision",
        "x-topics": ["energy-postings"],
        "x-key": "type",
        "x-identity": ["period", "service", "zone"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "period", "service", "second", "wanted_mw", "deployed_mw", "available_mw"],
        "properties": {
          "type": {"type": "string", "const": "reserve-deployment", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "period": {"$ref": "#/components/schemas/Period"},
          "service": {"$ref": "#/components/schemas/Reserve"},
          "zone": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "default": ""},
          "second": {"type": "integer", "format": "int64", "description": "seconds elapsed in the operating day"},
          "wanted_mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"},
          "deployed_mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"},
          "available_mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"},
          "eecp": {"type": "boolean", "default": false},
          "sources": {"type": "array", "items": {"type": "string"}, "x-default": []}
        }
      },
      "Resource": {
        "title": "Resource",
        "description": "A generating unit, a load acting as a resource, or a synchronous condenser.",
        "x-kind": "final fact",
        "x-topics": ["reference"],
        "x-key": "type",
        "x-identity": ["resource"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "resource", "qse", "zone", "high_mw"],
        "properties": {
          "type": {"type": "string", "const": "resource", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "until": {"type": ["string", "null"], "format": "date", "default": null},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "zone": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "kind": {"title": "ResourceKind", "type": "string", "enum": ["generator", "renewable", "load", "condenser"], "default": "generator"},
          "low_mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW", "default": "0.000"},
          "high_mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"},
          "uses_potential": {"type": "boolean", "description": "Whether a renewable has elected to use its Renewable Production Potential (PRR451).", "default": false}
        }
      },
      "ResourceCall": {
        "title": "ResourceCall",
        "description": "Calls on one resource: for `mw` of output or of capacity, or for `mvar` (6.7.6, 6.7.8).",
        "x-kind": "final fact",
        "x-topics": ["operations"],
        "x-key": "type",
        "x-identity": ["second", "service", "resource"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "second", "service", "resource"],
        "properties": {
          "type": {"type": "string", "const": "resource-call", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "second": {"type": "integer", "format": "int64", "description": "seconds elapsed in the operating day"},
          "reason": {"type": "string", "maxLength": 1000, "default": ""},
          "until_second": {"type": ["integer", "null"], "format": "int64", "description": "seconds elapsed in the operating day", "default": null},
          "service": {"$ref": "#/components/schemas/ResourceService"},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW", "default": "0.000"},
          "mvar": {"type": ["string", "null"], "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MVAR", "description": "MVAR; absorbing is negative", "default": null}
        }
      },
      "ResourceEnergyAwards": {
        "title": "ResourceEnergyAwards",
        "description": "The energy that a resource sold day-ahead in each hour. A battery's charging is negative. The QSE is no part of the key, so a later row can say whose a resource is.",
        "x-kind": "revisable fact",
        "x-topics": ["contracts"],
        "x-key": "type",
        "x-identity": ["resource"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "qse", "resource", "settlement_point"],
        "properties": {
          "type": {"type": "string", "const": "resource-energy-awards", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "seconds": {"type": "array", "items": {"type": "integer", "format": "int64"}, "maxItems": 1500, "description": "When each entry starts, as seconds elapsed in the operating day, in rising order.", "x-default": []},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "settlement_point": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "kw": {"type": "array", "items": {"type": ["integer", "null"], "format": "int64", "minimum": -999999999999, "maximum": 999999999999}, "x-default": []}
        }
      },
      "ResourceExclusion": {
        "title": "ResourceExclusion",
        "description": "A time that is left out of one resource's score (8.1.1.4.1(6)(d), (7) and (11)). Without `until_second` it lasts to the end of the day. `dsr-outage` asks for the outage at `second` to be excused until the QSE could adjust, and the rule sets its end.",
        "x-kind": "revisable fact",
        "x-topics": ["operations"],
        "x-key": "qse",
        "x-identity": ["qse", "resource", "second"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "second", "qse", "resource", "cause"],
        "properties": {
          "type": {"type": "string", "const": "resource-exclusion", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "second": {"type": "integer", "format": "int64", "description": "seconds elapsed in the operating day"},
          "until_second": {"type": ["integer", "null"], "format": "int64", "description": "seconds elapsed in the operating day", "default": null},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "cause": {"$ref": "#/components/schemas/Ground"},
          "reason": {"type": "string", "maxLength": 1000, "default": ""}
        }
      },
      "ResourceHour": {
        "title": "ResourceHour",
        "description": "An hour of one resource, with its planned limits. `mw` depends on the list that it is in.",
        "type": "object",
        "required": ["period", "qse", "resource", "low_mw", "mw", "plan"],
        "properties": {
          "period": {"$ref": "#/components/schemas/Period"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "low_mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"},
          "mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"},
          "plan": {"type": "string", "description": "The id of its Current Operating Plan."}
        }
      },
      "ResourceMeter": {
        "title": "ResourceMeter",
        "description": "A resource's metered generation, MEB, and a battery's metered charging (6.6.3.1). Charging is positive here, and MEBL is its negative. ERCOT's disclosure names no QSE.",
        "x-kind": "revisable fact",
        "x-topics": ["meter"],
        "x-key": "type",
        "x-identity": ["resource"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "resource"],
        "properties": {
          "type": {"type": "string", "const": "resource-meter", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "seconds": {"type": "array", "items": {"type": "integer", "format": "int64"}, "maxItems": 1500, "description": "When each entry starts, as seconds elapsed in the operating day, in rising order.", "x-default": []},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "default": ""},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "generation_wh": {"type": "array", "items": {"type": ["integer", "null"], "format": "int64", "minimum": -999999999999, "maximum": 999999999999}, "x-default": []},
          "charging_wh": {"type": "array", "items": {"type": ["integer", "null"], "format": "int64", "minimum": 0, "maximum": 999999999999}, "x-default": []}
        }
      },
      "ResourceParameters": {
        "title": "ResourceParameters",
        "description": "A resource's place in the nodal market, and what it can physically do. Each configuration of a combined-cycle `train` is a resource of its own, and one runs at a time.",
        "x-kind": "final fact",
        "x-topics": ["reference"],
        "x-key": "type",
        "x-identity": ["resource"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "resource", "settlement_point"],
        "properties": {
          "type": {"type": "string", "const": "resource-parameters", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "until": {"type": ["string", "null"], "format": "date", "default": null},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "settlement_point": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "category": {"title": "Category", "type": "string", "enum": ["nuclear", "coal", "hydro", "wind", "solar", "large-combined-cycle", "small-combined-cycle", "supercritical-steam", "reheat-steam", "non-reheat-steam", "large-simple-cycle", "small-simple-cycle", "reciprocating", "controllable-load", "other"], "default": "other"},
          "quick_start": {"type": "boolean", "default": false},
          "ten_minute_mw": {"type": ["string", "null"], "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "What a quick-start unit reached in its ten-minute test (3.8.3(5)).", "default": null},
          "rmr": {"type": "boolean", "default": false},
          "qualifying_facility": {"type": "boolean", "default": false},
          "dynamically_scheduled": {"type": "boolean", "default": false},
          "wind_group": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "default": ""},
          "train": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "default": ""},
          "in_service_by_2004": {"type": "boolean", "description": "Whether it was in commercial operation by 1 January 2004 (4.4.9.4.1).", "default": false},
          "min_up_hours": {"type": "integer", "format": "int64", "minimum": 0, "maximum": 8760, "description": "whole hours", "x-default": 1},
          "min_down_hours": {"type": "integer", "format": "int64", "minimum": 0, "maximum": 8760, "description": "whole hours", "x-default": 1},
          "start_minutes": {"type": "integer", "format": "int64", "minimum": 0, "maximum": 10080, "description": "The notice that it needs to come on line.", "x-default": 0},
          "intermediate_after_hours": {"type": "integer", "format": "int64", "minimum": 0, "maximum": 8760, "description": "whole hours", "x-default": 8},
          "cold_after_hours": {"type": "integer", "format": "int64", "minimum": 0, "maximum": 8760, "description": "How long it must have been off line for a start to be of that type. (whole hours)", "x-default": 48},
          "ramp_up": {"type": ["string", "null"], "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW", "default": null},
          "ramp_down": {"type": ["string", "null"], "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "In MW a minute. With none, it can cross its whole range at once.", "default": null},
          "droop": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,6})?$", "default": "0.05"},
          "dead_band_hz": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,6})?$", "default": "0.036"},
          "combustion_turbines": {"type": "integer", "format": "int64", "minimum": 1, "maximum": 20, "description": "Those of a combined-cycle configuration, each of which has a start cap (4.4.9.2.3).", "x-default": 1},
          "storage_mwh": {"type": ["string", "null"], "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MWh", "description": "What a battery can hold. Under real-time co-optimisation, one that has this is an ESR.", "default": null}
        }
      },
      "ResourcePlan": {
        "title": "ResourcePlan",
        "description": "A resource's planned state, scheduled level and operating limits for an hour (6.6.6).",
        "x-kind": "final fact",
        "x-topics": ["schedules"],
        "x-key": "qse",
        "x-identity": ["period", "qse", "resource"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "period", "qse", "resource", "status", "mw", "high_mw"],
        "properties": {
          "type": {"type": "string", "const": "resource-plan", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "period": {"$ref": "#/components/schemas/Period"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "status": {"$ref": "#/components/schemas/Availability"},
          "mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"},
          "low_mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW", "default": "0.000"},
          "high_mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"}
        }
      },
      "ResourceService": {"title": "ResourceService", "type": "string", "enum": ["OOMC", "RMR", "VSS", "BSS"]},
      "ResourceState": {
        "title": "ResourceState",
        "description": "What a QSE telemeters of a resource (6.5.5.2). It holds from `second` until the next. `output_mw` and `soc_mwh` count for one run. After that, or without them, the resource is taken to have followed its base points. Charging is negative, and a load's limits are on what it uses.",
        "x-kind": "final fact",
        "x-topics": ["schedules"],
        "x-key": "qse",
        "x-identity": ["second", "qse", "resource"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "second", "qse", "resource", "high_mw"],
        "properties": {
          "type": {"type": "string", "const": "resource-state", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "second": {"type": "integer", "format": "int64", "description": "seconds elapsed in the operating day"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "status": {"title": "ScedStatus", "type": "string", "enum": ["ON", "ONEMR", "ONHOLD", "ONOPTOUT", "ONOS", "ONRUC", "ONSC", "ONTEST", "STARTUP", "SHUTDOWN", "OFF", "OFFQS", "EMR", "EMRSWGR", "OUT", "ONL", "OUTL"], "default": "ON"},
          "high_mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"},
          "low_mw": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "HSL and LSL. (MW)", "default": "0.000"},
          "output_mw": {"type": ["string", "null"], "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW", "default": null},
          "soc_mwh": {"type": ["string", "null"], "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MWh", "description": "MWh", "default": null},
          "min_soc_mwh": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MWh", "description": "MWh", "default": "0.000"},
          "max_soc_mwh": {"type": ["string", "null"], "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MWh", "description": "A battery's state of charge, and its limits. With no upper one, the registered one.", "default": null},
          "regdn_mw": {"type": ["string", "null"], "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW", "default": null},
          "regup_mw": {"type": ["string", "null"], "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW", "default": null},
          "rrs_mw": {"type": ["string", "null"], "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW", "default": null},
          "ecrs_mw": {"type": ["string", "null"], "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW", "default": null},
          "nsrs_mw": {"type": ["string", "null"], "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "The most that it can give of each service. With none, whatever it offers.", "default": null}
        }
      },
      "ResourceStatus": {
        "title": "ResourceStatus",
        "type": "string",
        "enum": ["ON", "ONDSR", "ONDSRREG", "ONEMR", "ONOS", "ONOSREG", "ONREG", "ONRR", "ONRUC", "ONTEST", "STARTUP", "SHUTDOWN", "OFF", "OFFNS", "OFFQS", "EMR", "OUT", "ONRGL", "ONRL", "ONRRCLR", "OUTL", "ONOPTOUT"]
      },
      "Revocation": {
        "title": "Revocation",
        "description": "Takes a qualification away until a later test is passed (6.10.12, 6.10.3.6(2)).",
        "x-kind": "final fact",
        "x-topics": ["reference"],
        "x-key": "qse",
        "x-identity": ["qse", "ability", "resource"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "qse", "ability", "since"],
        "properties": {
          "type": {"type": "string", "const": "revocation", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "until": {"type": ["string", "null"], "format": "date", "default": null},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "ability": {"$ref": "#/components/schemas/Ability"},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "default": ""},
          "since": {"type": "string", "format": "date"},
          "reason": {"type": "string", "maxLength": 1000, "default": ""}
        }
      },
      "RmrContract": {
        "title": "RmrContract",
        "description": "A Reliability Must-Run Agreement (6.5.9, 6.8.3). A limit that is left out does not bind.",
        "x-kind": "revisable fact",
        "x-topics": ["contracts"],
        "x-key": "type",
        "x-identity": ["resource"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "resource", "qse", "since", "zone", "capacity_mw", "heat_rate", "variable_cost", "start_price"],
        "properties": {
          "type": {"type": "string", "const": "rmr-contract", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "until": {"type": ["string", "null"], "format": "date", "default": null},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "since": {"type": "string", "format": "date"},
          "zone": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "capacity_mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"},
          "tested_mw": {"type": ["string", "null"], "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "What its last Capacity Test showed, if it has had one.", "default": null},
          "standby_price": {"type": ["string", "null"], "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,2})?$", "x-unit": "$", "description": "$/MW per hour. Without it, the model of 6.8.3.1(3) to (8) gives the price.", "default": null},
          "heat_rate": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,6})?$", "description": "MMBtu/MWh. (a negative one is rejected)"},
          "transport_fee": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,6})?$", "description": "a negative one is rejected", "default": "0"},
          "swing_fee": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,6})?$", "description": "$/MMBtu, each on top of the fuel index. (a negative one is rejected)", "default": "0"},
          "variable_cost": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,2})?$", "x-unit": "$", "description": "$/MW per hour, or $/MWh; a negative one is rejected"},
          "start_price": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,2})?$", "x-unit": "$", "description": "$; a negative one is rejected"},
          "misconduct_fee": {"type": ["string", "null"], "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,2})?$", "x-unit": "$", "description": "$; a negative one is rejected", "default": null},
          "max_hours": {"type": ["integer", "null"], "format": "int64", "default": null},
          "max_mwh": {"type": ["string", "null"], "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,6})?$", "x-unit": "MWh", "description": "MWh", "default": null},
          "max_starts": {"type": ["integer", "null"], "format": "int64", "default": null}
        }
      },
      "RmrOutlook": {
        "title": "RmrOutlook",
        "description": "An RMR unit's expected use over some days. Several rows make up a pattern (6.7.8(5)).",
        "x-kind": "final fact",
        "x-topics": ["plans"],
        "x-key": "type",
        "x-identity": ["resource", "horizon", "since"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "resource", "horizon", "since", "through", "hours", "mwh", "starts"],
        "properties": {
          "type": {"type": "string", "const": "rmr-outlook", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "horizon": {"$ref": "#/components/schemas/Horizon"},
          "since": {"type": "string", "format": "date"},
          "through": {"type": "string", "format": "date"},
          "hours": {"type": "integer", "format": "int64", "minimum": 0, "maximum": 100000},
          "mwh": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MWh", "description": "MWh"},
          "starts": {"type": "integer", "format": "int64", "minimum": 0, "maximum": 100000}
        }
      },
      "RmrOutlookPosting": {
        "title": "RmrOutlookPosting",
        "description": "The service hours, energy and starts that the operator expects of an RMR unit.",
        "x-kind": "decision",
        "x-topics": ["capacity-postings"],
        "x-key": "type",
        "x-identity": ["resource", "horizon", "since"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "resource", "horizon", "since", "through", "hours", "mwh", "starts"],
        "properties": {
          "type": {"type": "string", "const": "rmr-outlook-posting", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "horizon": {"$ref": "#/components/schemas/Horizon"},
          "since": {"type": "string", "format": "date"},
          "through": {"type": "string", "format": "date"},
          "hours": {"type": "integer", "format": "int64", "minimum": 0, "maximum": 100000},
          "mwh": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MWh", "description": "MWh"},
          "starts": {"type": "integer", "format": "int64", "minimum": 0, "maximum": 100000},
          "sources": {"type": "array", "items": {"type": "string"}, "x-default": []}
        }
      },
      "RmrUsage": {
        "title": "RmrUsage",
        "description": "The use of every RMR unit, through all that has been instructed this day (6.5.9(10)).",
        "x-kind": "decision",
        "x-topics": ["energy-postings"],
        "x-key": "type",
        "x-identity": [],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "units"],
        "properties": {
          "type": {"type": "string", "const": "rmr-usage", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "units": {"type": "array", "items": {"$ref": "#/components/schemas/RmrUse"}}
        }
      },
      "RmrUse": {
        "title": "RmrUse",
        "description": "How much of its agreement, which runs from `since`, an RMR unit has used (6.7.8(3)).",
        "type": "object",
        "required": ["resource", "since", "seconds", "mwh", "starts"],
        "properties": {
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "since": {"type": "string", "format": "date"},
          "seconds": {"type": "integer", "format": "int64"},
          "mwh": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MWh", "description": "MWh"},
          "starts": {"type": "integer", "format": "int64"},
          "running": {"type": "boolean", "description": "Whether it was running as the day ended, so that the next needs no start.", "default": false}
        }
      },
      "RucCommitment": {
        "title": "RucCommitment",
        "description": "A RUC-Committed Hour, with the limits that the resource's plan then had. A commitment by base point belongs to its hour's own HRUC.",
        "x-kind": "decision",
        "x-topics": ["instructions"],
        "x-key": "qse",
        "x-identity": ["period", "qse", "resource"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "period", "qse", "resource", "process", "purpose", "low_mw", "high_mw"],
        "properties": {
          "type": {"type": "string", "const": "ruc-commitment", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "period": {"$ref": "#/components/schemas/Period"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "process": {"type": "string", "pattern": "^(DRUC|HRUC(0[1-9]|1[0-9]|2[0-4]|02R))$", "description": "DRUC, or HRUC01 to HRUC24"},
          "purpose": {"$ref": "#/components/schemas/Purpose"},
          "low_mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"},
          "high_mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"},
          "start": {"title": "OptionalStartType", "anyOf": [{"$ref": "#/components/schemas/StartType"}, {"type": "null"}], "description": "The start that the instruction asks for in this hour, if it asks for one.", "default": null},
          "services_mw": {"type": ["object", "null"], "propertyNames": {"title": "CapacityService", "type": "string", "enum": ["REGDN", "REGUP", "RRS", "ECRS", "NSRS"]}, "additionalProperties": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"}, "description": "What it was committed to provide, which its QSE's responsibility rises by (5.5.2(10)).", "default": null},
          "sources": {"type": "array", "items": {"type": "string"}, "x-default": []}
        }
      },
      "RucDecommitment": {
        "title": "RucDecommitment",
        "description": "An hour for which a self-committed resource is ordered off line. `at` is its notice.",
        "x-kind": "decision",
        "x-topics": ["instructions"],
        "x-key": "qse",
        "x-identity": ["period", "qse", "resource"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "period", "qse", "resource", "process", "low_mw", "hasl_mw"],
        "properties": {
          "type": {"type": "string", "const": "ruc-decommitment", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "period": {"$ref": "#/components/schemas/Period"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "process": {"type": "string", "pattern": "^(DRUC|HRUC(0[1-9]|1[0-9]|2[0-4]|02R))$", "description": "DRUC, or HRUC01 to HRUC24"},
          "low_mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"},
          "hasl_mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "Its HASL just before the instruction (5.7.4.1.1(2)). (MW)"},
          "sources": {"type": "array", "items": {"type": "string"}, "x-default": []}
        }
      },
      "RucFinding": {"title": "RucFinding", "type": "string", "enum": ["unchanged", "sufficient", "solved"]},
      "RucSolution": {
        "title": "RucSolution",
        "description": "One process's schedule, and all that follows from it. Its cost would give offers away.",
        "x-kind": "decision",
        "x-topics": ["procurement-audit"],
        "x-key": "type",
        "x-identity": ["process"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "process", "finding", "hours", "inputs"],
        "properties": {
          "type": {"type": "string", "const": "ruc-solution", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "process": {"type": "string", "pattern": "^(DRUC|HRUC(0[1-9]|1[0-9]|2[0-4]|02R))$", "description": "DRUC, or HRUC01 to HRUC24"},
          "finding": {"$ref": "#/components/schemas/RucFinding"},
          "hours": {"type": "array", "items": {"$ref": "#/components/schemas/Period"}},
          "inputs": {"type": "array", "items": {"type": "string"}, "description": "For each hour, a digest of the facts that were studied."},
          "schedule_kw": {"type": ["object", "null"], "propertyNames": {"type": "string"}, "additionalProperties": {"type": "array", "items": {"type": ["integer", "null"], "format": "int64"}}, "description": "Each resource's projected output in each hour, or null where it is off line.", "default": null},
          "cost": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "$", "description": "Of the starts and minimum energy that it adds, and of all energy at proxy prices. ($; negative is paid to the QSE)", "default": "0.00"},
          "committed": {"type": "array", "items": {"$ref": "#/components/schemas/CommittedHour"}, "x-default": []},
          "deselected": {"type": "array", "items": {"$ref": "#/components/schemas/CommittedHour"}, "x-default": []},
          "decommitted": {"type": "array", "items": {"$ref": "#/components/schemas/ResourceHour"}, "x-default": []},
          "released": {"type": "array", "items": {"$ref": "#/components/schemas/ResourceHour"}, "x-default": []},
          "retained": {"type": "array", "items": {"$ref": "#/components/schemas/ResourceHour"}, "description": "Ordered off line, allowed off as the QSE asked, and refused that. `mw` is the HASL.", "x-default": []},
          "undeliverable": {"type": "array", "items": {"$ref": "#/components/schemas/ResourceHour"}, "x-default": []},
          "violations": {"type": "array", "items": {"$ref": "#/components/schemas/Violation"}, "x-default": []},
          "missing": {"type": "array", "items": {"type": "string", "maxLength": 1000}, "description": "The inputs that it had to do without.", "x-default": []}
        }
      },
      "Rulebook": {
        "title": "Rulebook",
        "description": "The revisions that are on and the value of every parameter. The day's opening fixes it.",
        "x-kind": "final fact",
        "x-topics": ["reference"],
        "x-key": "type",
        "x-identity": [],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "name", "design", "switches", "parameters"],
        "properties": {
          "type": {"type": "string", "const": "rulebook", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "name": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "design": {"$ref": "#/components/schemas/Design"},
          "switches": {"type": "array", "items": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128}},
          "parameters": {"type": "object", "propertyNames": {"type": "string"}, "additionalProperties": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,6})?$"}}
        }
      },
      "Scan": {
        "title": "Scan",
        "description": "What one QSE telemeters at one instant. Each array has one entry for each name in `resources`. Without names it has one for each of the QSE's registered resources, in order of name. A field that is left out, or an entry that is null, was not sent: the last value holds, up to an age that the rulebook states. So limits, statuses and the bias need only be sent when they change, and every few minutes. A correction has a higher `revision`, and replaces the values that it carries.",
        "x-kind": "revisable fact",
        "x-topics": ["telemetry"],
        "x-key": "qse",
        "x-identity": ["qse", "second"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "qse", "second"],
        "properties": {
          "type": {"type": "string", "const": "scan", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "second": {"type": "integer", "format": "int64", "description": "seconds elapsed in the operating day"},
          "revision": {"type": "integer", "format": "int64", "minimum": 0, "maximum": 100, "x-default": 0},
          "resources": {"type": "array", "items": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128}, "maxItems": 2000, "x-default": []},
          "kw": {"type": "array", "items": {"type": ["integer", "null"], "format": "int64", "minimum": -2000000000, "maximum": 2000000000}, "maxItems": 2000, "description": "Net real power: a generator's output, or a load's consumption.", "x-default": []},
          "kvar": {"type": "array", "items": {"type": ["integer", "null"], "format": "int64", "minimum": -2000000000, "maximum": 2000000000}, "maxItems": 2000, "description": "Net reactive power. Absorbing is negative.", "x-default": []},
          "high_kw": {"type": "array", "items": {"type": ["integer", "null"], "format": "int64", "minimum": -2000000000, "maximum": 2000000000}, "maxItems": 2000, "x-default": []},
          "low_kw": {"type": "array", "items": {"type": ["integer", "null"], "format": "int64", "minimum": -2000000000, "maximum": 2000000000}, "maxItems": 2000, "description": "The operating limits, or under the nodal rules HSL and LSL.", "x-default": []},
          "breaker": {"type": "array", "items": {"type": ["boolean", "null"]}, "maxItems": 2000, "description": "Whether the breaker is closed.", "x-default": []},
          "relay": {"type": "array", "items": {"type": ["boolean", "null"]}, "maxItems": 2000, "description": "Whether a load's high-set under-frequency relay is armed.", "x-default": []},
          "regulator": {"type": "array", "items": {"type": ["boolean", "null"]}, "maxItems": 2000, "description": "Whether the Automatic Voltage Regulator is on and automatic.", "x-default": []},
          "status": {"type": "array", "items": {"title": "OptionalResourceStatus", "anyOf": [{"$ref": "#/components/schemas/ResourceStatus"}, {"type": "null"}]}, "maxItems": 2000, "x-default": []},
          "regulation_kw": {"type": "array", "items": {"type": ["integer", "null"], "format": "int64", "minimum": -2000000000, "maximum": 2000000000}, "maxItems": 2000, "description": "Each resource's part of the regulation instruction, under the nodal rules.", "x-default": []},
          "scheduled_kw": {"type": "array", "items": {"type": ["integer", "null"], "format": "int64", "minimum": -2000000000, "maximum": 2000000000}, "maxItems": 2000, "description": "A controllable load's Scheduled Power Consumption, under the nodal rules.", "x-default": []},
          "bias_kw": {"type": ["integer", "null"], "format": "int64", "minimum": -2000000000, "maximum": 0, "description": "The portfolio's frequency bias, in kW per 0.1 Hz.", "default": null},
          "feedback_kw": {"type": ["integer", "null"], "format": "int64", "minimum": -2000000000, "maximum": 2000000000, "description": "The regulation that the QSE has allocated to its resources. Down is negative.", "default": null},
          "dynamic_kw": {"type": ["integer", "null"], "format": "int64", "minimum": -2000000000, "maximum": 2000000000, "description": "The sum of its dynamic resource power schedules, or under the nodal rules its DSR Load.", "default": null},
          "up_load_kw": {"type": ["integer", "null"], "format": "int64", "minimum": -2000000000, "maximum": 2000000000, "description": "Its estimate of the power interrupted as Balancing Up Load.", "default": null}
        }
      },
      "ScannedBreaker": {
        "title": "ScannedBreaker",
        "description": "When scans show a committed unit's breaker to have opened and closed (5.6.2(2)). Each settlement run posts it afresh, for a unit that has no status changes of its own.",
        "x-kind": "decision",
        "x-topics": ["scores"],
        "x-key": "qse",
        "x-identity": ["qse", "resource"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "qse", "resource", "changes"],
        "properties": {
          "type": {"type": "string", "const": "scanned-breaker", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "changes": {"type": "array", "items": {"$ref": "#/components/schemas/BreakerChange"}}
        }
      },
      "ScedAdders": {
        "title": "ScedAdders",
        "description": "Each run's system lambda, and its reliability deployment price adders (6.5.7.3.1). RTRDPA is the adder for energy, and RTRDPARUS and its like those for the services.",
        "x-kind": "revisable fact",
        "x-topics": ["published-prices"],
        "x-key": "type",
        "x-identity": [],
        "type": "object",
        "required": ["type", "version", "id", "day", "at"],
        "properties": {
          "type": {"type": "string", "const": "sced-adders", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "seconds": {"type": "array", "items": {"type": "integer", "format": "int64"}, "maxItems": 1500, "description": "When each entry starts, as seconds elapsed in the operating day, in rising order.", "x-default": []},
          "system_lambda_microdollars": {"type": "array", "items": {"type": ["integer", "null"], "format": "int64", "minimum": -999999999999, "maximum": 999999999999}, "x-default": []},
          "energy_cents": {"type": "array", "items": {"type": ["integer", "null"], "format": "int64", "minimum": -999999999999, "maximum": 999999999999}, "x-default": []},
          "regdn_cents": {"type": "array", "items": {"type": ["integer", "null"], "format": "int64", "minimum": -999999999999, "maximum": 999999999999}, "x-default": []},
          "regup_cents": {"type": "array", "items": {"type": ["integer", "null"], "format": "int64", "minimum": -999999999999, "maximum": 999999999999}, "x-default": []},
          "rrs_cents": {"type": "array", "items": {"type": ["integer", "null"], "format": "int64", "minimum": -999999999999, "maximum": 999999999999}, "x-default": []},
          "ecrs_cents": {"type": "array", "items": {"type": ["integer", "null"], "format": "int64", "minimum": -999999999999, "maximum": 999999999999}, "x-default": []},
          "nsrs_cents": {"type": "array", "items": {"type": ["integer", "null"], "format": "int64", "minimum": -999999999999, "maximum": 999999999999}, "x-default": []}
        }
      },
      "ScedDispatch": {
        "title": "ScedDispatch",
        "description": "A QSE's base points and awards from one run, with what the run saw of each resource. A QSE with more than 2,000 resources gets several, which `part` numbers.",
        "x-kind": "decision",
        "x-topics": ["instructions"],
        "x-key": "qse",
        "x-identity": ["second", "qse", "part"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "second", "qse", "resources"],
        "properties": {
          "type": {"type": "string", "const": "sced-dispatch", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "second": {"type": "integer", "format": "int64", "description": "seconds elapsed in the operating day"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "part": {"type": "integer", "format": "int64", "x-default": 0},
          "resources": {"type": "array", "items": {"$ref": "#/components/schemas/Dispatched"}}
        }
      },
      "ScedLmps": {
        "title": "ScedLmps",
        "description": "RTLMP: the price of energy at a settlement point in each run, before its adder.",
        "x-kind": "revisable fact",
        "x-topics": ["published-prices"],
        "x-key": "type",
        "x-identity": ["settlement_point"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "settlement_point"],
        "properties": {
          "type": {"type": "string", "const": "sced-lmps", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "seconds": {"type": "array", "items": {"type": "integer", "format": "int64"}, "maxItems": 1500, "description": "When each entry starts, as seconds elapsed in the operating day, in rising order.", "x-default": []},
          "settlement_point": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "lmp_cents": {"type": "array", "items": {"type": ["integer", "null"], "format": "int64", "minimum": -999999999999, "maximum": 999999999999}, "x-default": []}
        }
      },
      "ScedLoad": {
        "title": "ScedLoad",
        "description": "The MW that SCED is to serve in a load zone: from `second`, for an hour or until the next. SCED runs every five minutes while any zone has one.",
        "x-kind": "final fact",
        "x-topics": ["operations"],
        "x-key": "type",
        "x-identity": ["second", "zone"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "second", "zone", "mw"],
        "properties": {
          "type": {"type": "string", "const": "sced-load", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "second": {"type": "integer", "format": "int64", "description": "seconds elapsed in the operating day"},
          "zone": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"}
        }
      },
      "ScedMcpcs": {
        "title": "ScedMcpcs",
        "description": "RTMCPCRUS and its like: a service's price in each run, as capped, and before its adder.",
        "x-kind": "revisable fact",
        "x-topics": ["published-prices"],
        "x-key": "type",
        "x-identity": ["service"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "service"],
        "properties": {
          "type": {"type": "string", "const": "sced-mcpcs", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "seconds": {"type": "array", "items": {"type": "integer", "format": "int64"}, "maxItems": 1500, "description": "When each entry starts, as seconds elapsed in the operating day, in rising order.", "x-default": []},
          "service": {"$ref": "#/components/schemas/CapacityService"},
          "mcpc_cents": {"type": "array", "items": {"type": ["integer", "null"], "format": "int64", "minimum": -999999999999, "maximum": 999999999999}, "x-default": []}
        }
      },
      "ScedPrices": {
        "title": "ScedPrices",
        "description": "A run's prices, as capped. A settlement point that `lmps` lacks has system lambda.",
        "x-kind": "decision",
        "x-topics": ["energy-postings"],
        "x-key": "type",
        "x-identity": ["second"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "system_lambda", "lmps", "shadow_prices", "second", "mcpcs", "causes", "load_mw"],
        "properties": {
          "type": {"type": "string", "const": "sced-prices", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "system_lambda": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "$", "description": "$/MW per hour, or $/MWh"},
          "lmps": {"type": "object", "propertyNames": {"type": "string"}, "additionalProperties": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "$", "description": "$/MW per hour, or $/MWh"}},
          "shadow_prices": {"type": "object", "propertyNames": {"type": "string"}, "additionalProperties": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "$", "description": "$/MW per hour, or $/MWh"}, "description": "Of each constraint that binds."},
          "sources": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "second": {"type": "integer", "format": "int64", "description": "seconds elapsed in the operating day"},
          "mcpcs": {"type": "object", "propertyNames": {"type": "string"}, "additionalProperties": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "$", "description": "$/MW per hour, or $/MWh"}, "description": "By service. One that has no demand curve has no price."},
          "causes": {"type": "object", "propertyNames": {"type": "string"}, "additionalProperties": {"$ref": "#/components/schemas/PriceCause"}, "description": "What set each of those, and `ENERGY`. Whose offer that was is for auditors."},
          "load_mw": {"type": "object", "propertyNames": {"type": "string"}, "additionalProperties": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"}, "description": "By zone, what it was to serve."}
        }
      },
      "ScedReasons": {
        "title": "ScedReasons",
        "description": "Why each of a run's prices is what it is, before any cap.",
        "x-kind": "decision",
        "x-topics": ["deployment-audit"],
        "x-key": "type",
        "x-identity": ["second"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "second", "why", "reasons"],
        "properties": {
          "type": {"type": "string", "const": "sced-reasons", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "second": {"type": "integer", "format": "int64", "description": "seconds elapsed in the operating day"},
          "why": {"type": "object", "propertyNames": {"type": "string"}, "additionalProperties": {"type": "string"}, "description": "By product, its reason in a sentence."},
          "reasons": {"type": "array", "items": {"$ref": "#/components/schemas/PriceReason"}}
        }
      },
      "ScedResource": {
        "title": "ScedResource",
        "description": "A resource as each run saw it, with the base point and the awards that the run gave it. Charging is negative. In a run that the resource was in, no award means an award of nothing. With no `settlement_point`, it is at that of its day-ahead awards or its parameters.",
        "x-kind": "revisable fact",
        "x-topics": ["meter"],
        "x-key": "type",
        "x-identity": ["resource"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "qse", "resource"],
        "properties": {
          "type": {"type": "string", "const": "sced-resource", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "seconds": {"type": "array", "items": {"type": "integer", "format": "int64"}, "maxItems": 1500, "description": "When each entry starts, as seconds elapsed in the operating day, in rising order.", "x-default": []},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "technology": {"title": "OptionalScedTechnology", "anyOf": [{"$ref": "#/components/schemas/ScedTechnology"}, {"type": "null"}], "default": null},
          "settlement_point": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "default": ""},
          "status": {"type": "array", "items": {"title": "OptionalScedStatus", "anyOf": [{"$ref": "#/components/schemas/ScedStatus"}, {"type": "null"}]}, "x-default": []},
          "base_point_kw": {"type": "array", "items": {"type": ["integer", "null"], "format": "int64", "minimum": -999999999999, "maximum": 999999999999}, "x-default": []},
          "output_kw": {"type": "array", "items": {"type": ["integer", "null"], "format": "int64", "minimum": -999999999999, "maximum": 999999999999}, "description": "Telemetered net output.", "x-default": []},
          "high_kw": {"type": "array", "items": {"type": ["integer", "null"], "format": "int64", "minimum": -999999999999, "maximum": 999999999999}, "x-default": []},
          "low_kw": {"type": "array", "items": {"type": ["integer", "null"], "format": "int64", "minimum": -999999999999, "maximum": 999999999999}, "description": "HSL and LSL.", "x-default": []},
          "high_dispatch_kw": {"type": "array", "items": {"type": ["integer", "null"], "format": "int64", "minimum": -999999999999, "maximum": 999999999999}, "description": "HDL. Wind or solar with a base point below it was curtailed.", "x-default": []},
          "soc_kwh": {"type": "array", "items": {"type": ["integer", "null"], "format": "int64", "minimum": -999999999999, "maximum": 999999999999}, "description": "A battery's state of charge.", "x-default": []},
          "regdn_kw": {"type": "array", "items": {"type": ["integer", "null"], "format": "int64", "minimum": 0, "maximum": 999999999999}, "x-default": []},
          "regup_kw": {"type": "array", "items": {"type": ["integer", "null"], "format": "int64", "minimum": 0, "maximum": 999999999999}, "x-default": []},
          "rrs_kw": {"type": "array", "items": {"type": ["integer", "null"], "format": "int64", "minimum": 0, "maximum": 999999999999}, "description": "The sum of its three products: PFR, FFR and UFR.", "x-default": []},
          "ecrs_kw": {"type": "array", "items": {"type": ["integer", "null"], "format": "int64", "minimum": 0, "maximum": 999999999999}, "x-default": []},
          "nsrs_kw": {"type": "array", "items": {"type": ["integer", "null"], "format": "int64", "minimum": 0, "maximum": 999999999999}, "x-default": []}
        }
      },
      "ScedSolution": {
        "title": "ScedSolution",
        "description": "The proof that a run's base points, awards and prices are the right ones. With none, the solver gave up, and the run was cleared in merit order.",
        "x-kind": "decision",
        "x-topics": ["deployment-audit"],
        "x-key": "type",
        "x-identity": ["second"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "second"],
        "properties": {
          "type": {"type": "string", "const": "sced-solution", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "second": {"type": "integer", "format": "int64", "description": "seconds elapsed in the operating day"},
          "proof": {"title": "OptionalProof", "anyOf": [{"$ref": "#/components/schemas/Proof"}, {"type": "null"}], "default": null}
        }
      },
      "ScedStatus": {
        "title": "ScedStatus",
        "type": "string",
        "enum": ["ON", "ONEMR", "ONHOLD", "ONOPTOUT", "ONOS", "ONRUC", "ONSC", "ONTEST", "STARTUP", "SHUTDOWN", "OFF", "OFFQS", "EMR", "EMRSWGR", "OUT", "ONL", "OUTL"]
      },
      "ScedTechnology": {"title": "ScedTechnology", "type": "string", "enum": ["storage", "generator", "intermittent", "load"]},
      "Schedule": {
        "title": "Schedule",
        "description": "A QSE's scheduled resource and load energy in one zone and interval.",
        "x-kind": "final fact",
        "x-topics": ["schedules"],
        "x-key": "qse",
        "x-identity": ["period", "qse", "zone"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "period", "qse", "zone", "resource_mwh", "load_mwh"],
        "properties": {
          "type": {"type": "string", "const": "schedule", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "period": {"$ref": "#/components/schemas/Period"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "zone": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "resource_mwh": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,6})?$", "x-unit": "MWh", "description": "MWh"},
          "load_mwh": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,6})?$", "x-unit": "MWh", "description": "MWh"}
        }
      },
      "ScheduleAtProcurement": {
        "title": "ScheduleAtProcurement",
        "description": "A schedule as one market saw it, for a day that is told after the schedule was changed.",
        "x-kind": "final fact",
        "x-topics": ["schedules"],
        "x-key": "qse",
        "x-identity": ["period", "market", "qse", "zone"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "period", "qse", "zone", "resource_mwh", "load_mwh"],
        "properties": {
          "type": {"type": "string", "const": "schedule-at-procurement", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "period": {"$ref": "#/components/schemas/Period"},
          "market": {"type": "string", "pattern": "^(DA|AP[1-9][0-9]{0,2})$", "description": "DA, or AP1, AP2, ...", "default": "DA"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "zone": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "resource_mwh": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,6})?$", "x-unit": "MWh", "description": "MWh"},
          "load_mwh": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,6})?$", "x-unit": "MWh", "description": "MWh"}
        }
      },
      "ScheduleMismatch": {
        "title": "ScheduleMismatch",
        "description": "MMS: the MW that the operator scheduled because a QSE's trades did not match (6.9.2.1.1).",
        "x-kind": "revisable fact",
        "x-topics": ["schedules"],
        "x-key": "qse",
        "x-identity": ["period", "qse", "zone"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "period", "qse", "zone", "mw"],
        "properties": {
          "type": {"type": "string", "const": "schedule-mismatch", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "period": {"$ref": "#/components/schemas/Period"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "zone": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "mw": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"}
        }
      },
      "ScheduleSnapshot": {
        "title": "ScheduleSnapshot",
        "description": "A QSE's schedule for an hour's four intervals, when a market set an MCPC (6.9.2.1.1).",
        "x-kind": "decision",
        "x-topics": ["awards"],
        "x-key": "qse",
        "x-identity": ["period", "market", "qse", "zone"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "period", "market", "qse", "zone", "resource_mwh", "load_mwh"],
        "properties": {
          "type": {"type": "string", "const": "schedule-snapshot", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "period": {"$ref": "#/components/schemas/Period"},
          "market": {"type": "string", "pattern": "^(DA|AP[1-9][0-9]{0,2})$", "description": "DA, or AP1, AP2, ..."},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "zone": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "resource_mwh": {"type": "array", "items": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MWh", "description": "MWh"}},
          "load_mwh": {"type": "array", "items": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MWh", "description": "MWh"}},
          "sources": {"type": "array", "items": {"type": "string"}, "x-default": []}
        }
      },
      "Score": {
        "title": "Score",
        "description": "One measure of a QSE, of one of its resources or, with no QSE, of the operator. Each settlement run posts all its scores afresh, and those of earlier runs lapse. `passed` is `None` where there is no pass mark, or no verdict for want of what `missing` names.",
        "x-kind": "decision",
        "x-topics": ["scores"],
        "x-key": "qse",
        "x-identity": ["qse", "resource", "measure", "second"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "qse", "measure"],
        "properties": {
          "type": {"type": "string", "const": "score", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "default": ""},
          "measure": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "second": {"type": ["integer", "null"], "format": "int64", "description": "When the deployment, recall or test began, for a measure that scores each by itself.", "default": null},
          "value": {"type": ["string", "null"], "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "default": null},
          "passed": {"type": ["boolean", "null"], "default": null},
          "counted": {"type": "integer", "format": "int64", "x-default": 0},
          "met": {"type": "integer", "format": "int64", "description": "How many periods or occasions were judged, and how many were satisfactory.", "x-default": 0},
          "total": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "description": "The sum over those, for a measure that is a mean.", "default": "0"},
          "missing": {"type": "string", "default": ""},
          "sources": {"type": "array", "items": {"type": "string"}, "x-default": []}
        }
      },
      "Scorecard": {
        "title": "Scorecard",
        "description": "What later days need of a QSE's scores through this day.",
        "x-kind": "decision",
        "x-topics": ["performance-audit"],
        "x-key": "qse",
        "x-identity": ["qse"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "qse"],
        "properties": {
          "type": {"type": "string", "const": "scorecard", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128},
          "tallies": {"type": "array", "items": {"$ref": "#/components/schemas/Tally"}, "x-default": []},
          "failed_months": {"type": "object", "propertyNames": {"type": "string"}, "additionalProperties": {"type": "integer", "format": "int64"}, "description": "By measure, how many months in a row have ended in failure.", "x-default": {}}
        }
      },
      "Scored": {
        "title": "Scored",
        "type": "string",
        "enum": ["generator", "intermittent", "wind-group", "dsr-portfolio", "controllable-load", "storage"]
      },
      "Seal": {
        "title": "Seal",
        "description": "Ends a settlement run: one SHA-256 over the run's digests and the day's previous seal.",
        "x-kind": "decision",
        "x-topics": ["settlement-audit"],
        "x-key": "type",
        "x-identity": [],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "run", "digest"],
        "properties": {
          "type": {"type": "string", "const": "seal", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "run": {"type": "string"},
          "previous": {"type": "string", "default": ""},
          "digest": {"type": "string"}
        }
      },
      "SeasonRun": {
        "title": "SeasonRun",
        "description": "A unit's first hours on line in the season that began on `since`, and the best (6.10.2).",
        "type": "object",
        "required": ["resource", "since", "hours", "highest_mw"],
        "properties": {
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "since": {"type": "string", "format": "date"},
          "hours": {"type": "integer", "format": "int64"},
          "highest_mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"}
        }
      },
      "SelfArrangement": {
        "title": "SelfArrangement",
        "description": "The MW of its obligation that a QSE provides itself (6.6.1).",
        "x-kind": "final fact",
        "x-topics": ["capacity-bids"],
        "x-key": "qse",
        "x-identity": ["period", "service", "market", "qse"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "period", "service", "qse", "mw"],
        "properties": {
          "type": {"type": "string", "const": "self-arrangement", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "period": {"$ref": "#/components/schemas/Period"},
          "service": {"$ref": "#/components/schemas/CapacityService"},
          "market": {"type": "string", "pattern": "^(DA|AP[1-9][0-9]{0,2})$", "description": "DA, or AP1, AP2, ...", "default": "DA"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "mw": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "default": ""}
        }
      },
      "SelfSchedule": {
        "title": "SelfSchedule",
        "description": "SSQ: the MW that a QSE moved between two settlement points in each interval (6.6.4).",
        "x-kind": "revisable fact",
        "x-topics": ["contracts"],
        "x-key": "qse",
        "x-identity": ["qse", "source", "sink"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "qse", "source", "sink"],
        "properties": {
          "type": {"type": "string", "const": "self-schedule", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "seconds": {"type": "array", "items": {"type": "integer", "format": "int64"}, "maxItems": 1500, "description": "When each entry starts, as seconds elapsed in the operating day, in rising order.", "x-default": []},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "source": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "sink": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "kw": {"type": "array", "items": {"type": ["integer", "null"], "format": "int64", "minimum": 0, "maximum": 999999999999}, "x-default": []}
        }
      },
      "ServiceRequest": {
        "title": "ServiceRequest",
        "description": "A QSE asks the operator to replace capacity that it cannot deliver (5.5.2(7)(c)).",
        "x-kind": "final fact",
        "x-topics": ["plans"],
        "x-key": "qse",
        "x-identity": ["period", "qse", "service", "before"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "period", "qse", "service", "mw"],
        "properties": {
          "type": {"type": "string", "const": "service-request", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "before": {"type": "string", "pattern": "^(DRUC|HRUC(0[1-9]|1[0-9]|2[0-4]|02R)|ADJ)$", "description": "DRUC, HRUC01 to HRUC24, or ADJ", "default": "DRUC"},
          "period": {"$ref": "#/components/schemas/Period"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "service": {"$ref": "#/components/schemas/CapacityService"},
          "mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"}
        }
      },
      "SetPoints": {
        "title": "SetPoints",
        "description": "A resource's means over the five minutes that start at each time. Charging is negative. The set point (UDSP) includes regulation, so it is not the base point. `output` is telemetered, and `expected_response` is AEPFR, the primary frequency response that was expected of it.",
        "x-kind": "revisable fact",
        "x-topics": ["meter"],
        "x-key": "type",
        "x-identity": ["resource"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "qse", "resource"],
        "properties": {
          "type": {"type": "string", "const": "set-points", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "seconds": {"type": "array", "items": {"type": "integer", "format": "int64"}, "maxItems": 1500, "description": "When each entry starts, as seconds elapsed in the operating day, in rising order.", "x-default": []},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "set_point_kw": {"type": "array", "items": {"type": ["integer", "null"], "format": "int64", "minimum": -999999999999, "maximum": 999999999999}, "x-default": []},
          "output_kw": {"type": "array", "items": {"type": ["integer", "null"], "format": "int64", "minimum": -999999999999, "maximum": 999999999999}, "x-default": []},
          "expected_response_kw": {"type": "array", "items": {"type": ["integer", "null"], "format": "int64", "minimum": -999999999999, "maximum": 999999999999}, "x-default": []}
        }
      },
      "SettlementPointPrice": {
        "title": "SettlementPointPrice",
        "description": "RTSPP: the real-time price at a resource node, load zone or hub.",
        "x-kind": "revisable fact",
        "x-topics": ["published-prices"],
        "x-key": "type",
        "x-identity": ["period", "settlement_point"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "period", "settlement_point", "price"],
        "properties": {
          "type": {"type": "string", "const": "settlement-point-price", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "period": {"$ref": "#/components/schemas/Period"},
          "settlement_point": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "price": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,2})?$", "x-unit": "$", "description": "$/MW per hour, or $/MWh"}
        }
      },
      "ShutdownAnswer": {
        "title": "ShutdownAnswer",
        "description": "What the first base point after a check said: at zero, the unit may go off line.",
        "x-kind": "decision",
        "x-topics": ["instructions"],
        "x-key": "qse",
        "x-identity": ["qse", "resource", "second"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "qse", "resource", "second", "answered_second", "released"],
        "properties": {
          "type": {"type": "string", "const": "shutdown-answer", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "second": {"type": "integer", "format": "int64", "description": "seconds elapsed in the operating day"},
          "answered_second": {"type": "integer", "format": "int64", "description": "seconds elapsed in the operating day"},
          "released": {"type": "boolean"}
        }
      },
      "ShutdownCheck": {
        "title": "ShutdownCheck",
        "description": "A QSE uses the decommitment process, to learn whether SCED still needs a unit (3.8.3(9)).",
        "x-kind": "final fact",
        "x-topics": ["operations"],
        "x-key": "qse",
        "x-identity": ["qse", "resource", "second"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "second", "qse", "resource"],
        "properties": {
          "type": {"type": "string", "const": "shutdown-check", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "second": {"type": "integer", "format": "int64", "description": "seconds elapsed in the operating day"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "normal_ramp_down": {"type": ["string", "null"], "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW", "default": null},
          "emergency_ramp_down": {"type": ["string", "null"], "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "The MW a minute that it telemeters for the check. With none, its registered curve.", "default": null}
        }
      },
      "Side": {"title": "Side", "type": "string", "enum": ["purchase", "sale"]},
      "Simulation": {
        "title": "Simulation",
        "description": "This day's facts are made up. The same settings make the same facts.",
        "x-kind": "final fact",
        "x-topics": ["reference"],
        "x-key": "type",
        "x-identity": [],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "seed", "qses", "resources", "scan_seconds"],
        "properties": {
          "type": {"type": "string", "const": "simulation", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "seed": {"type": "integer", "format": "int64"},
          "qses": {"type": "integer", "format": "int64"},
          "resources": {"type": "integer", "format": "int64"},
          "scan_seconds": {"type": "integer", "format": "int64"},
          "staged": {"type": "array", "items": {"type": "string"}, "x-default": []}
        }
      },
      "Source": {
        "title": "Source",
        "description": "An earlier day as it stood at a completed cutoff. With no cutoff, the log lacked that day.",
        "type": "object",
        "required": ["day"],
        "properties": {"day": {"type": "string", "format": "date"}, "cutoff": {"type": "string", "default": ""}}
      },
      "Spell": {
        "title": "Spell",
        "description": "Unbroken hours in which a resource had the same MW available.",
        "type": "object",
        "required": ["resource", "start", "hours", "mw"],
        "properties": {
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "start": {"type": "string", "format": "date-time"},
          "hours": {"type": "integer", "format": "int64"},
          "mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"}
        }
      },
      "StackPosition": {
        "title": "StackPosition",
        "description": "How far up and down the stack an interval's dispatch went. It holds no price. `need_mw` = `up_deployed_mw` - `down_deployed_mw` + `shortfall_mw` + `left_to_regulation_mw`.",
        "x-kind": "decision",
        "x-topics": ["instructions"],
        "x-key": "type",
        "x-identity": ["period"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "period", "need_mw", "zone_needs", "up_hour_mw", "up_available_mw", "up_deployed_mw", "down_available_mw", "down_deployed_mw", "shortfall_mw"],
        "properties": {
          "type": {"type": "string", "const": "stack-position", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "period": {"$ref": "#/components/schemas/Period"},
          "need_mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"},
          "zone_needs": {"type": "object", "propertyNames": {"type": "string"}, "additionalProperties": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"}},
          "up_hour_mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "The Up bids that sixty minutes of ramp can reach (6.5.2(3)). (MW)"},
          "up_available_mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "The Up bids that this interval's ramp can reach. (MW)"},
          "up_deployed_mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"},
          "down_available_mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"},
          "down_deployed_mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"},
          "shortfall_mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "The need beyond the stack: positive when the Up stack is depleted. (MW)"},
          "left_to_regulation_mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "Shares that were too small to instruct (6.7). (MW)", "default": "0.000"},
          "forecast_error_mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "The part of the need that regulation showed the forecast to be short by (6.5.2(5)). (MW)", "default": "0.000"},
          "eecp": {"type": "boolean", "description": "Whether the EECP was in effect, so that no ramp rate limited the stack (6.5.2(16)).", "default": false},
          "sources": {"type": "array", "items": {"type": "string"}, "x-default": []}
        }
      },
      "StackStep": {
        "title": "StackStep",
        "description": "All the MW that were offered at one price.",
        "type": "object",
        "required": ["price", "mw"],
        "properties": {
          "price": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "$", "description": "$/MW per hour, or $/MWh"},
          "mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"}
        }
      },
      "Stage": {"title": "Stage", "type": "string", "enum": ["procurement", "deployment", "performance", "settlement"]},
      "StandbyAvailability": {
        "title": "StandbyAvailability",
        "description": "The MW that a contracted resource had available. An hour's row beats the day's.",
        "x-kind": "revisable fact",
        "x-topics": ["contracts"],
        "x-key": "type",
        "x-identity": ["period", "resource"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "resource", "mw"],
        "properties": {
          "type": {"type": "string", "const": "standby-availability", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "period": {"$ref": "#/components/schemas/Period"},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"}
        }
      },
      "StandingData": {
        "title": "StandingData",
        "description": "The ids, in the source day, of the standing facts that are still in force. It is as of that day's latest cutoff. `inheritance` says what was copied into this day.",
        "x-kind": "revisable fact",
        "x-topics": ["carry-ins"],
        "x-key": "type",
        "x-identity": [],
        "type": "object",
        "required": ["type", "version", "id", "day", "at"],
        "properties": {
          "type": {"type": "string", "const": "standing-data", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "before": {"type": "string", "default": ""},
          "sources": {"type": "array", "items": {"$ref": "#/components/schemas/Source"}, "x-default": []},
          "errata": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "events": {"type": "array", "items": {"type": "string"}, "x-default": []}
        }
      },
      "StartType": {"title": "StartType", "type": "string", "enum": ["hot", "intermediate", "cold"]},
      "StatementAwards": {
        "title": "StatementAwards",
        "description": "RTRUAWD, RTMCPCRUR and their like: a resource's award in each interval, and its own price.",
        "x-kind": "revisable fact",
        "x-topics": ["contracts"],
        "x-key": "type",
        "x-identity": ["resource", "service"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "qse", "resource", "service"],
        "properties": {
          "type": {"type": "string", "const": "statement-awards", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "seconds": {"type": "array", "items": {"type": "integer", "format": "int64"}, "maxItems": 1500, "description": "When each entry starts, as seconds elapsed in the operating day, in rising order.", "x-default": []},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "service": {"$ref": "#/components/schemas/CapacityService"},
          "award_watts": {"type": "array", "items": {"type": ["integer", "null"], "format": "int64", "minimum": 0, "maximum": 999999999999}, "x-default": []},
          "mcpc_microdollars": {"type": "array", "items": {"type": ["integer", "null"], "format": "int64", "minimum": -999999999999, "maximum": 999999999999}, "x-default": []}
        }
      },
      "StatementMcpcs": {
        "title": "StatementMcpcs",
        "description": "RTMCPCRU and its like: a service's price in each interval, for this QSE's lines alone.",
        "x-kind": "revisable fact",
        "x-topics": ["contracts"],
        "x-key": "qse",
        "x-identity": ["qse", "service"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "qse", "service"],
        "properties": {
          "type": {"type": "string", "const": "statement-mcpcs", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "seconds": {"type": "array", "items": {"type": "integer", "format": "int64"}, "maxItems": 1500, "description": "When each entry starts, as seconds elapsed in the operating day, in rising order.", "x-default": []},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "service": {"$ref": "#/components/schemas/CapacityService"},
          "mcpc_microdollars": {"type": "array", "items": {"type": ["integer", "null"], "format": "int64", "minimum": -999999999999, "maximum": 999999999999}, "x-default": []}
        }
      },
      "StatementObligations": {
        "title": "StatementObligations",
        "description": "DARUO, DASARUQ and their like: what a QSE owed of a service in each hour, and self-arranged. Unlike `self_arranged`, which closes with the market, these may come after the day has run.",
        "x-kind": "revisable fact",
        "x-topics": ["contracts"],
        "x-key": "qse",
        "x-identity": ["qse", "service"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "qse", "service"],
        "properties": {
          "type": {"type": "string", "const": "statement-obligations", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "seconds": {"type": "array", "items": {"type": "integer", "format": "int64"}, "maxItems": 1500, "description": "When each entry starts, as seconds elapsed in the operating day, in rising order.", "x-default": []},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "service": {"$ref": "#/components/schemas/CapacityService"},
          "obligation_kw": {"type": "array", "items": {"type": ["integer", "null"], "format": "int64", "minimum": 0, "maximum": 999999999999}, "x-default": []},
          "self_arranged_kw": {"type": "array", "items": {"type": ["integer", "null"], "format": "int64", "minimum": -999999999999, "maximum": 999999999999}, "x-default": []}
        }
      },
      "StatementSetPoints": {
        "title": "StatementSetPoints",
        "description": "AASP and TWTG: a resource's mean set point in each interval, and its telemetered energy.",
        "x-kind": "revisable fact",
        "x-topics": ["contracts"],
        "x-key": "type",
        "x-identity": ["resource"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "qse", "resource"],
        "properties": {
          "type": {"type": "string", "const": "statement-set-points", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "seconds": {"type": "array", "items": {"type": "integer", "format": "int64"}, "maxItems": 1500, "description": "When each entry starts, as seconds elapsed in the operating day, in rising order.", "x-default": []},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "set_point_watts": {"type": "array", "items": {"type": ["integer", "null"], "format": "int64", "minimum": -999999999999, "maximum": 999999999999}, "x-default": []},
          "output_wh": {"type": "array", "items": {"type": ["integer", "null"], "format": "int64", "minimum": -999999999999, "maximum": 999999999999}, "x-default": []}
        }
      },
      "Status": {"title": "Status", "type": "string", "enum": ["acknowledged", "declined", "expired"]},
      "StatusChange": {
        "title": "StatusChange",
        "description": "A resource's telemetered status from `second` on, as commitment and settlement read it.",
        "x-kind": "final fact",
        "x-topics": ["operations"],
        "x-key": "qse",
        "x-identity": ["qse", "resource", "second"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "second", "qse", "resource", "status"],
        "properties": {
          "type": {"type": "string", "const": "status-change", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "second": {"type": "integer", "format": "int64", "description": "seconds elapsed in the operating day"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "status": {"$ref": "#/components/schemas/ResourceStatus"},
          "breaker_closed": {"type": ["boolean", "null"], "description": "With none, it is closed in an on-line status.", "default": null},
          "mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW", "default": "0.000"},
          "low_mw": {"type": ["string", "null"], "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "Its output and its telemetered LSL.", "default": null},
          "regulation_mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW", "default": "0.000"},
          "rrs_mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW", "default": "0.000"},
          "nsrs_mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW", "default": "0.000"},
          "nsrs_schedule_mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "Its telemetered responsibilities, and its schedule for Non-Spin. (MW)", "default": "0.000"},
          "held_hours": {"type": ["integer", "null"], "format": "int64", "minimum": 0, "maximum": 8760, "description": "In a day's first row, how long the resource had already been on line, or off.", "default": null}
        }
      },
      "SupplementalAward": {
        "title": "SupplementalAward",
        "description": "What a resource won in a supplemental market, which `market` names, as by its SASM ID. With no `qse`, the resource is that of the QSE which its day-ahead awards or the register name.",
        "x-kind": "revisable fact",
        "x-topics": ["contracts"],
        "x-key": "type",
        "x-identity": ["period", "service", "market", "resource"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "period", "service", "market", "resource", "mw"],
        "properties": {
          "type": {"type": "string", "const": "supplemental-award", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "period": {"$ref": "#/components/schemas/Period"},
          "service": {"$ref": "#/components/schemas/CapacityService"},
          "market": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "default": ""},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"}
        }
      },
      "SupplementalPrice": {
        "title": "SupplementalPrice",
        "description": "A supplemental market's MCPC, at which its awards are paid.",
        "x-kind": "revisable fact",
        "x-topics": ["published-prices"],
        "x-key": "type",
        "x-identity": ["period", "service", "market"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "period", "service", "market", "mcpc"],
        "properties": {
          "type": {"type": "string", "const": "supplemental-price", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "period": {"$ref": "#/components/schemas/Period"},
          "service": {"$ref": "#/components/schemas/CapacityService"},
          "market": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "mcpc": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,2})?$", "x-unit": "$", "description": "$/MW per hour, or $/MWh"}
        }
      },
      "SystemScan": {
        "title": "SystemScan",
        "description": "The system's frequency at `second`, and at each further control cycle in the same interval. A live feed sends one reading at a time. A file or a simulator can send a run of them.",
        "x-kind": "final fact",
        "x-topics": ["system-scans"],
        "x-key": "type",
        "x-identity": ["second"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "second", "millihertz", "bias"],
        "properties": {
          "type": {"type": "string", "const": "system-scan", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "second": {"type": "integer", "format": "int64", "description": "seconds elapsed in the operating day"},
          "millihertz": {"type": "array", "items": {"type": "integer", "format": "int64", "minimum": 50000, "maximum": 70000}, "minItems": 1, "maxItems": 900},
          "bias": {"type": "integer", "format": "int64", "minimum": -100000, "exclusiveMaximum": 0, "description": "MW per 0.1 Hz, a negative number"},
          "cycle_seconds": {"type": "integer", "format": "int64", "minimum": 1, "maximum": 300, "x-default": 2},
          "scheduled_millihertz": {"type": "integer", "format": "int64", "minimum": 50000, "maximum": 70000, "x-default": 60000}
        }
      },
      "Tally": {
        "title": "Tally",
        "description": "A measure's daily scores, added up over the month or quarter that began on `since`.",
        "type": "object",
        "required": ["measure", "resource", "since"],
        "properties": {
          "measure": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128},
          "since": {"type": "string", "format": "date"},
          "counted": {"type": "integer", "format": "int64", "x-default": 0},
          "met": {"type": "integer", "format": "int64", "x-default": 0},
          "total": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "default": "0"},
          "days_with_gaps": {"type": "integer", "format": "int64", "x-default": 0}
        }
      },
      "TelemetryCoverage": {
        "title": "TelemetryCoverage",
        "description": "How much of a QSE's telemetry a settlement run had.",
        "x-kind": "decision",
        "x-topics": ["scores"],
        "x-key": "qse",
        "x-identity": ["qse"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "qse", "scans", "missing"],
        "properties": {
          "type": {"type": "string", "const": "telemetry-coverage", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "scans": {"type": "integer", "format": "int64", "description": "The seconds for which a scan came."},
          "missing": {"type": "integer", "format": "int64", "description": "The day's scan periods in which none did."},
          "corrected": {"type": "integer", "format": "int64", "description": "The seconds for which a correction came.", "x-default": 0},
          "unmatched": {"type": "integer", "format": "int64", "description": "The scans whose arrays do not fit the QSE's resources, and were left out.", "x-default": 0},
          "gap_seconds": {"type": "integer", "format": "int64", "description": "How long its output was unknown, because a value was too old to hold.", "x-default": 0}
        }
      },
      "ThreePartOffer": {
        "title": "ThreePartOffer",
        "description": "The Startup and Minimum-Energy Offers; the third part is the resource's energy offer curve. In one snapshot, a row for an hour beats a row for the day.",
        "x-kind": "final fact",
        "x-topics": ["capacity-bids"],
        "x-key": "qse",
        "x-identity": ["period", "qse", "resource", "before"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "qse", "resource", "hot_start", "intermediate_start", "cold_start", "minimum_energy"],
        "properties": {
          "type": {"type": "string", "const": "three-part-offer", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "before": {"type": "string", "pattern": "^(DRUC|HRUC(0[1-9]|1[0-9]|2[0-4]|02R)|ADJ)$", "description": "DRUC, HRUC01 to HRUC24, or ADJ", "default": "DRUC"},
          "period": {"$ref": "#/components/schemas/Period"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "hot_start": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,2})?$", "x-unit": "$", "description": "$"},
          "intermediate_start": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,2})?$", "x-unit": "$", "description": "$"},
          "cold_start": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,2})?$", "x-unit": "$", "description": "$"},
          "minimum_energy": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,2})?$", "x-unit": "$", "description": "$/MWh at LSL. ($/MW per hour, or $/MWh)"},
          "in_dam": {"type": "boolean", "description": "Whether it was offered into the Day-Ahead Market, which lowers the clawback (5.7.2).", "default": false}
        }
      },
      "Topic": {
        "title": "Topic",
        "type": "string",
        "enum": ["control", "carry-ins", "reference", "plans", "capacity-bids", "schedules", "energy-bids", "operations", "system-scans", "contracts", "published-prices", "meter", "telemetry", "awards", "capacity-postings", "procurement-audit", "instructions", "energy-postings", "deployment-audit", "scores", "performance-audit", "ledger", "settlement-audit"]
      },
      "Total": {
        "title": "Total",
        "description": "A market-wide sum. Lines cite it by `reference`, so its many sources are listed only once.",
        "x-kind": "decision",
        "x-topics": ["ledger"],
        "x-key": "type",
        "x-identity": ["reference"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "run", "reference", "determinant"],
        "properties": {
          "type": {"type": "string", "const": "total", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "run": {"type": "string"},
          "reference": {"type": "string"},
          "determinant": {"$ref": "#/components/schemas/Determinant"}
        }
      },
      "Trade": {
        "title": "Trade",
        "description": "One QSE's side of a confirmed trade, for a whole hour or for one `interval` of it.",
        "x-kind": "final fact",
        "x-topics": ["plans"],
        "x-key": "qse",
        "x-identity": ["period", "qse", "kind", "side", "counterparty", "settlement_point", "interval", "before"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "period", "qse", "kind", "side", "mw"],
        "properties": {
          "type": {"type": "string", "const": "trade", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "before": {"type": "string", "pattern": "^(DRUC|HRUC(0[1-9]|1[0-9]|2[0-4]|02R)|ADJ)$", "description": "DRUC, HRUC01 to HRUC24, or ADJ", "default": "DRUC"},
          "period": {"$ref": "#/components/schemas/Period"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "kind": {"$ref": "#/components/schemas/TradeKind"},
          "side": {"$ref": "#/components/schemas/Side"},
          "mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"},
          "interval": {"type": "integer", "format": "int64", "minimum": 0, "maximum": 4, "description": "1 to 4, or 0 for all four", "x-default": 0},
          "counterparty": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "default": ""},
          "settlement_point": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "default": ""},
          "oklaunion": {"type": "boolean", "description": "Whether an export is under the Oklaunion Exemption, and so counts as RTDCEXP.", "default": false}
        }
      },
      "TradeKind": {"title": "TradeKind", "type": "string", "enum": ["energy", "capacity", "day-ahead", "dc-tie", "intra-qse"]},
      "TradeOverage": {
        "title": "TradeOverage",
        "description": "RTRUTO and its like: a QSE's trade overage in each hour, as the operator found it (6.7.2.2). With no row there is none.",
        "x-kind": "revisable fact",
        "x-topics": ["contracts"],
        "x-key": "qse",
        "x-identity": ["qse", "service"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "qse", "service"],
        "properties": {
          "type": {"type": "string", "const": "trade-overage", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "seconds": {"type": "array", "items": {"type": "integer", "format": "int64"}, "maxItems": 1500, "description": "When each entry starts, as seconds elapsed in the operating day, in rising order.", "x-default": []},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "service": {"$ref": "#/components/schemas/CapacityService"},
          "kw": {"type": "array", "items": {"type": ["integer", "null"], "format": "int64", "minimum": 0, "maximum": 999999999999}, "x-default": []}
        }
      },
      "TransmissionLimit": {
        "title": "TransmissionLimit",
        "description": "The most that may flow on a constraint, in the direction of its positive shift factors.",
        "x-kind": "final fact",
        "x-topics": ["plans"],
        "x-key": "type",
        "x-identity": ["period", "constraint", "before"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "constraint", "limit_mw"],
        "properties": {
          "type": {"type": "string", "const": "transmission-limit", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "before": {"type": "string", "pattern": "^(DRUC|HRUC(0[1-9]|1[0-9]|2[0-4]|02R)|ADJ)$", "description": "DRUC, HRUC01 to HRUC24, or ADJ", "default": "DRUC"},
          "period": {"$ref": "#/components/schemas/Period"},
          "constraint": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "limit_mw": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"},
          "kind": {"title": "LimitKind", "type": "string", "enum": ["thermal", "generic"], "default": "thermal"}
        }
      },
      "UndeliverableService": {
        "title": "UndeliverableService",
        "description": "Capacity held for services that a transmission constraint needs instead (5.5.2(7)).",
        "x-kind": "decision",
        "x-topics": ["instructions"],
        "x-key": "qse",
        "x-identity": ["period", "qse", "resource", "process"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "period", "qse", "resource", "process", "mw"],
        "properties": {
          "type": {"type": "string", "const": "undeliverable-service", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "period": {"$ref": "#/components/schemas/Period"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "process": {"type": "string", "pattern": "^(DRUC|HRUC(0[1-9]|1[0-9]|2[0-4]|02R))$", "description": "DRUC, or HRUC01 to HRUC24"},
          "mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"}
        }
      },
      "Undelivered": {
        "title": "Undelivered",
        "description": "The part, from 0 to 1, of an hour's service that telemetry showed was not delivered. `service` is a capacity service, `BUL` for the whole day, or `RPRS` for one resource's replacement reserve and OOMC. Like a score, it lapses at the next settlement run.",
        "x-kind": "decision",
        "x-topics": ["scores"],
        "x-key": "qse",
        "x-identity": ["period", "qse", "service", "resource"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "qse", "service", "share"],
        "properties": {
          "type": {"type": "string", "const": "undelivered", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "period": {"$ref": "#/components/schemas/Period"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "service": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "default": ""},
          "share": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$"},
          "sources": {"type": "array", "items": {"type": "string"}, "x-default": []}
        }
      },
      "Unregulated": {
        "title": "Unregulated",
        "description": "Says that these scheduled intervals had no regulation signal, and so have no URC.",
        "x-kind": "decision",
        "x-topics": ["ledger"],
        "x-key": "type",
        "x-identity": [],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "cutoff", "intervals"],
        "properties": {
          "type": {"type": "string", "const": "unregulated", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "cutoff": {"type": "string", "description": "The name of the cutoff at which this was decided."},
          "abridged": {"type": "array", "items": {"type": "string"}, "x-default": []},
          "intervals": {"type": "array", "items": {"$ref": "#/components/schemas/Period"}}
        }
      },
      "UnusualAction": {"title": "UnusualAction", "type": "string", "enum": ["recall", "deploy"]},
      "UnusualEvent": {
        "title": "UnusualEvent",
        "description": "The system needs `mw` more, or less if negative, for the rest of the interval. `deviation_hz` and `load_change_mw` are the evidence, if either is what made it unusual.",
        "x-kind": "final fact",
        "x-topics": ["operations"],
        "x-key": "type",
        "x-identity": ["second"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "second", "action", "mw"],
        "properties": {
          "type": {"type": "string", "const": "unusual-event", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "second": {"type": "integer", "format": "int64", "description": "seconds elapsed in the operating day"},
          "action": {"$ref": "#/components/schemas/UnusualAction"},
          "mw": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"},
          "zone": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "default": ""},
          "deviation_hz": {"type": ["string", "null"], "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,6})?$", "default": null},
          "load_change_mw": {"type": ["string", "null"], "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW", "default": null}
        }
      },
      "UpLoadReading": {
        "title": "UpLoadReading",
        "description": "BMR: what all of a QSE's qualified Balancing Up Load took. It is part of its metered load. A QSE that schedules that load dynamically also gives `dynamic_mwh`, the integral of its dynamic schedule (DSL).",
        "x-kind": "revisable fact",
        "x-topics": ["meter"],
        "x-key": "qse",
        "x-identity": ["period", "qse"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "period", "qse", "mwh"],
        "properties": {
          "type": {"type": "string", "const": "up-load-reading", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "period": {"$ref": "#/components/schemas/Period"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "mwh": {"type": "string", "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,6})?$", "x-unit": "MWh", "description": "MWh"},
          "dynamic_mwh": {"type": ["string", "null"], "pattern": "^-?[0-9]{1,12}(\\.[0-9]{1,6})?$", "x-unit": "MWh", "description": "MWh", "default": null}
        }
      },
      "Usage": {
        "title": "Usage",
        "description": "How many times a resource was used for OOMC on a day.",
        "type": "object",
        "required": ["resource", "day", "uses"],
        "properties": {
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "day": {"type": "string", "format": "date"},
          "uses": {"type": "integer", "format": "int64"}
        }
      },
      "VerifiableCosts": {
        "title": "VerifiableCosts",
        "description": "A resource's approved costs (5.6.1), and the inputs to its Mitigated Offer Cap (4.4.9.4.1). `heat_rates` has the incremental heat rate, in MMBtu/MWh, at each point of `mw`.",
        "x-kind": "final fact",
        "x-topics": ["contracts"],
        "x-key": "type",
        "x-identity": ["resource"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "resource", "hot_start", "intermediate_start", "cold_start", "minimum_energy"],
        "properties": {
          "type": {"type": "string", "const": "verifiable-costs", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "until": {"type": ["string", "null"], "format": "date", "default": null},
          "resource": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "hot_start": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,2})?$", "x-unit": "$", "description": "$"},
          "intermediate_start": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,2})?$", "x-unit": "$", "description": "$"},
          "cold_start": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,2})?$", "x-unit": "$", "description": "$"},
          "minimum_energy": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,2})?$", "x-unit": "$", "description": "$/MWh at LSL. ($)"},
          "mw": {"type": "array", "items": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW"}, "maxItems": 10, "x-default": []},
          "heat_rates": {"type": "array", "items": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,6})?$"}, "maxItems": 10, "x-default": []},
          "variable_om": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,2})?$", "x-unit": "$", "description": "$/MWh above LSL. ($)", "default": "0.00"},
          "fuel_adder": {"type": ["string", "null"], "pattern": "^[0-9]{1,12}(\\.[0-9]{1,6})?$", "description": "$/MMBtu. With none, the rulebook's.", "default": null},
          "oil_percent": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,6})?$", "default": "0"},
          "solid_percent": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,6})?$", "description": "The rest of its fuel is gas.", "default": "0"},
          "capacity_factor_percent": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,6})?$", "description": "Over the last twelve months.", "default": "50"},
          "start_om": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,2})?$", "x-unit": "$", "description": "$", "default": "0.00"},
          "start_fuel": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,6})?$", "description": "A quick-start unit's cold start: its O&M in $, and its fuel in MMBtu.", "default": "0"},
          "start_fuel_price": {"type": ["string", "null"], "pattern": "^[0-9]{1,12}(\\.[0-9]{1,6})?$", "description": "The mean gas price early in the month before. With none, the day's.", "default": null},
          "mean_run_hours": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,6})?$", "default": "0"},
          "minimum_energy_heat_rate": {"type": "string", "pattern": "^[0-9]{1,12}(\\.[0-9]{1,6})?$", "description": "MEC: its average less its incremental heat rate, halfway between LSL and HSL.", "default": "0"}
        }
      },
      "Violation": {
        "title": "Violation",
        "description": "What was left: a `shortfall`, a `surplus`, a missing `service`, or an `overload`.",
        "type": "object",
        "required": ["period", "kind", "mw"],
        "properties": {
          "period": {"$ref": "#/components/schemas/Period"},
          "kind": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "constraint": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "default": ""},
          "mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"}
        }
      },
      "Withholding": {
        "title": "Withholding",
        "description": "The operator withholds the payment for `mw` of an hour's awards (6.10.12). Without `mw`, it is for the part that telemetry shows was not delivered. 0 MW undoes it.",
        "x-kind": "revisable fact",
        "x-topics": ["operations"],
        "x-key": "qse",
        "x-identity": ["period", "qse", "service"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "period", "qse", "service"],
        "properties": {
          "type": {"type": "string", "const": "withholding", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "period": {"$ref": "#/components/schemas/Period"},
          "qse": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "service": {"$ref": "#/components/schemas/CapacityService"},
          "mw": {"type": ["string", "null"], "pattern": "^[0-9]{1,12}(\\.[0-9]{1,3})?$", "x-unit": "MW", "description": "MW", "default": null},
          "reason": {"type": "string", "maxLength": 1000, "default": ""}
        }
      },
      "ZonalLoad": {
        "title": "ZonalLoad",
        "description": "A zone's mean load over an hour.",
        "type": "object",
        "required": ["period", "zone", "mw"],
        "properties": {
          "period": {"$ref": "#/components/schemas/Period"},
          "zone": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "mw": {"type": "string", "pattern": "^-?[0-9]+(\\.[0-9]+)?(E[+-][0-9]+)?$", "x-unit": "MW", "description": "MW"}
        }
      },
      "Zone": {
        "title": "Zone",
        "description": "A Congestion Zone.",
        "x-kind": "final fact",
        "x-topics": ["reference"],
        "x-key": "type",
        "x-identity": ["zone"],
        "type": "object",
        "required": ["type", "version", "id", "day", "at", "zone"],
        "properties": {
          "type": {"type": "string", "const": "zone", "description": "Which kind of event this is."},
          "version": {"type": "integer", "const": 1, "description": "The version of this type."},
          "id": {"type": "string", "maxLength": 200, "minLength": 1, "description": "A second event with the same day, key and id is a repeat, and is to be dropped."},
          "day": {"type": "string", "format": "date", "description": "The operating day, in US Central time."},
          "at": {"type": "string", "format": "date-time", "description": "The market time that the event is about, not when it was written."},
          "supersedes": {"type": "string", "maxLength": 200, "default": "", "description": "The id of the fact that this one replaces."},
          "received": {"type": ["string", "null"], "format": "date-time", "default": null, "description": "When the market was told, where that is known."},
          "until": {"type": ["string", "null"], "format": "date", "default": null},
          "zone": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "minLength": 1, "maxLength": 128},
          "name": {"type": "string", "pattern": "^[^\\x00-\\x1f\\x7f]*$", "maxLength": 128, "default": ""}
        }
      }
    }
