benchmark('redraw', executable('benchmark-redraw', 'redraw.c', dependencies: core),
  args: meson.project_source_root() / 'data' / 'examples' / 'office-floor.slab',
  suite: 'draw', timeout: 900)
