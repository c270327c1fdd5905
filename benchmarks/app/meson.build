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
