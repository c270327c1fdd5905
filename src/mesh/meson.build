core_sources += files('insertion.c', 'mesh.c', 'mesher.c', 'quality.c', 'triangulation.c')
