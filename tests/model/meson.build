foreach name : ['format', 'reading', 'saving', 'structure', 'validate']
  test('model-' + name, executable('test-model-' + name, 'test_' + name + '.c', dependencies: core),
    env: test_environment, suite: 'model', timeout: 120)
endforeach
