core_sources += files(
  'frame_diagram.c',
  'frame_displaced.c',
  'frame_loads.c',
  'frame_members.c',
  'frame_scene.c',
  'frame_sheet.c',
  'frame_supports.c',
  'frame_view.c',
  'frame_words.c',
)
