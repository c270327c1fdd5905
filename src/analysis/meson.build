subdir('collapse')
subdir('design')
subdir('elastic')
subdir('frame')
subdir('yieldline')
subdir('lecture')

core_sources += files(
  'bernstein.c',
  'equilibrium.c',
  'footprints.c',
  'hubs.c',
  'mechanism.c',
  'mechanism_check.c',
  'meshed_slab.c',
  'safe_field.c',
  'safe_field_check.c',
  'stability.c',
  'yield_cones.c',
)
