# Paths are relative to nbs/, which links to this file. Pages are in reading order; .ci/check-site finds any left out.
project:
  type: website
  output-dir: _site

format:
  html:
    theme: cosmo
    toc: true
    toc-depth: 2
    css: site.css

website:
  title: hpo_nb
  description: Bayesian hierarchical partial-order models for rankings and traces
  search: true
  page-navigation: true
  sidebar:
    style: docked
    collapse-level: 1
    contents:
      - text: Tour
        href: index.ipynb
      - section: Guide
        contents:
          - guide/data.ipynb
          - guide/models.ipynb
          - guide/results.ipynb
          - guide/workflows.ipynb
          - guide/comparing.ipynb
          - guide/rounds.ipynb
          - guide/long_runs.ipynb
          - guide/limits.ipynb
          - guide/the_model.ipynb
          - guide/other_packages.ipynb
          - guide/reference.ipynb
          - guide/contributing.ipynb
      - section: Compiled code
        contents:
          - kernels/randomness.ipynb
          - kernels/gumbel.ipynb
          - kernels/jit.ipynb
          - kernels/intrinsics.ipynb
          - kernels/lanes.ipynb
      - section: Partial orders
        contents:
          - posets/poset.ipynb
          - posets/relations.ipynb
          - posets/extensions.ipynb
          - posets/random_extensions.ipynb
          - posets/realiser.ipynb
          - posets/metrics.ipynb
          - posets/layout.ipynb
          - posets/lettering.ipynb
          - posets/drawing.ipynb
      - section: Rankings
        contents:
          - rankings/rankings.ipynb
          - rankings/names.ipynb
          - rankings/overlaps.ipynb
          - rankings/describing.ipynb
          - rankings/checks.ipynb
          - rankings/left_out.ipynb
          - rankings/distinct.ipynb
          - rankings/joining.ipynb
      - section: Readers
        contents:
          - readers/reading.ipynb
          - readers/layout.ipynb
          - readers/options.ipynb
          - readers/advice.ipynb
          - readers/source.ipynb
          - readers/tables/decoding.ipynb
          - readers/tables/json_text.ipynb
          - readers/tables/packed.ipynb
          - readers/tables/tables.ipynb
          - readers/tables/cells.ipynb
          - readers/tables/times.ipynb
          - readers/tables/columns.ipynb
          - readers/tables/headers.ipynb
          - readers/tables/stacked.ipynb
          - readers/tables/marks.ipynb
          - readers/detecting.ipynb
          - readers/layouts/long.ipynb
          - readers/layouts/orderings.ipynb
          - readers/layouts/one_cell.ipynb
          - readers/layouts/matrices.ipynb
          - readers/layouts/item_rows.ipynb
          - readers/layouts/comparisons.ipynb
          - readers/layouts/matches.ipynb
          - readers/layouts/wins.ipynb
          - readers/layouts/surveys.ipynb
          - readers/layouts/ballot_grids.ipynb
          - readers/layouts/lines.ipynb
          - readers/layouts/json_lists.ipynb
          - readers/layouts/preflib.ipynb
          - readers/assembling.ipynb
          - readers/repeats.ipynb
          - readers/flags.ipynb
          - readers/covariates.ipynb
          - readers/traits.ipynb
          - readers/edges.ipynb
          - readers/datasets.ipynb
          - readers/derived_sets.ipynb
          - readers/fetching.ipynb
          - readers/writing.ipynb
          - readers/tests/round_trips.ipynb
          - readers/tests/user_files.ipynb
      - section: Logs and traces
        contents:
          - readers/logs/examples.ipynb
          - readers/logs/runs.ipynb
          - readers/logs/lifecycle.ipynb
          - readers/logs/event_columns.ipynb
          - readers/logs/events.ipynb
          - readers/logs/streams.ipynb
          - readers/logs/xes.ipynb
          - readers/logs/chats.ipynb
          - readers/logs/swe_agent.ipynb
          - readers/logs/spans.ipynb
          - readers/logs/github.ipynb
          - readers/logs/folders.ipynb
      - section: Priors
        contents:
          - priors/latent.ipynb
          - priors/hierarchy.ipynb
          - priors/pitman_yor.ipynb
          - priors/priors.ipynb
      - section: Likelihoods
        contents:
          - likelihoods/models.ipynb
          - likelihoods/counting.ipynb
          - likelihoods/selection.ipynb
          - likelihoods/long_lists.ipynb
          - likelihoods/steps.ipynb
          - likelihoods/best_strengths.ipynb
          - likelihoods/overlaps.ipynb
          - likelihoods/walks.ipynb
          - likelihoods/large_ties.ipynb
          - likelihoods/simulate.ipynb
      - section: The sampler
        contents:
          - samplers/overview.ipynb
          - samplers/state/problem.ipynb
          - samplers/state/position.ipynb
          - samplers/state/heat.ipynb
          - samplers/state/workspace.ipynb
          - samplers/state/opening.ipynb
          - samplers/state/orders.ipynb
          - samplers/state/row_law.ipynb
          - samplers/state/indexing.ipynb
          - samplers/state/overlapping.ipynb
          - samplers/state/caches.ipynb
          - samplers/state/revising.ipynb
          - samplers/state/judging.ipynb
          - samplers/state/replicas.ipynb
          - samplers/moves/rows.ipynb
          - samplers/moves/within_posets.ipynb
          - samplers/moves/scales.ipynb
          - samplers/moves/dimension.ipynb
          - samplers/moves/parameters.ipynb
          - samplers/moves/carrying.ipynb
          - samplers/moves/strengths.ipynb
          - samplers/moves/slopes.ipynb
          - samplers/moves/completions.ipynb
          - samplers/moves/labels.ipynb
          - samplers/moves/split_merge.ipynb
          - samplers/sweep.ipynb
          - samplers/tuning.ipynb
          - samplers/start.ipynb
          - samplers/ladder.ipynb
          - samplers/recorded_ties.ipynb
          - samplers/block.ipynb
          - samplers/scouts.ipynb
          - samplers/surveying.ipynb
          - samplers/guessing.ipynb
          - samplers/spacing.ipynb
          - samplers/chain.ipynb
          - samplers/upgrading.ipynb
          - samplers/growing.ipynb
      - section: Verification
        contents:
          - verification/brute_force.ipynb
          - verification/scenarios.ipynb
          - verification/small_files.ipynb
          - verification/harness.ipynb
          - verification/exactness.ipynb
          - verification/traps.ipynb
          - verification/escapes.ipynb
          - verification/recovery.ipynb
          - verification/held_out.ipynb
      - section: Runs
        contents:
          - runs/draws.ipynb
          - runs/executors.ipynb
          - runs/memory.ipynb
          - runs/clock.ipynb
          - runs/checkpoints.ipynb
          - runs/running.ipynb
          - runs/convergence.ipynb
          - runs/grids.ipynb
          - runs/archive.ipynb
          - runs/arviz_bridge.ipynb
          - runs/repeated_columns.ipynb
      - section: Summaries
        contents:
          - summaries/consensus.ipynb
          - summaries/ranking.ipynb
          - summaries/partitions.ipynb
          - summaries/plots.ipynb
      - section: Prediction
        contents:
          - prediction/population.ipynb
          - prediction/units.ipynb
          - prediction/scoring.ipynb
          - prediction/model.ipynb
          - prediction/questions.ipynb
          - prediction/new_lists.ipynb
          - prediction/replicates.ipynb
          - prediction/outliers.ipynb
          - prediction/choice_sets.ipynb
          - prediction/comparison.ipynb
      - section: Baselines
        contents:
          - baselines/family.ipynb
          - baselines/race.ipynb
          - baselines/plackett_luce.ipynb
          - baselines/mallows.ipynb
          - baselines/mixture.ipynb
          - baselines/alignment.ipynb
          - baselines/fitted_mixture.ipynb
      - section: Workflow graphs
        contents:
          - workflows/support.ipynb
          - workflows/graph.ipynb
          - workflows/formats.ipynb
          - workflows/violations.ipynb
          - workflows/critical_path.ipynb
      - section: Fitting
        contents:
          - fitting/fit.ipynb
          - fitting/settings.ipynb
          - fitting/named_draws.ipynb
          - fitting/answers.ipynb
          - fitting/driving.ipynb
          - fitting/results.ipynb
          - fitting/warm_start.ipynb
          - fitting/updating.ipynb
          - fitting/group_covariates.ipynb
          - fitting/baseline_fit.ipynb
          - fitting/cross_validation.ipynb
          - fitting/saving.ipynb
          - fitting/interruptions.ipynb
          - fitting/workers.ipynb
      - section: Reports
        contents:
          - reports/choosing.ipynb
          - reports/findings.ipynb
          - reports/diagrams.ipynb
          - reports/template.ipynb
          - reports/page.ipynb
          - reports/browser.ipynb
          - reports/folders.ipynb
      - section: Command line and support
        contents:
          - cli.ipynb
          - arguments.ipynb
          - moved.ipynb
      - section: Experiments
        contents:
          - experiments/real_data.ipynb
          - experiments/a_hierarchy.ipynb
          - experiments/b_clusters.ipynb
          - experiments/c_cloud_traces.ipynb
          - experiments/d_sound.ipynb
          - experiments/e_ghana.ipynb
          - experiments/fixed_leaves.ipynb
          - experiments/next_questions.ipynb
          - experiments/analyse.ipynb
          - experiments/benchmark.ipynb
          - experiments/tuning.ipynb
          - experiments/updating.ipynb
          - experiments/group_traits.ipynb
          - experiments/calibration.ipynb
          - experiments/workflow_logs.ipynb
