workspace_sources += files(
  'analysis.c',
  'analysis_check.c',
  'analysis_collapse.c',
  'analysis_yield_lines.c',
  'stage.c',
  'summary.c',
  'worker.c',
  'workspace.c',
)
