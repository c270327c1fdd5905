<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-slabline+xml">
    <comment>Slabline model</comment>
    <sub-class-of type="application/xml"/>
    <glob pattern="*.slab"/>
    <glob pattern="*.frame"/>
  </mime-type>
</mime-info>
