test('lecture',
  executable('test-lecture', 'main.c', 'test_classic.c', 'test_drawn.c', 'test_figures.c', 'test_lessons.c',
    dependencies: core),
  env: test_environment, suite: 'lecture', timeout: 600)
test('lecture-command', executable('test-lecture-command', 'test_command.c', '../cli/call.c', dependencies: core),
  env: test_environment + {'SLABLINE_CLI': slabline_cli.full_path()},
  depends: slabline_cli, suite: 'lecture', timeout: 300)
