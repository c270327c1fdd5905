slabline_cli = executable('slabline-cli',
  'check.c',
  'files.c',
  'main.c',
  'options.c',
  'output.c',
  dependencies: core,
  install: true,
)
