core_sources += files('design.c', 'proof.c')
