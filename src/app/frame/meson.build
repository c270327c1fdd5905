workspace_sources += files(
  'findings.c',
  'frame_commands.c',
  'frame_edit.c',
  'frame_field.c',
  'frame_names.c',
  'frame_tools.c',
  'study.c',
  'study_summary.c',
  'tracing.c',
)
frame_widget_sources = files(
  'frame_bar.c',
  'frame_canvas.c',
  'frame_source.c',
  'page_frame_inspector.c',
  'page_frame_loads.c',
  'page_frame_results.c',
  'page_frame_sections.c',
)
