test('triangulation', executable('test-triangulation', 'test_triangulation.c', dependencies: core),
  env: test_environment, suite: 'mesh')
