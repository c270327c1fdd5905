core_sources += files('basis.c', 'programme.c', 'solve.c')
