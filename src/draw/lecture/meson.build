core_sources += files(
  'camera.c',
  'cones.c',
  'drawn_figure.c',
  'gap_map.c',
  'plot.c',
  'plots.c',
  'solid.c',
  'solid_paint.c',
  'theorems.c',
  'work_text.c',
)
core_sources += files('../../exchange/csv_work_equation.c', '../../exchange/pdf_work_equation.c')
