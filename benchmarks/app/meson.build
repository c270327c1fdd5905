benchmark(
  'window',
  executable(
    'bench_window',
    'bench_window.c',
    include_directories: '../../tests/app',
    link_with: [desktop, sketching],
    dependencies: widgets,
  ),
  env: test_environment,
  suite: 'app',
  timeout: 600,
)

benchmark(
  'edit',
  executable(
    'bench_edit',
    'bench_edit.c',
    include_directories: '../../tests/app',
    link_with: sketching,
    dependencies: workspace,
  ),
  env: test_environment,
  suite: 'app',
  timeout: 600,
)
