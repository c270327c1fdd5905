test('solvers', executable('test-solvers', 'test_solvers.c', dependencies: core),
  env: test_environment, suite: 'numeric')
