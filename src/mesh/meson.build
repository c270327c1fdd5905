core_sources += files('mesh.c')
