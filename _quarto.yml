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
          - guide/segments.ipynb
          - guide/periods.ipynb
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
          - kernels/calls.ipynb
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
          - posets/bundling.ipynb
          - posets/drawing.ipynb
      - section: Rankings
        contents:
          - rankings/rankings.ipynb
          - rankings/names.ipynb
          - rankings/overlaps.ipynb
          - rankings/traces.ipynb
          - rankings/periods.ipynb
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
          - readers/lists/advice.ipynb
          - readers/files/source.ipynb
          - readers/tables/decoding.ipynb
          - readers/files/json_text.ipynb
          - readers/files/packed.ipynb
          - readers/tables/tables.ipynb
          - readers/tables/cells.ipynb
          - readers/tables/times.ipynb
          - readers/tables/columns.ipynb
          - readers/tables/headers.ipynb
          - readers/tables/stacked.ipynb
          - readers/tables/marks.ipynb
          - readers/tables/belonging.ipynb
          - readers/detecting.ipynb
          - readers/layouts/long.ipynb
          - readers/layouts/orderings.ipynb
          - readers/layouts/one_cell.ipynb
          - readers/layouts/matrices.ipynb
          - readers/layouts/item_rows.ipynb
          - readers/choices/comparisons.ipynb
          - readers/choices/matches.ipynb
          - readers/choices/wins.ipynb
          - readers/layouts/surveys.ipynb
          - readers/choices/ballot_grids.ipynb
          - readers/layouts/lines.ipynb
          - readers/layouts/json_lists.ipynb
          - readers/layouts/long_lists.ipynb
          - readers/layouts/long_order.ipynb
          - readers/layouts/long_shapes.ipynb
          - readers/choices/preflib.ipynb
          - readers/choices/blt.ipynb
          - readers/choices/long_choices.ipynb
          - readers/choices/picks.ipynb
          - readers/choices/screens.ipynb
          - readers/choices/votekit.ipynb
          - readers/choices/wide_choices.ipynb
          - readers/lists/assembling.ipynb
          - readers/lists/repeats.ipynb
          - readers/flags.ipynb
          - readers/covariates.ipynb
          - readers/traits.ipynb
          - readers/periods.ipynb
          - readers/edges.ipynb
          - readers/datasets.ipynb
          - readers/derived_sets.ipynb
          - readers/fetching.ipynb
          - readers/writing.ipynb
          - readers/tests/round_trips.ipynb
          - readers/tests/user_files.ipynb
          - readers/tests/limits.ipynb
          - readers/tests/log_files.ipynb
      - section: Logs and traces
        contents:
          - readers/logs/runs.ipynb
          - readers/logs/lifecycle.ipynb
          - readers/logs/event_columns.ipynb
          - readers/logs/events.ipynb
          - readers/files/streams.ipynb
          - readers/files/delimited.ipynb
          - readers/files/opening.ipynb
          - readers/files/workbooks.ipynb
          - readers/logs/xes.ipynb
          - readers/logs/chats.ipynb
          - readers/logs/swe_agent.ipynb
          - readers/logs/spans.ipynb
          - readers/logs/github.ipynb
          - readers/logs/folders.ipynb
          - readers/logs/messages.ipynb
          - readers/logs/ocel.ipynb
      - section: Priors
        contents:
          - priors/latent.ipynb
          - priors/hierarchy.ipynb
          - priors/time.ipynb
          - priors/pitman_yor.ipynb
          - priors/priors.ipynb
      - section: Likelihoods
        contents:
          - likelihoods/models.ipynb
          - likelihoods/likelihood.ipynb
          - likelihoods/counting.ipynb
          - likelihoods/selection.ipynb
          - likelihoods/steps.ipynb
          - likelihoods/overlaps.ipynb
          - likelihoods/walks.ipynb
          - likelihoods/large_ties.ipynb
          - likelihoods/simulate.ipynb
          - likelihoods/parts/queue_jump.ipynb
          - likelihoods/parts/frontier_softmax.ipynb
          - likelihoods/parts/gated/step.ipynb
          - likelihoods/parts/gated/cut.ipynb
          - likelihoods/parts/gated/clocks.ipynb
          - likelihoods/parts/gated/judging.ipynb
          - likelihoods/parts/gated/parameters.ipynb
          - likelihoods/parts/gated/drift.ipynb
          - likelihoods/parts/gated/starts.ipynb
          - likelihoods/parts/gated/likelihood.ipynb
          - likelihoods/parts/weighted_jumps.ipynb
          - likelihoods/parts/strengths.ipynb
          - likelihoods/parts/best_strengths.ipynb
          - likelihoods/parts/surveying.ipynb
      - section: The sampler
        contents:
          - samplers/overview.ipynb
          - parts.ipynb
          - samplers/state/problem.ipynb
          - samplers/state/position.ipynb
          - samplers/state/clocks.ipynb
          - samplers/state/workspace.ipynb
          - samplers/state/opening.ipynb
          - samplers/state/orders.ipynb
          - samplers/state/row_law.ipynb
          - samplers/state/indexing.ipynb
          - samplers/state/caches.ipynb
          - samplers/state/revising.ipynb
          - samplers/state/judging.ipynb
          - samplers/moves/rows.ipynb
          - samplers/moves/within_posets.ipynb
          - samplers/moves/paths.ipynb
          - samplers/moves/size.ipynb
          - samplers/moves/scales.ipynb
          - samplers/moves/dimension.ipynb
          - samplers/moves/fading.ipynb
          - samplers/moves/parameters.ipynb
          - samplers/moves/carrying.ipynb
          - samplers/moves/coefficients.ipynb
          - samplers/moves/completions.ipynb
          - samplers/sweep.ipynb
          - samplers/start.ipynb
          - samplers/ladder.ipynb
          - samplers/recorded_ties.ipynb
          - samplers/block.ipynb
          - samplers/warm_up/heat.ipynb
          - samplers/warm_up/scouts.ipynb
          - samplers/warm_up/tuning.ipynb
          - samplers/warm_up/spacing.ipynb
          - samplers/chain.ipynb
          - samplers/upgrading.ipynb
      - section: Models
        contents:
          - models/single.ipynb
          - models/hierarchy.ipynb
          - models/slopes.ipynb
          - models/clusters.ipynb
          - models/labels.ipynb
          - models/split_merge.ipynb
          - models/components.ipynb
          - models/periods.ipynb
          - models/catalogue.ipynb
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
          - verification/needs.ipynb
          - verification/new_parts.ipynb
          - verification/sweeps.ipynb
      - section: Runs
        contents:
          - runs/draws.ipynb
          - runs/executors.ipynb
          - runs/memory.ipynb
          - runs/clock.ipynb
          - runs/checkpoints.ipynb
          - runs/running.ipynb
          - runs/convergence.ipynb
          - runs/pooling.ipynb
          - runs/grids.ipynb
          - runs/archive.ipynb
          - runs/arviz_bridge.ipynb
          - runs/repeated_columns.ipynb
          - runs/storing.ipynb
      - section: Summaries
        contents:
          - summaries/consensus.ipynb
          - summaries/ranking.ipynb
          - summaries/changes.ipynb
          - summaries/pairs.ipynb
          - summaries/partitions.ipynb
          - summaries/plots.ipynb
          - summaries/figures.ipynb
          - summaries/hasse_plots.ipynb
          - summaries/heat_maps.ipynb
          - summaries/interval_plots.ipynb
          - summaries/sampler_stats.ipynb
          - summaries/trace_plots.ipynb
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
          - prediction/list_probabilities.ipynb
          - prediction/simulated_lists.ipynb
      - section: Baselines
        contents:
          - baselines/family.ipynb
          - baselines/race.ipynb
          - baselines/plackett_luce.ipynb
          - baselines/mallows.ipynb
          - baselines/mixture.ipynb
          - baselines/alignment.ipynb
          - baselines/fitted_mixture.ipynb
          - baselines/chains.ipynb
      - section: Segments
        contents:
          - segments/segments.ipynb
          - segments/components.ipynb
          - segments/matching.ipynb
          - segments/profiles.ipynb
      - section: Workflow graphs
        contents:
          - workflows/support.ipynb
          - workflows/graph.ipynb
          - workflows/formats.ipynb
          - workflows/violations.ipynb
          - workflows/critical_path.ipynb
          - workflows/processes/process.ipynb
          - workflows/processes/visits.ipynb
          - workflows/processes/tallies.ipynb
          - workflows/processes/rules.ipynb
          - workflows/processes/checking.ipynb
          - workflows/processes/deviations.ipynb
          - workflows/processes/differences.ipynb
          - workflows/processes/charts.ipynb
          - workflows/processes/pictures.ipynb
          - workflows/processes/nets.ipynb
          - workflows/processes/exports.ipynb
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
          - fitting/tests/group_covariates.ipynb
          - fitting/baseline_fit.ipynb
          - fitting/cross_validation.ipynb
          - fitting/choosing/folds.ipynb
          - fitting/choosing/contest.ipynb
          - fitting/choosing/choice.ipynb
          - fitting/saving.ipynb
          - fitting/fitted.ipynb
          - fitting/tests/interruptions.ipynb
          - fitting/tests/workers.ipynb
          - fitting/methods/diagrams.ipynb
          - fitting/methods/tables.ipynb
          - fitting/methods/pairs.ipynb
          - fitting/methods/periods.ipynb
          - fitting/methods/standing.ipynb
      - section: Reports
        contents:
          - reports/choosing.ipynb
          - reports/findings.ipynb
          - reports/diagrams.ipynb
          - reports/contents.ipynb
          - reports/sections.ipynb
          - reports/process.ipynb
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
          - experiments/real_data/real_data.ipynb
          - experiments/real_data/pools.ipynb
          - experiments/real_data/processes.ipynb
          - experiments/real_data/periods.ipynb
          - experiments/paper/a_hierarchy.ipynb
          - experiments/paper/b_clusters.ipynb
          - experiments/paper/c_cloud_traces.ipynb
          - experiments/paper/d_sound.ipynb
          - experiments/paper/e_ghana.ipynb
          - experiments/paper/fixed_leaves.ipynb
          - experiments/methods/next_questions.ipynb
          - experiments/real_data/analyse.ipynb
          - experiments/methods/benchmark.ipynb
          - experiments/methods/tuning.ipynb
          - experiments/methods/group_traits.ipynb
          - experiments/methods/calibration.ipynb
          - experiments/methods/workflow_logs.ipynb
