benchmark('yield-lines', executable('benchmark-yield-lines', 'targets.c', dependencies: core),
  args: meson.project_source_root() / 'data' / 'examples', suite: 'yieldline', timeout: 900)
benchmark('yield-lines-random',
  executable('benchmark-yield-lines-random', 'random_floors.c', dependencies: [core, random_floor]),
  suite: 'robustness', timeout: 3600)
