widget_sources += files(
  'control.c',
  'form.c',
  'page_inspector.c',
  'page_loading.c',
  'page_reinforcement.c',
  'page_results.c',
  'page_slab.c',
  'pages.c',
  'section_collapse.c',
  'section_yield_lines.c',
  'sidebar.c',
)
