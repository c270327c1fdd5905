# Compiles and installs the languages in LINGUAS. './dev pot' writes their template.
i18n.gettext('slabline', preset: 'glib')
