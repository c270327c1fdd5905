core_sources += files(
  'classic.c',
  'classic_balance.c',
  'classic_elements.c',
  'classic_programme.c',
  'drawn.c',
  'drawn_study.c',
  'dual_solve.c',
  'faults.c',
  'fitting.c',
  'lessons.c',
  'tracing.c',
  'work_table.c',
)
