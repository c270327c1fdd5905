workspace_sources += files('export_source.c', 'plan_reading.c', 'slab_source.c', 'underlay.c')
cad_widget_sources = files(
  'dialog_parts.c',
  'errand.c',
  'export_choices.c',
  'export_dialog.c',
  'import_dialog.c',
  'layer_list.c',
  'page_preview.c',
  'printing.c',
  'underlay_cache.c',
)
