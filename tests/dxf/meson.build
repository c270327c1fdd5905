test('dxf', executable('test-dxf', 'test_dxf.c', 'test_csv.c', dependencies: core),
  env: test_environment, suite: 'dxf', timeout: 120)
