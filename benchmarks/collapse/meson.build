benchmark('random-floors',
  executable('benchmark-random-floors', 'random_floors.c', dependencies: [core, random_floor]),
  suite: 'robustness', timeout: 3600)
