test('dxf', executable('test-dxf', 'test_dxf.c', 'test_csv.c', dependencies: core),
  env: test_environment, suite: 'dxf', timeout: 120)

# Debian's ezdxf is installed for this interpreter, whichever comes first on the path.
test('dxf-ezdxf', find_program('/usr/bin/python3', 'python3'), args: ['-B', files('test_ezdxf.py')],
  env: test_environment + {'SLABLINE_CLI': slabline_cli.full_path()},
  depends: slabline_cli, suite: 'dxf', timeout: 300)
