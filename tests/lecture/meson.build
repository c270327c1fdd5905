test('lecture',
  executable('test-lecture', 'main.c', 'test_classic.c', 'test_drawn.c', 'test_figures.c', 'test_lessons.c',
    dependencies: core),
  env: test_environment, suite: 'lecture', timeout: 600)
