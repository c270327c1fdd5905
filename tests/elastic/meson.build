test('elastic', executable('test-elastic', 'main.c', 'test_report.c', 'test_sections.c', 'test_supports.c', 'test_demand.c',
  dependencies: core), env: test_environment, suite: 'elastic', timeout: 600)
