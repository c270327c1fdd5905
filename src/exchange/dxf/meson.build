core_sources += files('../csv.c')
