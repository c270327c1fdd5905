subdir('collapse')
subdir('yieldline')
subdir('draw')
