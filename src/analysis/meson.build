subdir('yieldline')
subdir('collapse')

core_sources += files('bernstein.c', 'mechanism.c', 'safe_field.c')
