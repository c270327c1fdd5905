core_sources += files('coverage.c', 'insertion.c', 'mesh.c', 'mesher.c', 'quality.c', 'refine.c', 'triangulation.c')
